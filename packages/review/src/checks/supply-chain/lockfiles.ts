import { posix } from 'node:path';
import { isFixture } from '@qvac/code/files/role';
import { groupBy } from '@qvac/core/collections';
import { lineFinder } from '@qvac/core/text/lines';
import { code, plural } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import type { Check, Hit } from '../check.js';

/** Where a lockfile says that a package comes from. */
interface Source {
  url: URL;
  line: number;
  /** In npm's and Yarn's files: the package that the entry stands for, and the hash of its contents. */
  name?: string;
  integrity?: string;
}

const ADDRESS = String.raw`["']?(?:[^\s"']*?@)??(?:registry\+|sparse\+|git\+)?([a-z]+:\/\/[^\s"',}]+)`;
const after = (key: string): RegExp => new RegExp(key + ADDRESS, 'g');

/** By the file's name. Addresses under other keys, such as a package's home page, install nothing. */
const SOURCES: [RegExp, RegExp][] = [
  [/^(package-lock|npm-shrinkwrap)\.json$/, after('"resolved":\\s*')],
  [/^yarn\.lock$/, after('\\n\\s+(?:resolved|resolution:) ')],
  [/^pnpm-lock\.yaml$/, after('\\b(?:tarball|repo): ')],
  [/^bun\.lock$/, after('": \\[(?:"[^"]*", )?')],
  [/^(poetry|uv|pdm|Cargo)\.lock$/, after('\\b(?:url|registry|source|git) = ')],
  [/^Gemfile\.lock$/, after('\\bremote: ')],
  [/^pubspec\.lock$/, after('\\burl: ')],
  [/^Pipfile\.lock$/, after('"(?:url|file|git)":\\s*')],
  [/^composer\.lock$/, after('"(?:dist|source)":\\s*\\{[^{}]*?"url":\\s*')],
];

const NPM = /^registry\.(npmjs\.org|yarnpkg\.com)$/;
const REGISTRIES =
  /^(packagist\.org|pypi\.org|files\.pythonhosted\.org|(index\.|static\.)?crates\.io|rubygems\.org|pub\.(dev|dartlang\.org)|npm\.jsr\.io|github\.com\/rust-lang\/crates\.io-index)$/;
const FORGES = /^(?:codeload\.|api\.)?(github\.com|gitlab\.com|bitbucket\.org)$/;
const SETTINGS =
  /(^|\/)(package\.json|\.npmrc|\.yarnrc(\.yml)?|pnpm-workspace\.yaml|bunfig\.toml|pyproject\.toml|uv\.toml|Pipfile|Cargo\.toml|\.cargo\/config(\.toml)?|Gemfile|composer\.json|pubspec\.yaml)$/;

/** The name in the entry around an offset. An alias says which package it really is. */
function entryAround(text: string, offset: number): Pick<Source, 'name' | 'integrity'> {
  const before = text.slice(Math.max(0, offset - 600), offset + 1);
  const key = [...before.matchAll(/"(?:[^"]*node_modules\/)?([^"]+)":\s*\{|^"?(@?[^@\s"]+)@.*:$/gm)].at(-1);
  const entry = before.slice(key?.index);
  const alias = /"name":\s*"([^"]+)"/.exec(entry) ?? /npm:(@?[^@\s"]+)@/.exec(entry);
  const rest = text.slice(offset, offset + 600).split(/\}|\n\n/)[0] ?? '';
  return { name: alias?.[1] ?? key?.[1] ?? key?.[2], integrity: /integrity\W+(sha512-[\w+/=]+)/.exec(rest)?.[1] };
}

function sourcesIn(name: string, text: string): Source[] {
  const pattern = SOURCES.find(([file]) => file.test(name))?.[1];
  const lineAt = lineFinder(text);
  return [...(pattern ? text.matchAll(pattern) : [])].flatMap(({ 0: whole, 1: address = '', index }) => {
    const line = lineAt(index + whole.length);
    return URL.canParse(address)
      ? { url: new URL(address), line, ...(/json$|^yarn/.test(name) && entryAround(text, index)) }
      : [];
  });
}

/** On a forge anyone can publish, so the repository is what counts. Composer takes every package from one. */
function originOf({ url }: Source, name: string): string {
  const forge = FORGES.exec(url.host)?.[1];
  if (!forge) return url.host;
  return name === 'composer.lock'
    ? 'packagist.org'
    : forge +
        url.pathname
          .split('/')
          .slice(0, 3)
          .join('/')
          .replace(/\.git$/, '');
}

const hit = ({ line }: Source, key: string, message: string): Hit => ({
  rule: 'supply-chain/lockfile-source',
  line,
  endLine: line,
  key,
  message,
  fix: 'Restore the lockfile and let the package manager write it again, or name the source in the manifest.',
});

function* inLockfile(path: string, before: string, now: string, { range }: Change): Generator<Hit> {
  const name = posix.basename(path);
  const [old, current] = [sourcesIn(name, before), sourcesIn(name, now)];
  const known = new Map(old.map((source) => [source.url.href, source]));
  const fresh = current.filter(({ url }) => !known.has(url.href) && url.protocol !== 'file:');
  const oldOrigins = new Set(old.map((source) => originOf(source, name)));
  const isDeclared = (source: string): boolean =>
    range.head.paths().some((other) => SETTINGS.test(other) && range.head.read(other)?.includes(source));
  for (const [origin, [first, ...others]] of groupBy(fresh, (source) => originOf(source, name))) {
    const spelled = origin.replace(/^[^/]+\//, '');
    if (!first || oldOrigins.has(origin) || NPM.test(origin) || REGISTRIES.test(origin) || isDeclared(spelled))
      continue;
    const what = others.length
      ? `${plural(others.length + 1, 'package')} now come`
      : `${first.name ? code(first.name) : 'A package'} now comes`;
    // A dependency may have a git dependency of its own, which the lockfile then names beside it.
    const isAskedFor = origin.includes('/') && now.split(spelled).length > others.length + 2;
    yield {
      ...hit(first, origin, `${what} from ${code(origin)}, which no manifest or registry setting names.`),
      ...(isAskedFor && { severity: 'low' }),
    };
  }
  const plain = fresh.find(
    ({ url }) =>
      url.protocol === 'http:' && !old.some((source) => source.url.origin === url.origin) && !isDeclared(url.origin),
  );
  if (plain)
    yield hit(
      plain,
      'http',
      `${code(plain.url.host)} is now reached over plain HTTP, so anyone on the network can swap the package.`,
    );
  for (const source of fresh.filter(({ url }) => NPM.test(url.host))) {
    const served = source.url.pathname.replace(/%2f/i, '/').replace('%40', '@').split('/-/')[0]?.slice(1) ?? '';
    if (source.name && served !== source.name)
      yield hit(source, source.name, `The entry for ${code(source.name)} installs another package, ${code(served)}.`);
  }
  for (const source of current) {
    const was = known.get(source.url.href)?.integrity;
    if (was && source.integrity && was !== source.integrity && NPM.test(source.url.host))
      yield hit(
        source,
        source.url.href,
        `The hash of ${code(source.name ?? source.url.pathname)} changes while its version stays, though a published version never changes.`,
      );
  }
}

export const lockfiles: Check = {
  rules: {
    'supply-chain/lockfile-source': {
      severity: 'high',
      confidence: 90,
      summary:
        'A lockfile takes a package from a host that nothing names, over plain HTTP, under another name, or with another hash.',
    },
  },
  inUnreviewed: (path, before, after, change) => (isFixture(path) ? [] : inLockfile(path, before, after, change)),
};
