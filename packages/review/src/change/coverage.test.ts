import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseConfig } from '@qvac/core/config/load';
import { savedForms, testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { CHECKS } from '../checks/index.js';
import { reviewChange } from '../review.js';
import { loud, reviewOf, rulesOf } from '../testing/review.js';
import { gatherChange } from './change.js';
import { selectRange } from './selection.js';

const TOKEN = `ghp_${'a1B2c3D4e5F6'.repeat(3)}`;

it('approves a change in two languages that it has read', async () => {
  expect(await reviewOf({}, { 'a.js': 'export const a = 1;\n', 'b.py': 'B = 1\n', 'README.md': 'A.\n' })).toMatchObject(
    {
      conclusion: 'APPROVED',
      skipped: [],
      coverage: { checked: 3, mayApprove: true },
    },
  );
});

it.each([
  ['a.swift', 'let a = 1\n'],
  ['a.dart', 'var a = 1;\n'],
  ['main.tf', 'variable "a" {}\n'],
  ['Dockerfile', 'FROM a\n'],
])('names %s, which no check reads, and does not approve', async (file, text) => {
  const result = await reviewOf({}, { [file]: text, 'a.js': 'export const a = 1;\n' });
  expect(result).toMatchObject({ skipped: [{ file }], coverage: { checked: 1, secretsOnly: 1, mayApprove: false } });
  expect(result.conclusion).not.toBe('APPROVED');
});

it.each([
  ['a.cpp', 'int a = 1;\n'],
  ['a.kt', 'val a = 1\n'],
  ['run', '#!/bin/sh\necho a\n'],
])('may not submit an approval for %s, which gets few checks', async (file, text) => {
  expect(await reviewOf({}, { [file]: text })).toMatchObject({
    skipped: [{ file }],
    coverage: { partly: 1, mayApprove: false },
  });
});

it('loses one check on one file to a fault in that check', async () => {
  const faulty = {
    rules: { 'bugs/unfilled-string': {} },
    inFile({ path }) {
      if (path === 'a.js') throw new Error('oops');
      return [];
    },
  };
  const options = { checks: [faulty, ...CHECKS] };
  const result = await reviewOf({}, { 'a.js': 'debugger;\n', 'b.js': 'export const b = 1;\n' }, { options });
  expect(result.skipped).toMatchObject([{ file: 'a.js', reason: expect.stringContaining('check failed: oops') }]);
  expect(loud(result).map(({ rule }) => rule)).toEqual(['leftovers/debugger']);
  expect((await reviewOf({}, { 'a.js': 'export const a = 1;\n' }, { options })).conclusion).not.toBe('APPROVED');
});

it.each([
  ['a.js', 'export function a() {\n  return 1 +* 2;\n}\n\nexport function b() {\n  debugger;\n}\n'],
  ['a.py', 'def a():\n    return 1 +* )\n\ndef b():\n    breakpoint()\n'],
])('loses only the declaration that holds a syntax error in %s', async (file, text) => {
  const result = await reviewOf({}, { [file]: text });
  expect(result.skipped).toMatchObject([{ file, cause: 'syntax' }]);
  expect(loud(result).map(({ rule }) => rule)).toEqual(['leftovers/debugger']);
});

it.each([
  ['a.py', 'type Pair[T] = tuple[T, T]\n\ndef first[T](pair: Pair[T]) -> T:\n    return pair[0]\n'],
  [
    'A.java',
    'record A(int b) {\n  static int f(Object o) {\n    return switch (o) { case A(int b) when b > 0 -> b; default -> 0; };\n  }\n}\n',
  ],
  ['A.cs', 'class A(int b) {\n  int[] c = [b, 1];\n}\n'],
  ['a.ts', 'export async function f(open: () => AsyncDisposable) {\n  await using a = open();\n}\n'],
])('reads the newer syntax of %s', async (file, text) => {
  expect((await reviewOf({}, { [file]: text })).skipped).toEqual([]);
});

it.each(['dist/a.min.js', 'yarn.lock', 'a.swift'])('looks for secrets in %s', async (file) => {
  expect(await rulesOf({}, { [file]: `token = "${TOKEN}"\n` })).toEqual(['secrets/github']);
});

it.each(Object.entries(savedForms('# café\ndef f(title):\n    print("Lent {title}")\n')))(
  'reads a file saved as %s',
  async (_, bytes) => {
    expect(loud(await reviewOf({}, { 'prêt a.py': bytes }))).toMatchObject([{ rule: 'bugs/unfilled-string', line: 3 }]);
  },
);

it('names a file whose content the clone lacks, and reviews the rest', async () => {
  const { root, repository, git, commit } = testRepository({ 'a.js': '' });
  const head = commit({ 'a.js': 'debugger;\n', 'big.js': 'export const big = 1;\n' });
  const blob = git('rev-parse', 'HEAD:big.js');
  for (const path of [`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`, 'big.js']) rmSync(join(root, path));
  const result = await reviewChange(
    await gatherChange(selectRange(repository, { base: `${head}^`, head }), parseConfig('', 'qvac.yml'), {}),
  );
  expect(result.skipped).toMatchObject([{ file: 'big.js', reason: 'missing from this clone' }]);
  expect(loud(result).map(({ rule }) => rule)).toEqual(['leftovers/debugger']);
});

it("puts first, among equals, what the author's notes ask about", async () => {
  const head = { 'a.js': 'debugger;\n', 'loans.js': 'debugger;\n' };
  const result = await reviewOf({}, head, { body: '## Review focus\nPlease read loans.js with care.' });
  expect(loud(result).map(({ file }) => file)).toEqual(['loans.js', 'a.js']);
  expect(result.focus.findings).toHaveLength(1);
});
