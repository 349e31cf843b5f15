import { expect, it } from 'vitest';
import { withBothAdditions } from './conflicts.js';

const conflict = (ours, theirs, common = '') =>
  `<<<<<<< ours\n${ours}\n||||||| base\n${common}=======\n${theirs}\n>>>>>>> theirs\nrest\n`;

it.each([
  ['a.ts', "import { a } from './a';", "import { b } from './b';"],
  ['a.py', 'from x import a', 'from x import b'],
  ['a.go', '\t"os"', '\t"fmt"'],
  ['docs/CHANGELOG.md', '- One', '- Two'],
])('keeps what both sides add to %s', (path, ours, theirs) => {
  expect(withBothAdditions(path, conflict(ours, theirs))).toBe(`${theirs}\n${ours}\nrest\n`);
});

it.each([
  ['code', 'a.ts', conflict('a();', 'b();')],
  ['one name from two places', 'a.ts', conflict("import { a } from './a';", "import { a } from './b';")],
  ['an import that both edit', 'a.py', conflict('import a', 'import b', 'import c\n')],
  ['an entry that would land in a release', 'CHANGELOG.md', conflict('- One', '## 2.0.0')],
])('leaves %s to a person', (_, path, text) => {
  expect(withBothAdditions(path, text)).toBeUndefined();
});
