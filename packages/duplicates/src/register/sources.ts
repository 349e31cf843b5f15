import { ignoreRules } from '@qvac/code/files/ignored';
import { isLowered, languageOf } from '@qvac/code/files/language';
import { natureOf } from '@qvac/code/files/nature';
import { roleOf } from '@qvac/code/files/role';
import { unauthoredPaths } from '@qvac/code/files/unauthored';
import { readSettingsFile } from '@qvac/core/config/load';
import type { Config } from '@qvac/core/config/schema';
import { splitZero } from '@qvac/core/git/repository';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { exclusionMatcher } from '@qvac/core/text/globs';

const IGNORE_FILE = '.semanticscanignore';
const NOT_LOGIC = /\.(d\.[mc]?ts|pyi)$|\.config\.[mc]?[jt]s$|(^|\/)(build|coverage)\/|(^|\/)(migrations|db\/migrate)\//;

/** Whether a file is product code that a person wrote and the team has not left out. `settings` is where the ignore rules are read. */
export function sourceFilter(
  snapshot: Snapshot,
  config: Config,
  settings: Snapshot = snapshot,
): (path: string) => boolean {
  const [unauthored, excluded] = [unauthoredPaths(settings), exclusionMatcher(config.exclude)];
  const ignored = ignoreRules(readSettingsFile(settings, IGNORE_FILE) ?? '');
  // Git goes on tracking a file that was added before it was ignored.
  const trackedButIgnored = new Set(
    splitZero(
      snapshot.repository.bytes(['ls-files', '-z', '--cached', '--ignored', '--exclude-per-directory=.gitignore']),
    ),
  );
  return (path) =>
    snapshot.entries().get(path)?.kind === 'file' &&
    roleOf(path) !== 'test' &&
    !unauthored(path) &&
    // A script beside its TypeScript is what the compiler made of it.
    !(path.endsWith('.js') && snapshot.has(path.replace(/js$/, 'ts'))) &&
    !excluded(path) &&
    !ignored(path) &&
    !trackedButIgnored.has(path);
}

/** The files that belong in the register. */
export const logicFiles = (snapshot: Snapshot, config: Config, settings?: Snapshot): string[] =>
  snapshot
    .paths()
    .filter(holdsLogic)
    .filter(sourceFilter(snapshot, config, settings))
    .sort();

export const holdsLogic = (path: string): boolean => isLowered(languageOf(path)) && !NOT_LOGIC.test(path);

/** A migration is history, and repeats whatever it likes. */
const NOT_TEXT =
  /(^|\/)(alembic|\w*migrations?|migrate|locales?|langs?|i18n|translations?)\/|(^|\/)(schema\.rb|structure\.sql)$|\.stories\.|\.(patch|diff)$/i;

/** Code or a template in any language. */
export const holdsText = (path: string): boolean =>
  ['code', 'template'].includes(natureOf(path)) && !NOT_LOGIC.test(path) && !NOT_TEXT.test(path);

/** The files that the token pass reads. */
export const textFiles = (snapshot: Snapshot, config: Config, settings?: Snapshot): string[] =>
  snapshot
    .paths()
    .filter(holdsText)
    .filter(sourceFilter(snapshot, config, settings))
    .sort();
