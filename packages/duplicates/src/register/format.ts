import { compareText, isRecord } from '@qvac/core/collections';
import { sha256 } from '@qvac/core/text/digest';
import type { Verdict } from '../units/comparison.js';
import type { FileRecord } from '../units/file-record.js';
import { isTexts } from '../units/file-record.js';
import type { Entry } from '../units/profile.js';

export const REGISTER_FILE = 'computation-register.json';
export const FORMAT_VERSION = 1;
/** Raise this when tokens, units, forms, the battery or verdicts change. Older registers still open, and their files are analysed again. */
export const ANALYSIS_VERSION = 5;

export interface Register {
  version: number;
  analysisVersion: number;
  lastScanCommit: string;
  scanErrors: { file: string; error: string }[];
  entries: Entry[];
  files: Record<string, FileRecord>;
  /** By the ids of the two units. */
  comparisons: Record<string, Verdict>;
  witnesses: Record<string, string[] | null>;
  /** The model's answers, by a digest of the question. */
  answers: Record<string, unknown>;
  /** A Message Batch that is still running. */
  batch?: string;
}

export const emptyRegister = (): Register => ({
  version: FORMAT_VERSION,
  analysisVersion: ANALYSIS_VERSION,
  lastScanCommit: '',
  scanErrors: [],
  entries: [],
  files: {},
  comparisons: {},
  witnesses: {},
  answers: {},
});

export const byFileAndName = (a: Entry, b: Entry): number =>
  compareText(a.file, b.file) ||
  compareText(a.function, b.function) ||
  a.line - b.line ||
  b.endLine - a.endLine ||
  compareText(a.id, b.id);

/** Checked by hand: a schema library takes longer over a large register than the whole rescan may. */
export function isRegister(value: unknown): value is Register {
  if (!isRecord(value) || value.version !== FORMAT_VERSION || typeof value.lastScanCommit !== 'string') return false;
  const { entries, files, comparisons, witnesses, scanErrors } = value;
  if (
    !Array.isArray(entries) ||
    !Array.isArray(scanErrors) ||
    !isRecord(files) ||
    !isRecord(comparisons) ||
    !isRecord(witnesses) ||
    !isRecord(value.answers)
  )
    return false;
  const isEntry = (entry: Partial<Entry> | null): boolean =>
    !!entry &&
    isTexts([
      entry.file,
      entry.function,
      entry.id,
      entry.form,
      entry.outline,
      entry.layer,
      entry.semanticDescription?.domainConcept,
    ]) &&
    Object.hasOwn(files, entry.file as string) &&
    [entry.line, entry.endLine, entry.operations].every(Number.isInteger) &&
    [entry.marks, entry.calls, entry.answers ?? [], entry.semanticDescription?.inputs].every(isTexts);

  const isFile = (file: unknown): boolean =>
    isRecord(file) &&
    typeof file.blob === 'string' &&
    isTexts(file.skipped ?? []) &&
    Array.isArray(file.links ?? []) &&
    ((file.links ?? []) as unknown[]).every(isTexts) &&
    isTexts([file.memo ?? '', file.outline ?? '']);
  const isVerdict = (verdict: unknown): boolean =>
    typeof verdict === 'string' ||
    (isRecord(verdict) &&
      isTexts(verdict.differences) &&
      isTexts(verdict.evidence) &&
      typeof verdict.bits === 'number' &&
      (verdict.witness === undefined ||
        (isRecord(verdict.witness) &&
          [verdict.witness.results, verdict.witness.values, [verdict.witness.input]].every(isTexts) &&
          [0, 1].includes(verdict.witness.side as number))));
  return (
    entries.every(isEntry) &&
    scanErrors.every((item) => isTexts([item?.file, item?.error])) &&
    Object.values(files).every(isFile) &&
    Object.values(comparisons).every(isVerdict) &&
    Object.values(witnesses).every((item) => item === null || isTexts(item))
  );
}

/** Which of `count` shards a file belongs to, from 1. */
export const shardOf = (path: string, count: number): number =>
  (Number.parseInt(sha256(path).slice(0, 8), 16) % count) + 1;
