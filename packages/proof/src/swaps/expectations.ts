import { bracketStep, isMark, type Token, tokenize } from '@qvac/code/syntax/tokens';
import { lineAfterChange } from '@qvac/core/git/diff';
import type { Hunk } from '@qvac/core/git/patch';

/** Lines of a test file that were replaced or taken out together. */
interface Block {
  removed: number[];
  added: number[];
  /** The first line of the new file at or after the block. */
  line: number;
}

/** An edit that makes a test ask for something else, or for less. */
export interface Loosening {
  kind: 'changed' | 'dropped';
  line: number;
  /** What stood there. */
  old: string;
  /** The new file with just this edit undone. */
  undone: string;
}

const ASSERTS = /^(assert\w*|expect|should|require|Errorf?|Fatalf?|raises|ok|equal|is)$/i;
/** Calls whose arguments say what should come out, or only group tests. Those of any other call are input. */
const EXPECTS =
  /^(to[A-Z]\w*|to|assert\w*|\w*[eE]qual\w*|eql?|is|ok|match|throws|rejects|raises|approx|lengthOf|\w+Containing|test|it|describe|each|parametrize|Run|func|in|if|for)$/;
const SKIPS = /^(skip\w*|xit|xtest|xdescribe|xfail|todo|Skip\w*)$/;
/** Imports, and the results of a test's own fakes, follow how the code is arranged and not what it does. */
const SET_UP =
  /^\s*(import|from|yield|return(?! (await )?(expect|assert)))\b|\b(require|mock|patch)\(|\b(return_value|side_effect)\b/;

function blocksOf(hunks: Hunk[]): Block[] {
  const blocks: Block[] = [];
  for (const { oldStart, newStart, oldLines, newLines, added, removed } of hunks)
    for (
      let [old, now] = [Math.max(1, oldStart), Math.max(1, newStart)];
      old < oldStart + oldLines || now < newStart + newLines;
      old++, now++
    ) {
      const block: Block = { removed: [], added: [], line: now };
      while (removed.includes(old)) block.removed.push(old++);
      while (added.includes(now)) block.added.push(now++);
      // As many lines as before are most often the same lines, each edited by itself.
      if (block.removed.length === block.added.length)
        blocks.push(...block.added.map((line, n) => ({ removed: [block.removed[n] as number], added: [line], line })));
      else blocks.push(block);
    }
  return blocks.map((block) => ({ ...block, line: block.added[0] ?? lineAfterChange(hunks, block.removed[0] ?? 1) }));
}

/** The tokens that say what is expected: values and matchers outside the arguments of the code under test. */
function expectedTokens(tokens: Token[]): Set<Token> {
  const [open, found] = [[] as boolean[], new Set<Token>()];
  for (const [n, token] of tokens.entries()) {
    const [step, before] = [bracketStep(token), tokens[n - 1]];
    const opensBody = isMark(token, '{') && isMark(before, '=>', ')');
    const opensInput =
      isMark(token, '(') &&
      before?.kind === 'word' &&
      !EXPECTS.test(before.text) &&
      !/^(function|async|def)$/.test(before.text);
    const isTitle = token.kind === 'string' && /^(test|it|describe|Run)$/.test(tokens[n - 2]?.text ?? '');
    const isValue =
      ['number', 'string', 'pattern'].includes(token.kind) ||
      /^(true|false|null|undefined|None|nil|not)$/i.test(token.text);
    if (step > 0) open.push(!opensBody && (opensInput || open.at(-1) === true));
    else if (step < 0) open.pop();
    else if (
      !open.at(-1) &&
      !isTitle &&
      (isValue || (/^(to[A-Z]|assert[A-Z])|[eE]qual/.test(token.text) && isMark(tokens[n + 1], '(')))
    )
      found.add(token);
  }
  return found;
}

/** The names that the edits of a test swap for others throughout. */
function renamesIn(pairs: [Token[], Token[]][], now: Token[]): Map<string, string> {
  const [kept, renames] = [new Set(now.map(({ text }) => text)), new Map<string, string>()];
  for (const [before, after] of pairs.filter(([a, b]) => a.length === b.length))
    for (const [n, { kind, text }] of before.entries())
      if (
        kind === 'word' &&
        after[n]?.kind === 'word' &&
        !kept.has(text) &&
        !EXPECTS.test(text) &&
        !/^(true|false|null|undefined|none|nil)$/i.test(text)
      )
        renames.set(text, after[n].text);
  return renames;
}

/** The edits of one test file that may have been made to get it to pass. A rename, a move or a new way to call is none. */
export function looseningsIn(path: string, before: string, after: string, hunks: Hunk[]): Loosening[] {
  const [oldTokens, newTokens] = [tokenize(path, before), tokenize(path, after)];
  const [oldLines, newLines] = [before.split('\n'), after.split('\n')];
  const expected = new Set([...expectedTokens(oldTokens), ...expectedTokens(newTokens)]);
  const blocks = blocksOf(hunks);
  const on = (tokens: Token[], lines: number[]): Token[] => tokens.filter(({ line }) => lines.includes(line));
  const pairs = blocks.map(({ removed, added }): [Token[], Token[]] => [on(oldTokens, removed), on(newTokens, added)]);
  const renames = renamesIn(pairs, newTokens);
  return blocks.flatMap(({ removed, added, line }, n): Loosening[] => {
    const [was, is] = pairs[n] as [Token[], Token[]];
    const old = removed.map((number) =>
      (oldLines[number - 1] ?? '').replace(/[\w$]+/g, (word) => renames.get(word) ?? word),
    );
    const count = (tokens: Token[], pattern: RegExp): number =>
      tokens.filter(({ kind, text }) => kind === 'word' && pattern.test(text)).length;
    const values = (tokens: Token[]): string =>
      tokens
        .filter((token) => expected.has(token))
        .map(({ text }) => text)
        .sort()
        .join('\0');
    const isDropped = count(was, ASSERTS) > count(is, ASSERTS) || count(is, SKIPS) > count(was, SKIPS);
    const isChanged =
      removed.length > 0 && (path.endsWith('.snap') || (values(was) !== '' && values(was) !== values(is)));
    if (!(isDropped || isChanged) || (old.length > 0 && old.every((text) => SET_UP.test(text)))) return [];
    const shown =
      old.find((text) => /assert|expect/i.test(text)) ?? old.find((text) => text.trim()) ?? newLines[line] ?? '';
    return [
      {
        kind: isDropped ? 'dropped' : 'changed',
        line: Math.min(line, Math.max(1, after.trimEnd().split('\n').length)),
        old: shown,
        undone: newLines.toSpliced(line - 1, added.length, ...old).join('\n'),
      },
    ];
  });
}
