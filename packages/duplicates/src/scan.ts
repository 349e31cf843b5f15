import { languageOf } from '@qvac/code/files/language';
import type { Claude } from '@qvac/core/claude/client';
import type { ModelRun } from '@qvac/core/claude/question';
import type { Config } from '@qvac/core/config/schema';
import { UsageError } from '@qvac/core/errors';
import type { Skipped } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Log } from '@qvac/core/log';
import { isUnder } from '@qvac/core/text/globs';
import { plural } from '@qvac/core/text/words';
import { collectSooner } from '@qvac/core/tune-engine';
import type { Judged } from './judge/judge.js';
import { answeringIn } from './judge/siblings.js';
import type { Rejected } from './match/cluster.js';
import { findClusters } from './match/functions/find.js';
import { withUniqueIds } from './match/functions/present.js';
import { typeClusters } from './match/types/clusters.js';
import { type Register, shardOf } from './register/format.js';
import { inheritingFrom } from './register/inherit.js';
import { holdsLogic, logicFiles, sourceFilter, textFiles } from './register/sources.js';
import { openRegister, readRegister, writeRegister } from './register/store.js';
import { mergeRegisters, type Update, updateRegister } from './register/update.js';
import { workbenchFor } from './workbench.js';

export interface ScanOptions {
  registerPath: string;
  /** Where the tokens of files are kept from one run to the next. */
  tokensAt?: string;
  /** A repository-relative path. */
  scope?: string;
  full?: boolean;
  allowShallow?: boolean;
  /** Scan only this share of the files, and leave clustering to the merge. */
  shard?: { index: number; count: number };
  /** Paths of shards' registers to start from. */
  merge?: string[];
  /** Compare types, schemas and patterns too. */
  withTypes?: boolean;
  /** Read the register, but write nothing. */
  readOnly?: boolean;
  claude?: Claude;
  /** With Claude: describe through Message Batches; and do not break ties with the frontier model. */
  batch?: boolean;
  noOpus?: boolean;
}

/** What `scan --format json` prints. */
export interface ScanResult {
  version: 1;
  commit: string;
  clusters: Judged[];
  skipped: Skipped[];
  model?: ModelRun;
  /** Status lines for a person. */
  messages: string[];
  /** Files outside the scope that changed since they were scanned. */
  stale: string[];
  stats: { files: number; analysed: number; units: number; scriptUnits: number; runnable: number; candidates: number };
}

/** With this many source files, reading the register takes as long as a thread takes to start. */
const WORTH_A_THREAD = 300;
/** With this many, memory matters more than the time that collecting takes. */
const SHORT_OF_MEMORY = 5000;

export const SHALLOW_MESSAGE =
  'Shallow clone detected — semantic-scan requires full history for incremental mode. Run with --full to override.';

export function parseShard(text: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) throw new UsageError(`"${text}" is not a shard. Write it as I/N, from 1/N to N/N.`);
  return { index, count };
}

export function checkScope(snapshot: Snapshot, scope = ''): void {
  if (scope && !snapshot.paths().some((path) => isUnder(path, scope)))
    throw new UsageError(`The repository has no file or folder ${scope}, or git ignores it. Check the path.`);
}

function startingRegister(snapshot: Snapshot, options: ScanOptions, log: Log): { earlier?: Register; full: boolean } {
  const { repository } = snapshot;
  const stored = options.readOnly ? readRegister(options.registerPath) : openRegister(options.registerPath, log);
  if (stored === 'damaged')
    log.warn(`${options.registerPath} is damaged, and is not used. Run "qvac-actions scan" to rebuild it.`);
  const earlier = stored === 'damaged' ? undefined : stored;
  const parts = (options.merge ?? []).map((path) => {
    const part = readRegister(path);
    if (typeof part !== 'object')
      throw new UsageError(
        `Cannot merge ${path}: ${part ? 'it is damaged' : 'there is no such file'}. Give the registers that "scan --shard" wrote.`,
      );
    return part;
  });
  if (parts.length) {
    const merged = mergeRegisters([...(earlier ? [earlier] : []), ...parts]);
    const entries = earlier ? merged.entries.map(inheritingFrom(earlier)) : merged.entries;
    return { earlier: { ...merged, entries }, full: Boolean(options.full) };
  }
  if (!earlier || options.full || options.readOnly) return { earlier, full: Boolean(options.full) };
  if (repository.isShallow()) {
    if (!options.allowShallow) throw new UsageError(SHALLOW_MESSAGE);
    return { earlier, full: false };
  }
  const isLost = earlier.lastScanCommit !== '' && !repository.findCommit(earlier.lastScanCommit);
  if (isLost) log.warn('lastScanCommit not found in history — running full scan');
  return { earlier, full: isLost };
}

function messagesFor(earlier: Register | undefined, { register, analysed, removed }: Update, scope: string): string[] {
  const isRetry = (path: string): boolean =>
    earlier?.scanErrors.some(({ file }) => file === path) === true &&
    earlier.files[path]?.blob === register.files[path]?.blob;
  const changed = new Set([...analysed.filter((path) => !isRetry(path)), ...removed]);
  const hasUnits = (entries: Register['entries']): boolean => entries.some(({ file }) => changed.has(file));
  const failures = register.scanErrors.length
    ? [
        `Warning: ${plural(register.scanErrors.length, 'file')} could not be annotated. Re-run qvac-actions scan to retry.`,
      ]
    : [];
  if (!earlier)
    return [
      ...(register.entries.some(({ file }) => isUnder(file, scope)) ? [] : ['No computation units found to analyze']),
      ...failures,
    ];
  if (!changed.size) return ['No changes since last scan — register up to date', ...failures];
  return [
    ...(hasUnits(register.entries) || hasUnits(earlier.entries)
      ? []
      : ['No new computation units found in changed files — register unchanged']),
    ...failures,
  ];
}

/** Updates the register and clusters it. */
export async function scan(
  snapshot: Snapshot,
  config: Config,
  options: ScanOptions,
  log: Log,
): Promise<ScanResult & { register: Register; rejected: Rejected[]; declarations: number }> {
  const { scope = '', shard, claude } = options;
  checkScope(snapshot, scope);
  const bench = workbenchFor(snapshot);
  const { profiles, pool } = bench;
  try {
    const size = snapshot.paths().filter(holdsLogic).length;
    if (size >= WORTH_A_THREAD) pool.prepare();
    if (size >= SHORT_OF_MEMORY) collectSooner();
    const search = { paths: shard ? [] : textFiles(snapshot, config), tokensAt: options.tokensAt };
    // If this fails, so does the judging, which reports it.
    if (pool.hasThreads) pool.send('search', search).catch(() => {});
    const { earlier, full } = startingRegister(snapshot, options, log);
    const commit = snapshot.repository.findCommit('HEAD') ?? '';
    const paths = logicFiles(snapshot, config).filter((path) => !shard || shardOf(path, shard.count) === shard.index);
    const update = await updateRegister(
      earlier,
      profiles,
      { paths, commit, full, inScope: (path) => isUnder(path, scope) },
      log,
    );
    const { clusters, rejected, candidates, ...kept } = shard
      ? { clusters: [], rejected: [], candidates: 0 }
      : await findClusters(update.register, bench, log);
    const register = { ...update.register, ...kept };
    const types = options.withTypes ? await typeClusters(pool, sourceFilter(snapshot, config)) : undefined;
    const isKept =
      !options.readOnly &&
      !claude?.access.dryRun &&
      Boolean(earlier || shard || register.entries.length || register.scanErrors.length);
    const save = (state: Register): void => (isKept ? writeRegister(options.registerPath, state) : undefined);
    const batching = options.batch ? { waitSeconds: config.claude.batchWaitSeconds, save } : undefined;
    const deep =
      claude && !shard
        ? await (await import('./model/scan.js')).modelScan(snapshot, register, clusters, {
            claude,
            batching,
            breakTies: !options.noOpus,
          })
        : undefined;
    const found = [...(deep?.clusters ?? clusters), ...(types?.clusters ?? [])];
    const judging = pool.send('judge', { search, found, answering: answeringIn(register.entries) });
    const [judged] = await Promise.all([judging, (async () => save(register))()]);
    const scripts = register.entries.filter(({ file }) => languageOf(file) === 'javascript');
    return {
      version: 1,
      commit,
      clusters: withUniqueIds(judged).filter(({ members }) => members.some(({ file }) => isUnder(file, scope))),
      skipped: paths
        .flatMap((file) =>
          (register.files[file]?.skipped ?? []).map(
            (reason): Skipped => ({
              file,
              reason,
              cause: register.files[file]?.unauthored ? 'assumed-generated' : undefined,
            }),
          ),
        )
        .concat(deep?.skipped ?? []),
      model: claude?.report(),
      messages: [...messagesFor(earlier, update, scope), ...(deep?.messages ?? [])],
      stale: [...update.stale],
      stats: {
        files: paths.length,
        analysed: update.analysed.length,
        units: register.entries.length,
        scriptUnits: scripts.length,
        runnable: scripts.filter(({ answers }) => answers).length,
        candidates,
      },
      register,
      rejected: [...rejected, ...(types?.rejected ?? [])],
      declarations: types?.count ?? 0,
    };
  } finally {
    await pool.close();
  }
}
