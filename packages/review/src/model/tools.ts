import { posix } from 'node:path';
import { callFunction } from '@qvac/code/sandbox/call';
import { Library } from '@qvac/code/units/library';
import type { Tool } from '@qvac/core/claude/question';
import { placeText } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Masker } from '@qvac/core/secrets/mask';
import { clip } from '@qvac/core/text/words';
import type { Cluster } from '@qvac/duplicates/match/cluster';
import * as z from 'zod';
import type { Change } from '../change/change.js';

const LINES_READ = 300;
const MATCHES_SHOWN = 40;
/** Files that hold secrets of kinds that no scanner knows. */
const PRIVATE =
  /(^|\/)(\.env(\.(?!example|sample|template)[^/]*)?|\.npmrc|\.netrc|\.pypirc|id_\w+|[^/]*\.(pem|key|p12|pfx|tfvars))$/;

export const isPrivate = (path: string): boolean => PRIVATE.test(path);

/** What the model may ask of the repository. It sees git's files of two revisions, and nothing on the disk. */
export class Lookups {
  constructor(
    private readonly change: Change,
    private readonly masker: Masker,
    private readonly clusters: () => Promise<Cluster[]>,
  ) {}

  /** A whole file is searched for secrets before any of it is shown, since a few lines of a key may match no rule. */
  async lines(snapshot: Snapshot, given: string): Promise<string[]> {
    const path = posix.normalize(given);
    const text =
      isPrivate(path) || this.change.leftOut(path) === 'excluded by the config' ? undefined : snapshot.read(path);
    if (text === undefined)
      throw new Error('That is not a file that this review can read. Give a path from the root of the repository.');
    await this.masker.learn(path, text);
    return text.split('\n');
  }

  async search(
    needle: string,
    matches = (line: string): boolean => line.includes(needle),
    max = MATCHES_SHOWN,
  ): Promise<string> {
    const { head } = this.change.range;
    const found: string[] = [];
    for (const path of head
      .search([needle])
      .filter((item) => !this.change.leftOut(item) && !isPrivate(item) && head.read(item) !== undefined)) {
      if (found.length >= max) return [...found.slice(0, max), '(there are more)'].join('\n');
      for (const [n, line] of (await this.lines(head, path)).entries())
        if (matches(line)) found.push(`${path}:${n + 1}: ${clip(this.masker.text(line).trim(), 200)}`);
    }
    return found.slice(0, max).join('\n');
  }

  callers(name: string, max?: number): Promise<string> {
    const own = name.split('.').at(-1) as string;
    const call = new RegExp(
      `(?<!(function|def|func) )\\b${own.replace(/\W/g, '.')}\\s*\\(|<${own.replace(/\W/g, '.')}\\b`,
    );
    return this.search(own, (line) => call.test(line), max);
  }

  async twins(file: string, name: string): Promise<string> {
    const isIt = (member: Cluster['members'][number]): boolean =>
      member.file === file && member.name.split('.').at(-1) === name.split('.').at(-1);
    return (await this.clusters())
      .filter(({ members }) => members.some(isIt))
      .flatMap(({ members, relation, differences }) => [
        ...members
          .filter((member) => !isIt(member))
          .slice(0, 8)
          .map((member) => `${placeText(member)} ${member.name} (${relation})`),
        ...differences,
      ])
      .join('\n');
  }

  tools(): Tool[] {
    const { base, head } = this.change.range;
    const version = z.enum(['head', 'base']).default('head');
    const tool = <S extends z.ZodObject>(
      name: string,
      description: string,
      input: S,
      run: (given: z.infer<S>) => Promise<string>,
    ): Tool => ({ name, description, input, run });
    const word = z.string().min(2).regex(/^.+$/);
    return [
      tool(
        'read_file',
        `Reads ${LINES_READ} lines of a file, from the line given.`,
        z.object({ path: z.string(), line: z.int().min(1).default(1), version }),
        async (given) =>
          (await this.lines(given.version === 'base' ? base : head, given.path))
            .map((text, n) => `${n + 1}: ${text}`)
            .slice(given.line - 1, given.line - 1 + LINES_READ)
            .join('\n'),
      ),
      tool(
        'search',
        'Finds the lines of the new version that hold some exact text.',
        z.object({ text: word }),
        ({ text }) => this.search(text),
      ),
      tool('find_callers', 'Finds the lines that call a function of this name.', z.object({ name: word }), ({ name }) =>
        this.callers(name),
      ),
      tool(
        'find_twins',
        'Finds other code that states the same rule as a function.',
        z.object({ path: z.string(), name: z.string() }),
        ({ path, name }) => this.twins(path, name),
      ),
      tool(
        'run_function',
        'Runs a JavaScript or TypeScript function in a sandbox. Each item of `calls` is the source text of one list of arguments, such as `[1, 2], "a"`.',
        z.object({ path: z.string(), name: z.string(), calls: z.array(z.string()).max(20), version }),
        async (given) => {
          const snapshot = given.version === 'base' ? base : head;
          await this.lines(snapshot, given.path);
          const results = await callFunction(
            Library.of(snapshot),
            posix.normalize(given.path),
            given.name,
            given.calls,
          );
          return results
            .map((result, n) => `${given.name}(${given.calls[n]}) -> ${result ?? 'the sandbox cannot run this'}`)
            .join('\n');
        },
      ),
    ];
  }
}
