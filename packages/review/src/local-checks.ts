import { roleOf } from '@qvac/code/files/role';
import type { Codebase } from '@qvac/code/modules/codebase';
import type { SourceFile } from '@qvac/code/source-file';
import { unique } from '@qvac/core/collections';
import { messageOf } from '@qvac/core/errors';
import { familyOf } from '@qvac/core/findings';
import type { FileDiff } from '@qvac/core/git/diff';
import { LIMITS } from '@qvac/core/limits';
import type { Masker } from '@qvac/core/secrets/mask';
import { clip, listOf } from '@qvac/core/text/words';
import type { Change, ChangedFile } from './change/change.js';
import { type Gap, languageGap } from './change/coverage.js';
import type { Check, CheckContext, Hit } from './checks/check.js';
import { RULES } from './checks/index.js';
import { secretHit } from './checks/secrets/secrets.js';
import { introduced, type Sighting } from './introduced.js';

const nameOf = ({ rules }: Check): string => {
  const names = Object.keys(rules);
  return names.length > 1 ? listOf(unique(names.map(familyOf))) : String(names[0]);
};

/** A syntax error matters where the change edits the declaration that holds it, or brings it in. */
function syntaxGap(file: ChangedFile, now: SourceFile, before: SourceFile | undefined): Gap | undefined {
  const edited = now.unread.filter(({ line, endLine }) => [...file.added].some((n) => line <= n && n <= endLine));
  const unread = edited.length || now.unread.length <= (before?.unread.length ?? 0) ? edited : now.unread;
  if (!unread.length && !now.problem) return undefined;
  const lines = listOf(unread.map(({ line, endLine }) => (line === endLine ? `${line}` : `${line} to ${endLine}`)));
  const reason = now.problem
    ? `${now.problem}; only its text was checked`
    : `syntax error ${/\D/.test(lines) ? 'in lines' : 'at line'} ${lines}; the rest was checked`;
  return { file: file.path, cause: 'syntax', reason };
}

/** Runs the checks that need no key. A fault of ours costs one check on one file, and is named among the skipped. */
export class LocalChecks {
  constructor(
    private readonly change: Change,
    private readonly checks: Check[],
    private readonly masker: Masker,
    private readonly context: CheckContext,
  ) {}

  async run(): Promise<Hit[]> {
    const { change, checks, context } = this;
    const sightings: { before: Sighting[]; after: Sighting[] }[] = [];
    const around: Hit[][] = [];
    for (const file of change.files) {
      sightings.push(await this.bothVersions(file));
      // The file is still parsed now, which it would not be after all the others.
      for (const check of checks.filter(
        ({ roles, aroundFile }) => aroundFile && (roles?.includes(roleOf(file.path)) ?? true),
      ))
        around.push(await this.guarded(nameOf(check), [file], () => check.aroundFile?.(file, change, context)));
    }
    for (const file of change.unreviewed) around.push(await this.inUnreviewed(file));
    for (const check of checks)
      around.push(await this.guarded(nameOf(check), change.files, () => check.inChange?.(change, context)));
    const [before, after] = [sightings.flatMap((one) => one.before), sightings.flatMap((one) => one.after)];
    const fresh: Hit[] = [];
    for (const { reconsider, ...hit } of introduced(before, after, (rule) => RULES[rule]?.exact ?? false)) {
      const settle = (): Hit[] => [reconsider?.(change) ?? []].flat().map((found) => ({ ...found, file: hit.file }));
      fresh.push(...(reconsider ? await this.guarded(hit.rule, [{ path: hit.file ?? '' }], settle) : [hit]));
    }
    return [...fresh, ...around.flat()];
  }

  private async guarded<T>(
    name: string,
    files: { path: string }[],
    work: () => Iterable<T> | Promise<T[]> | undefined,
  ): Promise<T[]> {
    try {
      return [...((await work()) ?? [])];
    } catch (error) {
      const reason = `the ${name} check failed: ${clip(messageOf(error), 200)}`;
      const isKnown = this.change.skipped.some((gap) => gap.reason === reason);
      if (!isKnown) this.context.log.warn(`The ${name} check failed. ${(error as Error).stack ?? messageOf(error)}`);
      for (const { path } of files)
        if (!isKnown || !this.change.skipped.some((gap) => gap.file === path && gap.reason === reason))
          this.change.skipped.push({ file: path, reason, cause: 'check-failed' });
      return [];
    }
  }

  /** Secrets are always looked for, since they must be masked whatever is reported. */
  private async secretsIn(path: string, text: string): Promise<Hit[]> {
    return (await this.masker.learn(path, text)).map((secret) => secretHit(path, secret));
  }

  private async bothVersions(file: ChangedFile): Promise<{ before: Sighting[]; after: Sighting[] }> {
    const { base, head, skipped } = this.change;
    const old = file.status === 'added' ? undefined : base.file(file.oldPath);
    const now = file.status === 'deleted' ? undefined : head.file(file.path);
    const [before, after]: [Sighting[], Sighting[]] = [[], []];
    let isBlind = false;
    const gaps = await this.guarded('syntax', [file], () => {
      // Later checks ask for the modules. Reading them now, while the files are parsed, saves parsing again.
      if (now) head.module(file.path);
      if (old) base.module(file.oldPath);
      isBlind = Boolean(old?.unread.length);
      const touches = (line: number, endLine: number): boolean =>
        [...file.added].some((n) => line <= n && n <= endLine);
      return now ? [syntaxGap(file, now, old), languageGap(now, touches)].filter((gap) => gap !== undefined) : [];
    });
    skipped.push(...gaps);
    // Both versions are in one attempt: without the old one's hits, every old fault would look new.
    const compare = (name: string, find: (source: SourceFile, codebase: Codebase) => Promise<Hit[]> | Hit[]) =>
      this.guarded(name, [file], async () => {
        const [found, earlier] = [now ? await find(now, head) : [], old ? await find(old, base) : []];
        for (const hit of earlier) before.push({ hit, file });
        // With no whole tree of the old version to compare, only the lines that were added are known to be new.
        for (const hit of found) if (!isBlind || file.added.has(hit.line ?? 0)) after.push({ hit, file });
        return [];
      });
    await compare('secrets', ({ path, text }) => this.secretsIn(path, text));
    for (const check of this.checks.filter(({ inFile }) => inFile))
      await compare(nameOf(check), (source, codebase) =>
        (check.roles?.includes(source.role) ?? true) ? [...(check.inFile?.(source, codebase) ?? [])] : [],
      );
    return { before, after };
  }

  private async inUnreviewed(file: FileDiff): Promise<Hit[]> {
    const { change } = this;
    const { path, oldPath } = file;
    const after = change.range.head.readLarge(path);
    if (after === undefined) {
      const content = change.range.head.content(path);
      if (content.text === undefined && content.isTooLarge)
        change.skipped.push({
          file: path,
          cause: 'unreadable',
          reason: `too large to search for secrets (over ${LIMITS.searchedBytes / 1024 / 1024} MB)`,
        });
      return [];
    }
    const before = change.range.base.readLarge(oldPath) ?? '';
    const hits = await this.guarded('secrets', [file], async () => {
      const oldLines = new Set(before.split('\n'));
      const added = after.split('\n').map((line) => (oldLines.has(line) ? '' : line));
      const secrets = await this.masker.learn(path, added.join('\n'));
      // A minified file is one long line, which any edit makes new.
      return secrets
        .filter(({ values }) => !before.includes(values.at(-1) as string))
        .map((secret) => secretHit(path, secret));
    });
    for (const check of this.checks)
      hits.push(
        ...(await this.guarded(nameOf(check), [file], () => check.inUnreviewed?.(path, before, after, change))),
      );
    return hits.map((hit) => ({ ...hit, file: path }));
  }
}
