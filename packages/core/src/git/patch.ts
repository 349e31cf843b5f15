export interface Hunk {
  oldStart: number;
  oldLines: number;
  newStart: number;
  newLines: number;
  /** Line numbers in the new file. */
  added: number[];
  /** Line numbers in the old file. */
  removed: number[];
}

export interface FilePatch {
  hunks: Hunk[];
  binary: boolean;
}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };

const unquote = (names: string): string =>
  names.replace(/"((?:[^"\\]|\\.)*)"/g, (_, name: string) =>
    name.replace(/\\([0-7]{3}|.)/g, (_all, mark: string) =>
      mark.length === 3 ? String.fromCharCode(Number.parseInt(mark, 8)) : (ESCAPES[mark] ?? mark),
    ),
  );

export const patchKey = (oldPath: string, newPath: string): string => `a/${oldPath} b/${newPath}`;

/** Numbers the lines of a hunk, given the first character of each. */
export function hunkOf(header: Omit<Hunk, 'added' | 'removed'>, marks: Iterable<string>): Hunk {
  const hunk: Hunk = {
    oldStart: header.oldStart,
    oldLines: header.oldLines,
    newStart: header.newStart,
    newLines: header.newLines,
    added: [],
    removed: [],
  };
  let { oldStart: oldLine, newStart: newLine } = header;
  for (const mark of marks) {
    if (mark === '+') hunk.added.push(newLine++);
    else if (mark === '-') hunk.removed.push(oldLine++);
    else if (mark === ' ') {
      oldLine++;
      newLine++;
    }
  }
  return hunk;
}

/** Parses git's patch output into line numbers, keyed by `patchKey`. Names with spaces cannot be split, only looked up. */
export function parsePatch(output: Buffer): Map<string, FilePatch> {
  const files = new Map<string, FilePatch>();
  let file: FilePatch | undefined;
  let at = 0;
  const endOfLine = (): number => {
    const end = output.indexOf(10, at);
    return end < 0 ? output.length : end;
  };
  function* body(): Generator<string> {
    for (; at < output.length; at = endOfLine() + 1) {
      const mark = String.fromCharCode(output[at] as number);
      if (!'+- \\'.includes(mark)) return;
      yield mark;
    }
  }
  while (at < output.length) {
    const line = output.toString('utf8', at, endOfLine());
    at = endOfLine() + 1;
    const header = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line);
    if (header) {
      const [oldStart, oldLines, newStart, newLines] = header.slice(1).map((number) => Number(number ?? 1)) as [
        number,
        number,
        number,
        number,
      ];
      file?.hunks.push(hunkOf({ oldStart, oldLines, newStart, newLines }, body()));
    } else if (line.startsWith('diff --git ')) {
      // A file that becomes a symlink has two sections under one name.
      const key = unquote(line.slice('diff --git '.length));
      file = files.get(key) ?? { hunks: [], binary: false };
      files.set(key, file);
    } else if (file && line.startsWith('Binary files ')) file.binary = true;
  }
  return files;
}
