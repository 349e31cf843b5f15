import { posix } from 'node:path';
import { callablesIn } from '@qvac/code/calls/in-file';
import { Reader, versionInput } from '@qvac/code/reader';
import { callFunction, whyNoResult } from '@qvac/code/sandbox/call';
import { Library } from '@qvac/code/units/library';
import { type Tool, toolOf } from '@qvac/core/claude/question';
import { placeText } from '@qvac/core/findings';
import type { Masker } from '@qvac/core/secrets/mask';
import { exclusionMatcher } from '@qvac/core/text/globs';
import type { Cluster } from '@qvac/duplicates/match/cluster';
import * as z from 'zod';
import type { Change } from '../change/change.js';
import { callSitesOf } from '../checks/callers/call-sites.js';
import { diffText } from './parts.js';

const lastOf = (name: string): string => name.split('.').at(-1) as string;

/** What the model may ask about a change. `clusters` is absent where the team has turned duplicates off. */
export class Lookups {
  readonly reader: Reader;

  constructor(
    private readonly change: Change,
    masker: Masker,
    private readonly clusters?: () => Promise<Cluster[]>,
  ) {
    const { head, base, leftOut } = change;
    this.reader = new Reader(
      {
        head,
        base,
        isHidden: exclusionMatcher(change.config.exclude),
        isUnsearched: (path) => Boolean(leftOut(path)),
      },
      masker,
    );
  }

  /** The calls that can only mean this function, and not another of its name. */
  async callers(path: string, given: string, max: number): Promise<string> {
    const [{ head }, name] = [this.change, lastOf(given)];
    if (path.endsWith('.go')) {
      const folder = posix.dirname(path);
      const calls =
        (pattern: string): ((line: string) => boolean) =>
        (line) =>
          new RegExp(`${pattern}${name.replace(/\W/g, '.')}\\(`).test(line) && !line.startsWith('func ');
      const elsewhere = await this.reader.search(name, {
        matches: calls(`\\b${posix.basename(folder).replace(/\W/g, '.')}\\.`),
        max,
      });
      return `${await this.reader.search(name, { matches: calls('\\b'), max, under: folder })}\n${elsewhere}`.trim();
    }
    const file = head.file(path);
    const callable = file && callablesIn(file).find((item) => item.name === name);
    const sites = (callable ? callSitesOf(callable, path, this.change) : []).filter((site) =>
      this.reader.mayRead(site.file),
    );
    const shown = [];
    for (const { file: caller, line } of sites.slice(0, max))
      shown.push(`${caller}:${(await this.reader.numbered(head.snapshot, caller, line, line)).replace(/\s+/g, ' ')}`);
    return [...shown, ...(sites.length > max ? [`(and ${sites.length - max} more)`] : [])].join('\n');
  }

  async twins(file: string, name: string): Promise<string> {
    const isIt = (member: Cluster['members'][number]): boolean =>
      member.file === file && lastOf(member.name) === lastOf(name);
    return ((await this.clusters?.()) ?? [])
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

  /** Empty for a file that the change does not touch. */
  diffOf(path: string): string {
    const file = this.change.files.find((item) => item.path === path);
    return file && this.reader.mayRead(path) ? diffText(this.change, file) : '';
  }

  tools(): Tool[] {
    const named = z.object({ path: z.string(), name: z.string().min(1) });
    const run = async ({
      path,
      name,
      calls,
      version,
    }: {
      path: string;
      name: string;
      calls: string[];
      version: 'head' | 'base';
    }): Promise<string> => {
      const snapshot = this.reader.snapshotOf(version);
      await this.reader.lines(snapshot, path);
      const [library, file] = [Library.of(snapshot), posix.normalize(path)];
      const results = await callFunction(library, file, name, calls);
      return results
        .map(
          (result, n) => `${name}(${calls[n]}) -> ${result ?? `no result, since ${whyNoResult(library, file, name)}`}`,
        )
        .join('\n');
    };
    return [
      ...this.reader.tools(),
      toolOf('read_diff', 'Shows what the change does to one file.', z.object({ path: z.string() }), ({ path }) =>
        this.diffOf(posix.normalize(path)),
      ),
      toolOf(
        'find_callers',
        'Finds the calls that surely mean the function that the file at `path` defines. `search` finds the rest.',
        named,
        ({ path, name }) => this.callers(posix.normalize(path), name, 40),
      ),
      ...(this.clusters
        ? [
            toolOf('find_twins', 'Finds other code that states the same rule as a function.', named, ({ path, name }) =>
              this.twins(path, name),
            ),
          ]
        : []),
      toolOf(
        'run_function',
        'Runs a JavaScript or TypeScript function in a sandbox. Each item of `calls` is the source text of one list of arguments, such as `[1, 2], "a"`.',
        named.extend({ calls: z.array(z.string()).max(20), version: versionInput }),
        run,
      ),
    ];
  }
}
