import { posix } from 'node:path';
import { type Tool, toolOf } from '@qvac/core/claude/question';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Masker } from '@qvac/core/secrets/mask';
import { isUnder, pathMatcher } from '@qvac/core/text/globs';
import { clip } from '@qvac/core/text/words';
import * as z from 'zod';
import type { Codebase } from './modules/codebase.js';

const LINES_READ = 300;
const DEFINITION_LINES = 120;
const MATCHES_SHOWN = 40;
/** Files that hold secrets of kinds that no scanner knows. */
const PRIVATE =
  /(^|\/)(\.env(\.(?!example|sample|template)[^/]*)?|\.npmrc|\.netrc|\.pypirc|id_\w+|[^/]*\.(pem|key|p12|pfx|tfvars))$/;

export const isPrivate = (path: string): boolean => PRIVATE.test(path);

interface Sight {
  head: Codebase;
  base?: Codebase;
  /** Files that may not be read, and those that a search also passes over. */
  isHidden(path: string): boolean;
  isUnsearched(path: string): boolean;
}

export const versionInput = z.enum(['head', 'base']).default('head');
const word = z.string().min(2).regex(/^.+$/);

/** What a model may read of a repository. It sees git's files, and nothing else on the disk. */
export class Reader {
  constructor(
    private readonly sight: Sight,
    private readonly masker: Masker,
  ) {}

  mayRead(path: string): boolean {
    return !isPrivate(path) && !this.sight.isHidden(path);
  }

  snapshotOf(version: 'head' | 'base'): Snapshot {
    return (this.sight[version] ?? this.sight.head).snapshot;
  }

  /** A whole file is searched for secrets before any of it is shown, since a few lines of a key may match no rule. */
  async lines(snapshot: Snapshot, given: string): Promise<string[]> {
    const path = posix.normalize(given);
    const text = this.mayRead(path) ? snapshot.read(path) : undefined;
    if (text === undefined)
      throw new Error('That is not a file that this review can read. Give a path from the root of the repository.');
    await this.masker.learn(path, text);
    return text.split('\n');
  }

  async numbered(snapshot: Snapshot, path: string, line: number, endLine: number): Promise<string> {
    const from = Math.max(1, line);
    return (await this.lines(snapshot, path))
      .slice(from - 1, endLine)
      .map((text, n) => `${from + n}: ${clip(this.masker.text(text), 500)}`)
      .join('\n');
  }

  async search(
    needle: string,
    { matches = (line: string): boolean => line.includes(needle), max = MATCHES_SHOWN, under = '' } = {},
  ): Promise<string> {
    const { snapshot } = this.sight.head;
    const isWanted = (path: string): boolean =>
      !under || isUnder(path, posix.normalize(under).replace(/^\.$|\/$/, '')) || pathMatcher([under])(path);
    const found: string[] = [];
    for (const path of snapshot.search([needle]).filter(isWanted)) {
      if (!this.mayRead(path) || this.sight.isUnsearched(path) || snapshot.read(path) === undefined) continue;
      for (const [n, line] of (await this.lines(snapshot, path)).entries())
        if (matches(line)) found.push(`${path}:${n + 1}: ${clip(this.masker.text(line).trim(), 200)}`);
      if (found.length > max) return [...found.slice(0, max), '(there are more)'].join('\n');
    }
    return found.join('\n');
  }

  /** Follows a file's imports where it can. Otherwise it lists the declarations of that name, those of the file first. */
  async definition(given: string, name: string): Promise<string> {
    const [{ head }, path] = [this.sight, posix.normalize(given)];
    const importing = (await this.lines(head.snapshot, path)).map((text) =>
      new RegExp(`\\b${name.replace(/\W/g, '.')}\\b`).test(text),
    );
    const imports = head.module(path)?.imports ?? [];
    const imported =
      imports.find((item) => item.name === name) ??
      imports.find(
        (item) =>
          item.name &&
          importing.slice(item.line - 1, item.endLine).includes(true) &&
          imports.every((other) => other === item || other.source !== item.source),
      );
    const target = imported && head.target(path, imported.source);
    const found = head.lookUp(target ?? path, imported?.name ?? name);
    if (typeof found === 'object')
      return `${found.file}\n${await this.numbered(head.snapshot, found.file, found.line, Math.min(found.endLine, found.line + DEFINITION_LINES))}`;
    if (imported && !target) return `${name} comes from ${imported.source}, which is not a file of this repository.`;
    const own = name.replace(/\W/g, '.');
    const declares = new RegExp(
      `\\b(function\\*?|def|func( \\(.*?\\))?|fn|fun|class|interface|type|enum|struct|const|let|var)\\s+${own}\\b|^\\s*([\\w<>[\\]]+ )*${own}\\(.*\\{\\s*$`,
    );
    const matches = (line: string): boolean => declares.test(line);
    return (await this.search(name, { matches, under: path })) || this.search(name, { matches });
  }

  tools(): Tool[] {
    const place = { path: z.string(), line: z.int().min(1).default(1), endLine: z.int().min(1).optional() };
    return [
      toolOf(
        'read_file',
        `Reads a file from \`line\` to \`endLine\`, and at most ${LINES_READ} lines.`,
        z.object({ ...place, version: versionInput }),
        ({ path, line, endLine = Number.POSITIVE_INFINITY, version }) =>
          this.numbered(this.snapshotOf(version), path, line, Math.min(endLine, line + LINES_READ - 1)),
      ),
      toolOf(
        'search',
        'Finds the lines that hold some exact text. `path` is a file, a folder or a glob to look in.',
        z.object({ text: word, path: z.string().optional() }),
        ({ text, path }) => this.search(text, { under: path }),
      ),
      toolOf(
        'find_definition',
        'Shows the definition of a name, as the file at `path` uses it.',
        z.object({ path: z.string(), name: word }),
        ({ path, name }) => this.definition(path, name),
      ),
    ];
  }
}
