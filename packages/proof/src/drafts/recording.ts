import { posix } from 'node:path';
import type { Codebase } from '@qvac/code/modules/codebase';
import { specifierFor } from '@qvac/code/modules/specifier';
import { callFunction } from '@qvac/code/sandbox/call';
import { sampleArguments } from '@qvac/code/sandbox/samples';
import { isThrow } from '@qvac/code/sandbox/values';
import { Library } from '@qvac/code/units/library';
import { groupBy } from '@qvac/core/collections';
import { runnerFor } from '../suite/runners.js';

export interface Draft {
  file: string;
  text: string;
}

const CASES = 6;

/** A free path for a new test of this file. */
export function draftPath({ snapshot }: Codebase, path: string): string {
  const { dir, name, ext } = posix.parse(path);
  for (let n = 1; ; n++) {
    const suffix = n > 1 ? n : '';
    const draft = posix.join(
      dir,
      ext === '.py'
        ? `test_${name}_verify${suffix}.py`
        : ext === '.go'
          ? `${name}_verify${suffix}_test.go`
          : `__tests__/${name}.verify${suffix}.test${ext}`,
    );
    if (!snapshot.has(draft)) return draft;
  }
}

async function casesOf(library: Library, path: string, name: string): Promise<[input: string, result: string][]> {
  const inputs = sampleArguments(library, path, name).map((input) => input.join(', '));
  const results = await callFunction(library, path, name, inputs);
  const usable = inputs.flatMap((input, n): [string, string][] => {
    const result = results[n];
    return result === undefined ||
      isThrow(result) ||
      /NaN|undefined|\[object |=>|function/.test(input + result) ||
      (input + result).length > 240
      ? []
      : [[input, result]];
  });
  // One case for each result comes first, so that every branch that was seen is held.
  const groups = [...groupBy(usable, ([, result]) => result).values()];
  return [0, 1, 2].flatMap((n) => groups.flatMap((group) => group.slice(n, n + 1))).slice(0, CASES);
}

/** A test that holds a JavaScript or TypeScript file's exports to what they return in the sandbox. */
export async function recordingOf(codebase: Codebase, path: string, names: string[]): Promise<Draft | undefined> {
  const module = /\.[mc]?[jt]sx?$/.test(path) ? codebase.module(path) : undefined;
  const { runner } = runnerFor(codebase, path);
  if (!module || runner === 'npm test') return undefined;
  const [file, tests] = [draftPath(codebase, path), [] as string[]];
  for (const name of names.filter((own) => /^[\w$]+$/.test(own))) {
    const callee = module.commonJs && name === 'default' ? 'subject' : `subject.${name}`;
    const checks = (await casesOf(Library.of(codebase.snapshot), path, module.exports.get(name)?.local ?? name)).map(
      ([input, result]) =>
        runner === 'node:test'
          ? `  assert.deepEqual(${callee}(${input}), ${result});`
          : `  expect(${callee}(${input})).toEqual(${result});`,
    );
    if (checks.length)
      tests.push(`test('${name} returns what it did when this was recorded', () => {\n${checks.join('\n')}\n});`);
  }
  const load = (binding: string, source: string): string =>
    module.commonJs && runner !== 'vitest'
      ? `const ${binding.replace('* as ', '')} = require(${JSON.stringify(source)});`
      : `import ${binding} from ${JSON.stringify(source)};`;
  const tools =
    runner === 'node:test'
      ? [load('assert', 'node:assert/strict'), load('{ test }', 'node:test')]
      : runner === 'vitest'
        ? [load('{ expect, test }', 'vitest')]
        : [];
  const subject = load(
    module.commonJs ? 'subject' : '* as subject',
    runner === 'node:test' ? `../${posix.basename(path)}` : specifierFor(codebase, file, path),
  );
  const header = ["// These cases record today's behaviour. They do not say that it is right.", ...tools, subject].join(
    '\n',
  );
  return tests.length ? { file, text: `${[header, ...tests].join('\n\n')}\n` } : undefined;
}
