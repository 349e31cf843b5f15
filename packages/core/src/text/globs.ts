import picomatch from 'picomatch';

/** Matches repository paths. A pattern with no slash matches at any depth, and a folder matches all below it. */
export function pathMatcher(patterns: string[]): (path: string) => boolean {
  const globs = patterns.flatMap((pattern) => {
    const bare = pattern.replace(/^\.?\//, '').replace(/\/$/, '');
    const glob = /\/./.test(pattern) ? bare : `**/${bare}`;
    return bare ? [glob, `${glob}/**`] : [];
  });
  return globs.length ? picomatch(globs, { dot: true }) : () => false;
}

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
