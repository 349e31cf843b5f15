import { memoize } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import ignore from 'ignore';

/** Matches paths against rules in `.gitignore` syntax. */
export function ignoreRules(text: string): (path: string) => boolean {
  const rules = ignore({ allowRelativePaths: true, ignorecase: false }).add(text);
  return (path) => path !== '' && rules.ignores(path);
}

/** Whether a snapshot's own `.gitignore` files cover a path. Such a file may exist after a build. */
export function gitIgnored(snapshot: Snapshot): (path: string) => boolean {
  const rulesIn = memoize((folder: string) => ignoreRules(snapshot.read(`${folder}.gitignore`) ?? ''));
  return (path) => {
    const parts = path.split('/');
    return parts.some((_, n) =>
      rulesIn(
        parts
          .slice(0, n)
          .map((part) => `${part}/`)
          .join(''),
      )(parts.slice(n).join('/')),
    );
  };
}
