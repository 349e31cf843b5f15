import { contrasts, ownName, sharedWords, tellingWords } from '../../units/names.js';
import type { Entry } from '../../units/profile.js';

const BITS_PER_OPERATION = 1.5;
/** Fields and calls are a repository's vocabulary. Numbers, strings and patterns are its rules. */
const MARK_SHARE: Record<string, number> = { n: 1, r: 1, s: 0.8, f: 0.6, c: 0.4 };

/** Weighs matches in bits: the more units there are, the more two must share before it is no accident. */
export class Weights {
  readonly needed: number;
  private readonly counts = new Map<string, number>();
  private readonly words = new Map<Entry, { name: string[]; all: string[] }>();
  private readonly total: number;

  /** `entries` has one unit of each form, so that a rule's own copies do not make its marks look common. */
  constructor(entries: Entry[]) {
    this.total = entries.length;
    this.needed = 1 + 1.6 * Math.log2(Math.max(entries.length, 16));
    for (const { marks } of entries) for (const mark of marks) this.counts.set(mark, (this.counts.get(mark) ?? 0) + 1);
  }

  count(mark: string): number {
    return this.counts.get(mark) ?? 1;
  }

  wordsOf(entry: Entry): { name: string[]; all: string[] } {
    const known = this.words.get(entry);
    if (known) return known;
    const { domainConcept, inputs } = entry.localDescription ?? entry.semanticDescription;
    const name = tellingWords(entry.kind === 'inline' ? domainConcept : ownName(entry.function));
    const words = { name, all: tellingWords(...name, ...inputs) };
    this.words.set(entry, words);
    return words;
  }

  /** What their code has in common, with boilerplate counting for little. Operations count in full only where they are the same ones. */
  ofCode(a: Entry, b: Entry, isAlike = true): number {
    const rarity = (mark: string): number =>
      Math.min(7, Math.max(0, Math.log2((this.total + 256) / this.count(mark)) - 2)) *
      (MARK_SHARE[mark.charAt(0)] ?? 0);
    const shared = a.marks.reduce((bits, mark) => bits + (b.marks.includes(mark) ? rarity(mark) : 0), 0);
    return (
      shared +
      BITS_PER_OPERATION * (isAlike ? Math.min(a.operations, b.operations) : 3) +
      (a.kind === 'function' && b.kind === 'function' ? 2 : 0)
    );
  }

  ofNames(a: Entry, b: Entry): number {
    const [first, second] = [this.wordsOf(a), this.wordsOf(b)];
    if (contrasts(first.name, second.name)) return 0;
    return (
      Math.min(6, 2 * sharedWords(first.all, second.all).length) +
      (a.kind === 'function' && b.kind === 'function'
        ? Math.min(6, 3 * sharedWords(first.name, second.name).length)
        : 0)
    );
  }
}
