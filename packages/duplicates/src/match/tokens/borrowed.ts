import { posix } from 'node:path';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { isUnder } from '@qvac/core/text/globs';

const MANIFEST =
  /^(package\.json|Cargo\.toml|pyproject\.toml|setup\.py|go\.mod|composer\.json|pom\.xml|build\.gradle.*|.*\.(gemspec|csproj))$/;
/** A library's own release names its version, and its owner or licence. */
const BANNER = /^\s*(\/\*|\/\/)[\s\S]{0,200}?\bv?\d+\.\d+\.\d+\b[\s\S]{0,300}?(\(c\)|copyright|licen[sc]e)/i;

export const hasBanner = (path: string, text: string): boolean =>
  path.endsWith('.js') && BANNER.test(text.slice(0, 600));

/** Tells another project's code that is kept in the repository, by a licence of its own with no manifest. */
export function borrowedIn(snapshot: Snapshot): (path: string) => boolean {
  const foldersWith = (name: RegExp): Set<string> =>
    new Set(snapshot.paths().flatMap((path) => (name.test(posix.basename(path)) ? posix.dirname(path) : [])));
  const packages = foldersWith(MANIFEST);
  const folders = [...foldersWith(/^(LICEN[CS]E|COPYING)/i)].filter(
    (folder) => folder !== '.' && !packages.has(folder) && folder.includes('/'),
  );
  return (path) => folders.some((folder) => isUnder(path, folder));
}
