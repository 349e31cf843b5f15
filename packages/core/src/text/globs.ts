import picomatch from 'picomatch';

const NEGATION = /^!(?!\()/;

/**
 * Matches repository paths. A pattern with no slash matches at any depth, and a folder matches all below it. One that
 * starts with `!` takes back what earlier ones matched, or, where there is no other kind, matches all else.
 */
export function pathMatcher(patterns: string[]): (path: string) => boolean {
  const first = patterns.findIndex((pattern) => !NEGATION.test(pattern));
  // An exception that stands before any rule is meant for those that follow.
  const ordered = first < 0 ? patterns : [...patterns.slice(first), ...patterns.slice(0, first)];
  const rules = ordered.flatMap((written) => {
    const pattern = written.replace(NEGATION, '');
    const bare = pattern.replace(/^\.?\//, '').replace(/\/$/, '');
    const glob = /\/./.test(pattern) ? bare : `**/${bare}`;
    return bare ? { matches: picomatch([glob, `${glob}/**`], { dot: true }), includes: pattern === written } : [];
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.includes ?? (first < 0 && rules.length > 0);
}

/** For files to leave out, where an exception alone must not take the whole repository out of review. */
export const exclusionMatcher = (patterns: string[]): ((path: string) => boolean) =>
  pathMatcher(patterns.every((pattern) => NEGATION.test(pattern)) ? [] : patterns);

/**
 * Matches names of jobs, branches, labels and people, ignoring case. Only `*`, `?` and `{a,b}` are special, since
 * such names hold brackets and slashes: `dependabot[bot]`, `test (20, linux)`.
 */
export function nameMatcher(patterns: string[]): (name: string) => boolean {
  const literal = (text: string): string =>
    text
      .replace(/[.+^$()|[\]\\{}]/g, '\\$&')
      .replace(/\*+/g, '.*')
      .replaceAll('?', '.');
  const source = (pattern: string): string =>
    pattern
      .split(/\{([^{}]*,[^{}]*)\}/)
      .map((part, n) => (n % 2 ? `(?:${part.split(',').map(literal).join('|')})` : literal(part)))
      .join('');
  const tests = patterns.map((pattern) => new RegExp(`^${source(pattern)}$`, 'is'));
  return (name) => tests.some((test) => test.test(name));
}

/** Whether `path` is `scope` or lies below it. The empty scope is the whole repository. */
export const isUnder = (path: string, scope: string): boolean =>
  !scope || path === scope || path.startsWith(`${scope}/`);
