import { roleOf } from '@qvac/code/files/role';
import { lineAfterChange } from '@qvac/core/git/diff';
import type { Edits } from '@qvac/core/git/worktree';
import { codeList } from '@qvac/core/text/words';
import type { ChangedSource, Sides } from '../change/sources.js';
import type { Doubt } from '../findings.js';
import type { Trials } from '../trials.js';

/** The edits that put the base's code back, and keep the change's tests. */
function withoutFix({ base, diff }: Sides): Edits {
  const edits: Edits = {};
  for (const { path, oldPath, status } of diff.filter((file) => roleOf(file.path) !== 'test')) {
    const old = base.snapshot.read(oldPath);
    if (status !== 'modified') edits[path] = null;
    if (old !== undefined) edits[oldPath] = old;
  }
  return edits;
}

/** The first line of the fix that does something, or the place of what it takes out. */
function placeOfFix(
  { path, parts, lines }: ChangedSource,
  { diff }: Sides,
): { file: string; line: number; endLine: number } {
  const hunks = diff.find((file) => file.path === path)?.hunks ?? [];
  const working =
    parts.find((part) => part.isStatement && lines.has(part.line)) ??
    parts.find((part) => !part.children.length && lines.has(part.line));
  const line =
    working?.line ?? hunks.flatMap(({ added }) => added)[0] ?? lineAfterChange(hunks, hunks[0]?.removed[0] ?? 1);
  return { file: path, line, endLine: line };
}

/** Runs a fix's own tests on the code without it, or the related ones if it has none. Undefined where that showed nothing. */
export async function checkFix(
  trials: Trials,
  sides: Sides,
  sources: ChangedSource[],
  tests: { changed: string[]; related: string[] },
): Promise<Doubt[] | undefined> {
  const { verdict } = await trials.run(withoutFix(sides), tests.changed.length ? tests.changed : tests.related);
  if (verdict !== 'passed') return verdict === 'unknown' ? undefined : [];
  const [first, ...others] = sources.map((source) => placeOfFix(source, sides));
  return [
    {
      rule: 'proof/untested-fix',
      ...first,
      key: '',
      ...(others.length && { related: others }),
      message: tests.changed.length
        ? `The tests in ${codeList(tests.changed)} also pass without this fix, so they do not test it.`
        : 'This fix changes no test, and the related ones also pass without it.',
      fix: 'Add a test that fails on the old code.',
    },
  ];
}
