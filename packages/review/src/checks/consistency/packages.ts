import { isBuiltin } from 'node:module';
import { languageOf } from '@qvac/code/files/language';
import { dependenciesOf, splitSpecifier } from '@qvac/code/modules/manifests';
import type { Import } from '@qvac/code/modules/module';
import { slipBetween } from '@qvac/code/names/spelling';
import { uniqueBy } from '@qvac/core/collections';
import { isUnder } from '@qvac/core/text/globs';
import { code, codeList } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { isBrandNew, isLive, listed, onLine, removalPlace } from './places.js';

const RULE = 'consistency/missing-package';
const LOCKFILES = /(^|\/)(package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock|deno\.jsonc?)$/;

/** The imports of a file that only an installed package could satisfy. */
const packageImports = (path: string, { head }: Change): Import[] =>
  (head.module(path)?.imports ?? []).filter(
    ({ source, optional }) =>
      !optional &&
      /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*(\/[^:!?]*)?$/.test(source) &&
      !isBuiltin(source) &&
      head.resolve(path, source) === 'external',
  );

/** Whether anything may bring a name: a manifest, another package's dependencies, a folder, or an alias in some setting. */
function mayBeInstalled(name: string, { head, words }: Change): boolean {
  const typesName = `@types/${name.replace('@', '').replace('/', '__')}`;
  const isLocked = (path: string): boolean =>
    LOCKFILES.test(path) &&
    new RegExp(`[\\s"'/]${name.replace(/\W/g, '\\$&')}["'@:]`).test(head.snapshot.readLarge(path) ?? '');
  const first = name.split('/')[0] as string;
  return (
    [name, typesName].some((item) => head.manifests.dependencyNames().has(item)) ||
    head.manifests.packages().some(({ manifest }) => manifest.name === name) ||
    head.snapshot.paths().some((path) => `/${path}`.includes(`/${first.replace('@', '')}/`) || isLocked(path)) ||
    words()
      .filesWith(first)
      .some((path) => /config|\.d\.ts$|rc(\.\w+)?$|\.html$/.test(path))
  );
}

function* undeclared(file: ChangedFile, change: Change): Generator<Hit> {
  const declared = change.head.manifests.dependencyNames();
  if (!Object.keys(dependenciesOf(change.head.manifests.packageOf(file.path))).length) return;
  const imports = packageImports(file.path, change).filter(
    ({ line, source }) => file.added.has(line) && !declared.has(splitSpecifier(source).name),
  );
  for (const { source, line } of uniqueBy(imports, (item) => splitSpecifier(item.source).name)) {
    const { name } = splitSpecifier(source);
    const isFirstUse = [`'${name}`, `"${name}`].every((spelling) => isBrandNew(spelling, change));
    if (!isFirstUse || mayBeInstalled(name, change) || /^(vscode|electron|bun|k6|meteor)$/.test(name)) continue;
    const near = [...declared].find((other) => slipBetween(name, other));
    // With no lockfile to look in, it may come with another package.
    if (!near && !change.head.snapshot.paths().some((path) => LOCKFILES.test(path))) continue;
    yield {
      rule: RULE,
      ...onLine(file.path, line),
      key: name,
      message: `${code(name)} is in no ${near ? '`package.json`' : '`package.json` or lockfile'} of the repository, so a fresh install lacks it.`,
      fix: near ? `Did you mean ${code(near)}?` : 'Add it to the dependencies.',
    };
  }
}

function* dropped(file: ChangedFile, change: Change): Generator<Hit> {
  const { base, head } = change;
  const home = base.manifests.packageOf(file.oldPath);
  const gone = Object.keys(dependenciesOf(home)).filter((item) => !head.manifests.dependencyNames().has(item));
  const needed = gone.flatMap((name) => {
    const users = change
      .words()
      .filesWith(name)
      .filter(
        (path) =>
          languageOf(path) === 'javascript' &&
          isLive(path, change) &&
          isUnder(path, home?.folder.replace(/^\.$/, '') ?? ''),
      );
    const uses = users.flatMap((path) =>
      packageImports(path, change)
        .filter(({ source }) => splitSpecifier(source).name === name)
        .slice(0, 1)
        .map(({ line }) => onLine(path, line)),
    );
    return uses.length && !mayBeInstalled(name, change) ? { name, uses } : [];
  });
  const [first, other] = needed;
  if (!first) return;
  const uses = other ? needed.flatMap((item) => item.uses.slice(0, 1)) : first.uses;
  const line = (base.file(file.oldPath)?.lines() ?? []).findIndex((text) => text.includes(`"${first.name}"`)) + 1;
  yield {
    rule: RULE,
    ...removalPlace(file, line),
    key: first.name,
    related: uses,
    message: `${codeList(needed.map(({ name }) => name))} ${other ? 'are no longer dependencies, but are' : 'is no longer a dependency, but is'} still imported in ${listed(uses)}.`,
    fix: 'Remove those imports, or keep what they need.',
  };
}

export const packages: Check = {
  rules: {
    [RULE]: {
      severity: 'high',
      confidence: 85,
      summary: 'Code imports an npm package that no manifest or lockfile has, or no longer has.',
    },
  },
  roles: ['product'],
  aroundFile(file, change) {
    if (/(^|\/)package\.json$/.test(file.path)) return file.status === 'modified' ? dropped(file, change) : [];
    return languageOf(file.path) === 'javascript' && file.added.size ? undeclared(file, change) : [];
  },
};
