import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { writeAtomically } from '@qvac/core/files/write';
import { ANALYSIS_VERSION } from '../../register/format.js';
import type { Tokens, Vocabulary } from './stream.js';

/** What is kept of a file. With it, the file need not be opened until a copy is found in it. */
export interface KeptFile extends Tokens {
  blob: string;
  hasBanner: boolean;
}

interface Stored {
  version: number;
  texts: string[];
  files: Map<string, KeptFile>;
}

/** With fewer files than this to read, writing the cache takes longer than it saves. */
const WORTH_KEEPING = 100;

function storedAt(path: string): Stored | undefined {
  try {
    const stored: Stored = deserialize(readFileSync(path));
    return stored.version === ANALYSIS_VERSION && stored.files instanceof Map ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** The tokens of the files that an earlier run read. It only saves time, so one that cannot be read or written is done without. */
export class TokenCache {
  private readonly stored: Stored | undefined;
  /** For each stored word, its number in this run. Words are numbered as they are met, as they would be with no cache. */
  private readonly numbers: Int32Array;
  private readonly files = new Map<string, KeptFile>();
  private fresh = 0;

  constructor(
    private readonly path: string | undefined,
    private readonly vocabulary: Vocabulary,
  ) {
    this.stored = path ? storedAt(path) : undefined;
    this.numbers = new Int32Array(this.stored?.texts.length ?? 0);
  }

  take(path: string, blob: string): KeptFile | undefined {
    const { stored, numbers, vocabulary } = this;
    const file = stored?.files.get(path);
    if (!stored || file?.blob !== blob) return undefined;
    const words = new Int32Array(file.words.length);
    for (let at = 0; at < words.length; at++) {
      const old = file.words[at] as number;
      numbers[old] ||= vocabulary.numberOf(stored.texts[old] as string);
      words[at] = numbers[old] as number;
    }
    const renumbered = { ...file, words };
    this.files.set(path, renumbered);
    return renumbered;
  }

  has(path: string, blob: string): boolean {
    return this.stored?.files.get(path)?.blob === blob;
  }

  add(path: string, { words, lineOf, parts }: Tokens, about: Omit<KeptFile, keyof Tokens>): void {
    this.files.set(path, { words, lineOf, parts, ...about });
    this.fresh++;
  }

  save(): void {
    const { path, files, vocabulary } = this;
    if (!path || this.fresh < WORTH_KEEPING) return;
    try {
      writeAtomically(path, serialize({ version: ANALYSIS_VERSION, texts: vocabulary.texts, files } satisfies Stored));
    } catch {
      // The next run reads the files again.
    }
  }
}
