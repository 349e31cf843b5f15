import { Codebase } from '@qvac/code/modules/codebase';
import type { Claude } from '@qvac/core/claude/client';
import { data, prompt } from '@qvac/core/claude/prompts';
import type { PullRequest } from '@qvac/core/github/pulls';
import { clip } from '@qvac/core/text/words';
import { type Draft, draftPath, recordingOf } from '@qvac/proof/drafts/recording';
import { runnerFor } from '@qvac/proof/suite/runners';
import type { Suite } from '@qvac/proof/suite/suite';
import * as z from 'zod';
import type { Impact } from './impact.js';

export interface KeptDraft extends Draft {
  covers: string;
  origin: 'recorded' | 'intent';
}
/** What the author says that a change is for. */
export type Intent = Pick<PullRequest, 'title' | 'body'>;
type Gap = Impact['gaps'][number];

const MAX_DRAFTS = 20;

async function fromIntent(
  claude: Claude,
  codebase: Codebase,
  pull: Intent,
  { file: path, names }: Gap,
): Promise<Draft | undefined> {
  const file = draftPath(codebase, path);
  const { value } = await claude.ask({
    tier: 'mid',
    instructions: prompt('merge', 'draft-test'),
    schema: z.object({ code: z.string() }),
    text: [
      data('intent', clip(`${pull.title}\n${pull.body}`, 4000)),
      data('task', `Runner: ${runnerFor(codebase, path).runner}\nTest file: ${file}\nExports: ${names.join(', ')}`),
      data(path, clip(codebase.snapshot.read(path) ?? '', 30_000)),
    ].join('\n'),
  });
  return value &&
    /assert|expect|t\.(Error|Fatal)/.test(value.code) &&
    names.every((name) => name === 'default' || value.code.includes(name))
    ? { file, text: value.code }
    : undefined;
}

/** Drafts a test for each gap, and commits in the worktree those that pass. */
export async function draftTests(suite: Suite, pull: Intent, gaps: Gap[], claude?: Claude): Promise<KeptDraft[]> {
  const [codebase, kept] = [new Codebase(suite.tree.snapshot()), [] as KeptDraft[]];
  for (const gap of gaps.slice(0, MAX_DRAFTS)) {
    for (const origin of ['intent', 'recorded'] as const) {
      const draft =
        origin === 'intent'
          ? claude && (await fromIntent(claude, codebase, pull, gap))
          : await recordingOf(codebase, gap.file, gap.names);
      if (!draft || !(await suite.keepIfPassing({ [draft.file]: draft.text }, `test: cover ${gap.file}`))) continue;
      kept.push({ ...draft, covers: gap.file, origin });
      break;
    }
  }
  return kept;
}
