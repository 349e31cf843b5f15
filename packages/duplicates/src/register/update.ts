import { Resolver } from '@qvac/code/modules/resolver';
import type { Link } from '@qvac/code/units/library';
import { compareText, groupBy } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Log } from '@qvac/core/log';
import { digest } from '@qvac/core/text/digest';
import type { Analysis } from '../units/analyse.js';
import type { FileRecord } from '../units/file-record.js';
import { ANALYSIS_VERSION, byFileAndName, emptyRegister, type Register } from './format.js';
import { inheritingFrom } from './inherit.js';
import type { Profiles } from './profiles.js';

export interface UpdateOptions {
  /** Every file that belongs in the register. */
  paths: string[];
  /** The files to bring up to date. The others keep their records, and so still show as changed to the next scan. */
  inScope?(path: string): boolean;
  /** Analyse again even what has not changed. */
  full?: boolean;
  commit: string;
}

export interface Update {
  register: Register;
  analysed: string[];
  removed: string[];
  /** Files outside the scope that have changed since they were scanned. */
  stale: Set<string>;
}

/** Where a file's imports lead now, and what is there. */
function linkDigester(snapshot: Snapshot): (links: Link[]) => string {
  const resolver = new Resolver(snapshot);
  return (links) =>
    digest(
      ...links
        .map(([from, source]) => resolver.target(from, source) ?? '')
        .map((path) => `${path} ${snapshot.blobOf(path)}`),
    );
}

/** Brings a register up to date by content: a file is looked at again if it, or any file that its units use, has changed. */
export async function updateRegister(
  earlier: Register | undefined,
  profiles: Profiles,
  options: UpdateOptions,
  log: Log,
): Promise<Update> {
  const { paths, inScope = () => true, full, commit } = options;
  const { snapshot } = profiles.pool;
  const isUsable = earlier?.analysisVersion === ANALYSIS_VERSION;
  const before = earlier ?? emptyRegister();
  const { blobOf } = snapshot;
  const digestLinks = linkDigester(snapshot);
  const isCurrent = (path: string): boolean => {
    const record = before.files[path];
    return (
      isUsable &&
      record !== undefined &&
      record.blob === blobOf(path) &&
      (!record.links || record.linked === digestLinks(record.links))
    );
  };
  const failed = new Set(before.scanErrors.map(({ file }) => file));
  const analysed = paths.filter(
    (path) => (inScope(path) || (!isUsable && before.files[path])) && (full || failed.has(path) || !isCurrent(path)),
  );
  for (const [path, { outline }] of isUsable && !full ? Object.entries(before.files) : [])
    if (outline) profiles.pool.outlines.set(path, outline);
  const fresh = new Set(analysed);
  const oldEntries = groupBy(before.entries, ({ file }) => file);
  let done = 0;
  const analyses = await profiles.pool.run(
    'analyse',
    analysed.map((path) => {
      const record = isUsable && !full ? before.files[path] : undefined;
      return { path, earlier: record && { record, entries: oldEntries.get(path) ?? [] } };
    }),
    (analysis) => {
      profiles.add(analysis.profiles);
      log.progress(`Annotating [${++done}/${analysed.length}] ${analysis.path}`, done, analysed.length);
    },
  );
  const kept = new Set(paths.filter((path) => !fresh.has(path) && before.files[path]));
  const recordOf = ({
    path,
    links,
    memo,
    outline,
    infrastructureImports,
    skipped,
    unauthored,
  }: Analysis): FileRecord => ({
    blob: blobOf(path),
    ...(links.length > 0 && { links, linked: digestLinks(links) }),
    ...(infrastructureImports > 0 && { infrastructureImports }),
    ...(skipped.length > 0 && { skipped }),
    ...(unauthored && { unauthored }),
    ...(memo && { memo }),
    ...(outline && { outline }),
  });
  const newEntries = analyses
    .flatMap(({ entries }) => entries)
    .map((entry) => ({ ...entry, commitHash: commit }))
    .map(inheritingFrom(before));
  const register: Register = {
    ...(isUsable && !full ? before : emptyRegister()),
    lastScanCommit: commit,
    answers: before.answers,
    batch: before.batch,
    scanErrors: [
      ...before.scanErrors.filter(({ file }) => kept.has(file)),
      ...analyses.filter((item) => item.failed).map(({ path, skipped }) => ({ file: path, error: String(skipped) })),
    ].sort((a, b) => compareText(a.file, b.file)),
    entries: [...before.entries.filter(({ file }) => kept.has(file)), ...newEntries].sort(byFileAndName),
    files: Object.fromEntries([
      ...[...kept].map((path) => [path, before.files[path]]),
      ...analyses.map((analysis) => [analysis.path, recordOf(analysis)]),
    ]),
  };
  return {
    register,
    analysed,
    removed: Object.keys(before.files).filter((path) => !kept.has(path) && !fresh.has(path)),
    stale: new Set([...kept].filter((path) => !inScope(path) && !isCurrent(path))),
  };
}

/** Joins the registers of several shards. Where two hold a file, the later one wins. */
export function mergeRegisters(parts: Register[]): Register {
  const usable = parts.filter(({ analysisVersion }) => analysisVersion === ANALYSIS_VERSION);
  const owners = new Map(
    usable.flatMap((part) => Object.keys(part.files).map((path): [string, Register] => [path, part])),
  );
  const merged = <K extends 'files' | 'comparisons' | 'witnesses'>(key: K): Register[K] =>
    Object.assign({}, ...usable.map((part) => part[key]));
  return {
    ...emptyRegister(),
    lastScanCommit: usable.at(-1)?.lastScanCommit ?? '',
    files: merged('files'),
    comparisons: merged('comparisons'),
    witnesses: merged('witnesses'),
    // What was paid for holds under any analysis.
    answers: Object.assign({}, ...parts.map(({ answers }) => answers)),
    batch: parts.find(({ batch }) => batch)?.batch,
    entries: usable.flatMap((part) => part.entries.filter(({ file }) => owners.get(file) === part)),
    scanErrors: usable.flatMap((part) => part.scanErrors.filter(({ file }) => owners.get(file) === part)),
  };
}
