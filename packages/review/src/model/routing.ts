import { natureOf } from '@qvac/code/files/nature';
import { roleOf } from '@qvac/code/files/role';
import type { Tier } from '@qvac/core/claude/question';
import { groupBy } from '@qvac/core/collections';
import { pathMatcher } from '@qvac/core/text/globs';
import type { Part } from './parts.js';
import type { Reviewer } from './reviewers.js';

/** Reviewers who read the same context, and so share one conversation. */
export interface Panel {
  reviewers: Reviewer[];
  tier: Tier;
  context: Reviewer['context'];
}

const TIERS: Tier[] = ['frontier', 'mid', 'small'];
const OF_PRODUCT_CODE = ['architecture', 'maintainability', 'testability'];

function hasWork({ name, file, type, paths, when }: Reviewer, { files, text }: Part): boolean {
  const isBuiltIn = file.startsWith('built-in');
  const isProse = files.every(({ path }) => /\.(md|txt|rst)$/.test(path));
  const hasProduct = files.some(({ path }) => roleOf(path) === 'product' && natureOf(path) === 'code');
  return (
    type === 'review' &&
    (!paths.length || files.some(({ path }) => pathMatcher(paths)(path))) &&
    (!when || new RegExp(when, 'i').test(text.replace(/^(?![+-]|<data).*$/gm, ''))) &&
    (!isBuiltIn || ((!isProse || name === 'docs') && (hasProduct || !OF_PRODUCT_CODE.includes(name))))
  );
}

/** The reviewers that have something to look at in a part. A panel runs on the best tier that any of them asks for. */
export function panelsFor(reviewers: Reviewer[], part: Part): Panel[] {
  const tierOf = ({ tier = 'small' }: Reviewer): number => TIERS.indexOf(tier);
  const wanted = reviewers.filter((reviewer) => hasWork(reviewer, part)).sort((a, b) => tierOf(a) - tierOf(b));
  return [...groupBy(wanted, ({ context }) => context === 'diff-only').values()].map((own) => ({
    reviewers: own,
    tier: own[0]?.tier ?? 'small',
    context: own.find(({ context }) => context === 'project-structure')?.context ?? (own[0] as Reviewer).context,
  }));
}
