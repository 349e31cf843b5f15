import type { LoweredFile } from '@qvac/code/common-syntax/lowered';
import { hashText } from '@qvac/code/normal-form/terms';
import type { Library, Link } from '@qvac/code/units/library';
import { type Asked, looksBeyond, type Topic } from '@qvac/code/units/look-ups';
import { compareText, groupBy, memoize, uniqueBy } from '@qvac/core/collections';
import { parseJson } from '@qvac/core/text/json';
import { isTexts } from './file-record.js';

/** What a file's functions were made from, so that the next scan analyses only those that an edit concerns. */
type Memo = [
  /** For each file that was asked: its path, the start of its blob id, and then `answer topic` for each fact. */
  reads: string[][],
  /** For each outermost function: `origin line`, and then the position of each of its facts among all those in `reads`. */
  functions: string[],
];

const isMemo = (value: unknown): value is Memo =>
  Array.isArray(value) && Array.isArray(value[0]) && value[0].every(isTexts) && isTexts(value[1]);

export interface Fact {
  path: string;
  topic: Topic;
  /** A hash. */
  answer: string;
}

/** One function's analysis depends on its `origin` and its facts, and on nothing else. */
export interface Basis {
  /** Empty where the analysis must not be used again. */
  origin: string;
  line: number;
  facts: Fact[];
}

const BLOB_CHARS = 16;
const hashOf = (text: string): string => text && hashText(text).toString(36);

/** For each outermost function of a script, a hash of all that its lowering depends on. */
export function originsIn({ roots, types, text }: LoweredFile): string[] {
  const around = hashOf(types.join('\0'));
  const seen = new Map<string, number>();
  return roots.map(({ name, owner, isModule, lambda }) => {
    const hash = hashOf(
      [around, owner, name, hashOf(isModule ? text : text.slice(lambda.start, lambda.end))].join('\0'),
    );
    const twins = seen.get(hash) ?? 0;
    seen.set(hash, twins + 1);
    return twins ? `${hash}-${twins}` : hash;
  });
}

/** Answers topics about one revision, each once, and checks the answers that an earlier scan got. */
export class Facts {
  private readonly about = memoize((_path: string) => new Map<Topic, Fact>());

  constructor(private readonly library: Library) {}

  of(asked: Asked): Fact[] {
    const facts: Fact[] = [];
    for (const [path, topics] of asked) for (const topic of topics) facts.push(this.now(path, topic));
    return facts;
  }

  /** The functions of a memo, each with its facts if all of them still hold. Files that have not changed are not opened. */
  recall(text: string): Map<string, () => Basis | undefined> | undefined {
    const memo = parseJson(text);
    if (!isMemo(memo)) return undefined;
    const [reads, functions] = memo;
    const checks = reads.flatMap(([path = '', blob, ...rows]) => {
      const isSame = blob === this.blobOf(path);
      return rows.map((row) => () => {
        const gap = row.indexOf(' ');
        const [answer, topic] = [row.slice(0, gap), row.slice(gap + 1) as Topic];
        const fact = isSame && !looksBeyond(topic) ? { path, topic, answer } : this.now(path, topic);
        return fact.answer === answer ? fact : undefined;
      });
    });
    const checked = memoize((position: string) => checks[Number(position)]?.());
    return new Map(
      functions.map((row) => {
        const [origin = '', line, ...positions] = row.split(' ');
        const basis = (): Basis | undefined =>
          origin && positions.every(checked)
            ? { origin, line: Number(line), facts: positions.map(checked) as Fact[] }
            : undefined;
        return [origin, basis];
      }),
    );
  }

  /** What to keep in the register. It is the same however the facts were come by. */
  keep(bases: Basis[]): { memo: string; links: Link[] } {
    const all = new Set(bases.flatMap(({ facts }) => facts));
    const byFile = [...groupBy(all, ({ path }) => path)].sort(([a], [b]) => compareText(a, b));
    const positions = new Map<Fact, number>();
    const links: Link[] = [];
    let count = 0;
    const reads = byFile.map(([path, facts]) => {
      const row = [path, this.blobOf(path)];
      let last: Topic | undefined;
      for (const fact of facts.sort((a, b) => compareText(a.topic, b.topic))) {
        if (fact.topic !== last) {
          last = fact.topic;
          count++;
          row.push(`${fact.answer} ${last}`);
          if (looksBeyond(last)) links.push(...this.library.linksFor(path, last));
        }
        positions.set(fact, count - 1);
      }
      return row;
    });
    const functions = bases.map(({ origin, line, facts }) =>
      [origin, line, ...facts.map((fact) => positions.get(fact) as number).sort((a, b) => a - b)].join(' '),
    );
    const keyOf = (link: Link): string => link.join('\0');
    return {
      memo: JSON.stringify([reads, functions] satisfies Memo),
      links: uniqueBy(links, keyOf).sort((a, b) => compareText(keyOf(a), keyOf(b))),
    };
  }

  private blobOf(path: string): string {
    return this.library.resolver.snapshot.blobOf(path).slice(0, BLOB_CHARS);
  }

  private now(path: string, topic: Topic): Fact {
    const known = this.about(path);
    let fact = known.get(topic);
    if (!fact) {
      fact = { path, topic, answer: hashOf(this.library.answer(path, topic)) };
      known.set(topic, fact);
    }
    return fact;
  }
}
