import { prompt, promptsIn } from '@qvac/core/claude/prompts';
import { readSettingsFile } from '@qvac/core/config/load';
import { pattern } from '@qvac/core/config/schema';
import { parseYamlAs } from '@qvac/core/config/validate';
import { UsageError } from '@qvac/core/errors';
import type { Snapshot } from '@qvac/core/git/snapshot';
import * as z from 'zod';

export const REVIEWERS_FOLDER = '.github/qvac/reviewers';
export const REVIEWER_NAME = /^[a-z][a-z0-9-]*$/;

export const frontMatter = z.strictObject({
  name: z.string().regex(REVIEWER_NAME, 'use lowercase letters, digits, and hyphens only'),
  description: z.string().min(1),
  /** A `team` file makes no findings of its own: every reviewer is given it as guidance. */
  type: z.enum(['review', 'team']).default('review'),
  /** The family of its findings, if not its name. */
  family: z.string().regex(REVIEWER_NAME).optional(),
  tier: z.enum(['small', 'mid', 'frontier']).optional(),
  context: z.enum(['diff-only', 'full-file', 'project-structure']).default('diff-only'),
  paths: z.array(z.string()).default([]),
  when: pattern.optional(),
});

export type Reviewer = z.infer<typeof frontMatter> & { file: string; body: string };

export function parseReviewer(text: string, file: string): Reviewer {
  const [, head, body = ''] = /^---\n([\s\S]*?)\n---\n?([\s\S]*)/.exec(text) ?? [];
  if (head === undefined)
    throw new UsageError(
      `${file}:1: a reviewer starts with front matter between "---" lines. "qvac-actions reviewer new" writes one.`,
    );
  return { ...parseYamlAs(frontMatter, `\n${head}`, file), file, body: body.trim() };
}

export const builtInReviewers = (): Reviewer[] =>
  promptsIn('review', 'reviewers').map((name) =>
    parseReviewer(prompt('review', `reviewers/${name}`), `built-in ${name}`),
  );

export const reviewerPaths = (snapshot: Snapshot): string[] =>
  snapshot
    .paths()
    .filter((path) => path.startsWith(`${REVIEWERS_FOLDER}/`) && path.endsWith('.md') && !path.endsWith('/README.md'));

/** A team's reviewer with the name of a built-in one takes its place. */
export function allReviewers(settings: Snapshot): Reviewer[] {
  const own = reviewerPaths(settings).map((path) => parseReviewer(readSettingsFile(settings, path) ?? '', path));
  return [...builtInReviewers().filter(({ name }) => !own.some((other) => other.name === name)), ...own];
}

/** The names by which config and flags can speak of these reviewers. */
export const ruleNamesOf = (reviewers: Reviewer[]): string[] =>
  reviewers.flatMap(({ name, family = name }) => [name, family, `${family}/model`]);
