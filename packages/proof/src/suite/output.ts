import { sum, unique } from '@qvac/core/collections';

const FAILURE =
  /^\s*(?:not ok \d+ - |FAIL +(?!\t)|● (?!Console)|FAILED |ERROR (?=\S+\.py)|--- FAIL: |[✖✘] (?!failing tests)|\d+\) (?=.*[^:]$))(.+?)(?: \([\d.]+ ?m?s\)| - .*| # .*)?$/gm;
/** The closing lines of node:test, vitest and jest, mocha, and pytest. */
const PASSED = /^(?:[#ℹ] pass (\d+)| *Tests:? .*?(\d+) passed| *(\d+) passing|[= ]*(\d+) passed)/gm;
const NOT_FOUND =
  /\b(ReferenceError|SyntaxError|NameError|ImportError|ModuleNotFoundError|AttributeError|NoMethodError|error TS\d+)\b|is not a (function|constructor)|Cannot find (module|package|symbol)|Failed to (load|resolve)|\[(build|setup) failed\]|could not compile|(unexpected keyword|positional) argument/i;

export const failedTestsIn = (output: string): string[] =>
  unique([...output.matchAll(FAILURE)].map(([, name]) => (name as string).slice(0, 200)));

/** Zero where the output does not say. */
export const passedCountIn = (output: string): number =>
  sum([...output.matchAll(PASSED)].map((match) => Number(match.slice(1).find(Boolean)))) +
  (output.match(/^--- PASS: /gm)?.length ?? 0);

/** Whether tests failed for want of a name, a file or a signature, and so before they could compare any result. */
export const failsToLoad = (output: string): boolean => NOT_FOUND.test(output);
