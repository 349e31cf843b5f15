import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { data, prompt } from '@qvac/core/claude/prompts';
import { loadConfig, readSettingsFile } from '@qvac/core/config/load';
import { parseText } from '@qvac/core/config/settings';
import { UsageError } from '@qvac/core/errors';
import { readUserFile } from '@qvac/core/files/user-file';
import { Snapshot } from '@qvac/core/git/snapshot';
import { printable } from '@qvac/core/output/terminal';
import { clip, splitList } from '@qvac/core/text/words';
import { recurringPoints } from '@qvac/feedback/triage/recurring';
import { draftReviewer, nameProblem, overlapsOf, problemsOf, typeOf } from '@qvac/review/model/reviewer-rules';
import {
  allReviewers,
  builtInReviewers,
  frontMatter,
  parseReviewer,
  REVIEWERS_FOLDER,
  type Reviewer,
  reviewerPaths,
} from '@qvac/review/model/reviewers';
import { problemsOfRule } from '@qvac/review/patterns/check';
import { parseRules, RULES_FOLDER, rulePaths } from '@qvac/review/patterns/rules';
import * as z from 'zod';
import { type CommonFlags, Session } from '../session.js';
import { ask, isInteractive, print, terminalLog } from '../terminal.js';
import { createFile } from './init.js';
import type { PatternFlags } from './pattern-rule.js';
import { newPatternRule } from './pattern-rule.js';

interface Flags extends PatternFlags {
  type?: string;
  tier?: string;
  context?: string;
  detect?: string[];
  fromFeedback?: boolean;
}

async function pointsFromFeedback(session: Session, snapshot: Snapshot): Promise<string[]> {
  const points = await recurringPoints(session.github());
  if (!points.length)
    throw new UsageError(
      'No point comes up in more than one recently merged pull request. Describe the reviewer with --description and --detect.',
    );
  const claude = await session.claude(loadConfig(snapshot, session.configSource()));
  const answer = await claude?.ask({
    tier: 'mid',
    instructions: prompt('review', 'draft-reviewer'),
    text: data('points', points.join('\n')),
    schema: z.object({ lines: z.array(z.string()) }),
  });
  if (answer?.failure) terminalLog.warn(`The points are quoted as people wrote them, since ${answer.failure}`);
  return (answer?.value?.lines.length ? answer.value.lines : points).slice(0, 15).map((point) => clip(point, 160));
}

export async function newReviewer(name: string, flags: Flags): Promise<void> {
  const problem = nameProblem(name);
  if (problem) throw new UsageError(problem);
  if (flags.pattern !== undefined) return newPatternRule(name, flags);
  const session = new Session(flags);
  const snapshot = new Snapshot(session.repository(), 'worktree');
  const file = `${REVIEWERS_FOLDER}/${name}.md`;
  const others = allReviewers(snapshot);
  if (existsSync(join(session.repository().root, file)))
    throw new UsageError(
      `${file} already exists (description: ${others.find((other) => other.file === file)?.description}). Edit it, or choose another name.`,
    );
  const description =
    flags.description ??
    (flags.fromFeedback
      ? 'Checks the points that this team keeps raising in review'
      : isInteractive()
        ? await ask('What should it look for, in one line? ')
        : '');
  if (!description.trim()) throw new UsageError('Say what the reviewer is for, with --description.');
  const type =
    flags.type ?? typeOf(description) ?? (isInteractive() ? await ask('Agent type: review or team? ') : undefined);
  if (!type) throw new UsageError('Agent type: review or team? Give it with --type.');
  const { shape } = frontMatter;
  const text = draftReviewer({
    name,
    description,
    type: parseText(shape.type, type, '--type'),
    tier: parseText(shape.tier, flags.tier, '--tier'),
    context: parseText(shape.context, flags.context, '--context'),
    extensions: splitList(flags.lang ?? '').map((extension) => extension.replace(/^\*?\.?/, '.')),
    points: [...(flags.detect ?? []), ...(flags.fromFeedback ? await pointsFromFeedback(session, snapshot) : [])],
  });
  const reviewer = parseReviewer(text, file);
  const problems = problemsOf(reviewer);
  if (problems.length) throw new UsageError(`${problems.join('\n')}\nNothing was written.`);
  const warnings = overlapsOf(reviewer, others);
  warnings.forEach(terminalLog.warn);
  if (!flags.dry) {
    const registry = join(session.repository().root, REVIEWERS_FOLDER, 'README.md');
    createFile(join(session.repository().root, file), text);
    const isNew = createFile(
      registry,
      '# Reviewers\n\n| Name | File | Type | Tier | Description |\n| --- | --- | --- | --- | --- |\n',
    );
    const gap = isNew || readUserFile(registry, 'registry').endsWith('\n') ? '' : '\n';
    appendFileSync(
      registry,
      `${gap}| ${name} | ${name}.md | ${reviewer.type} | ${reviewer.tier} | ${description.replace(/\s+/g, ' ').replaceAll('|', '\\|')} |\n`,
    );
  }
  print(
    flags.format === 'json'
      ? { version: 1, file, text, written: !flags.dry, warnings }
      : flags.dry
        ? printable(text)
        : `Wrote ${file}. It joins reviews by Claude once it is on the base branch. For a rule that needs no key, give --pattern.`,
  );
}

type Checked = { file: string; problems: string[]; warnings: string[] };
const isRuleFile = (path: string): boolean => /\.ya?ml$/.test(path);

async function checkRules(files: [string, string][]): Promise<Checked[]> {
  const checked: Checked[] = [];
  try {
    for (const rule of parseRules(files))
      checked.push({
        file: rule.file,
        problems: await problemsOfRule(rule),
        warnings: rule.invalid.length
          ? []
          : [`No example shows that ${rule.id} matches anything. Add one under "invalid"`],
      });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    checked.push({
      file: files.find(([path]) => error.message.includes(path))?.[0] ?? RULES_FOLDER,
      problems: [error.message],
      warnings: [],
    });
  }
  return checked;
}

export async function checkReviewers(paths: string[], flags: CommonFlags): Promise<void> {
  const session = new Session(flags);
  const snapshot = new Snapshot(session.repository(), 'worktree');
  const all: [string, string][] = paths.length
    ? paths.map((path) => [`./${path}`, readUserFile(session.file(path), 'reviewer')])
    : [...reviewerPaths(snapshot), ...rulePaths(snapshot)].map((path) => [
        path,
        readSettingsFile(snapshot, path) ?? '',
      ]);
  const given = all.filter(([path]) => !isRuleFile(path));
  const parsed = given.map(([file = '', text = '']): Reviewer | { file: string; error: string } => {
    try {
      return parseReviewer(text, file);
    } catch (error) {
      if (error instanceof UsageError) return { file, error: error.message };
      throw error;
    }
  });
  const valid = [...builtInReviewers(), ...parsed.filter((item) => 'body' in item)];
  const reviewers = [...(paths.length ? [] : builtInReviewers()), ...parsed].map((item) => ({
    file: item.file,
    problems: 'body' in item ? problemsOf(item) : [item.error],
    warnings: 'body' in item ? overlapsOf(item, valid) : [],
  }));
  reviewers.push(...(await checkRules(all.filter(([path]) => isRuleFile(path)))));
  print(
    flags.format === 'json'
      ? { version: 1, reviewers }
      : printable(
          reviewers
            .map(({ file, problems, warnings }) =>
              [`${problems.length ? 'FAIL' : 'ok  '} ${file}`, ...problems, ...warnings].join('\n     '),
            )
            .join('\n'),
        ),
  );
  if (reviewers.some(({ problems }) => problems.length)) process.exitCode = 1;
}
