import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addTo } from '@qvac/core/collections';
import type { Edits } from '@qvac/core/git/worktree';
import { functionAround, type Part } from '../change/part.js';
import { type ChangedSource, touches } from '../change/sources.js';
import { type Splice, spliced } from '../change/splice.js';

/** Each runner tells a test's file in its own way. Where none does, the mark counts for all files. */
const scriptRecorder = (log: string): string => `
  var g = globalThis, p = process, append = p.getBuiltinModule('fs').appendFileSync, seen = {};
  return function (n) {
    var worker = g.__vitest_worker__, state = !worker && g.expect && g.expect.getState && g.expect.getState();
    var row = n + '\\t' + ((worker && worker.filepath) || (state && state.testPath) || p.argv[1]) + '\\n';
    if (!seen[row]) append(${JSON.stringify(log)}, (seen[row] = row));
  };`;

/** It is sound in any module system and under a strict type check, and is hoisted above its first use. */
const scriptMarker = (log: string): string =>
  `function qvacMark(n = 0) { var home = Object(Function); (home.qvacMark || (home.qvacMark = Function(${JSON.stringify(scriptRecorder(log))})()))(n); }`;

const pythonRecorder = (log: string): string => `import os
from os import open as _open, write as _write
_log, _seen = _open(${JSON.stringify(log)}, os.O_WRONLY | os.O_APPEND | os.O_CREAT), set()
def mark(n):
    row = "%d\\t%s\\n" % (n, os.environ.get("PYTEST_CURRENT_TEST", "").split("::")[0])
    if row not in _seen:
        _seen.add(row)
        _write(_log, row.encode())
`;

const isArrowValue = (part: Part): boolean =>
  part.role === 'body' && part.kind !== 'block' && part.parent?.type === 'ArrowFunctionExpression';

function scriptSplices({ start, end, parent, ...part }: Part, n: number): Splice[] {
  const [before, after] = !part.isStatement
    ? [`(qvacMark(${n}),`, ')']
    : /^(BlockStatement|SwitchCase|Program)$/.test(parent?.type ?? '')
      ? [`;qvacMark(${n});`, '']
      : [`{qvacMark(${n});`, '}'];
  return [
    { start, end: start, text: before },
    { start: end, end, text: after },
  ];
}

const pythonMark = (n: number): string => `__import__("qvac_marks").mark(${n})`;

function pythonSplices({ start }: Part, n: number, text: string): Splice[] {
  const indent = text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
  return [{ start, end: start, text: pythonMark(n) + (indent.trim() ? '; ' : `\n${indent}`) }];
}

/**
 * A call before each changed statement, which notes the test file that gets there. A runner's own coverage cannot say
 * which file that was, and often needs a package that the repository lacks.
 */
export class Marks {
  readonly edits: Edits = {};
  /** A file's first part stands for its being loaded. */
  readonly parts: Part[] = [];
  private readonly log: string;

  /** `folder` is an empty one outside the worktree, which Python must be able to import from. */
  constructor(sources: ChangedSource[], folder: string) {
    this.log = join(folder, 'marks.log');
    writeFileSync(join(folder, 'qvac_marks.py'), pythonRecorder(this.log));
    for (const source of sources.filter(({ path }) => /\.([mc]?[jt]sx?|py)$/.test(path))) this.add(source);
  }

  /** The test files that got to each part, as their runner names them. */
  read(): Map<Part, string[]> {
    const hits = new Map<Part, string[]>();
    for (const [, n, test] of (existsSync(this.log) ? readFileSync(this.log, 'utf8') : '').matchAll(/^(\d+)\t(.*)$/gm))
      addTo(hits, this.parts[Number(n)] as Part, test as string);
    return hits;
  }

  private add(source: ChangedSource): void {
    const { path, file, parts } = source;
    const loaded = this.parts.push(parts[0] as Part) - 1;
    const marked = parts.filter(
      (part) =>
        (part.isStatement || isArrowValue(part)) &&
        touches(source, part) &&
        functionAround(part) &&
        !/^super\b/.test(part.text),
    );
    const splices = marked.map((part) =>
      (file.script ? scriptSplices : pythonSplices)(part, this.parts.push(part) - 1, file.text),
    );
    // Where marks meet, those that close come first, the innermost of them first.
    const ordered = [
      ...splices.flatMap(([, closing]) => closing ?? []).reverse(),
      ...splices.map(([opening]) => opening as Splice),
    ];
    const ending = file.script ? `;qvacMark(${loaded});${scriptMarker(this.log)}` : pythonMark(loaded);
    this.edits[path] = `${spliced(file.text, ordered)}\n${ending}\n`;
  }
}
