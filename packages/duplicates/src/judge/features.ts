import { languageOf } from '@qvac/code/files/language';
import { sum } from '@qvac/core/collections';
import { wordsOf } from '@qvac/core/text/words';
import type { Cluster, Member } from '../match/cluster.js';
import type { Alignment } from '../match/tokens/alignment.js';
import { areOpposites, driftIn } from '../match/tokens/drift.js';
import type { Span } from '../match/tokens/stream.js';
import { Part, placeOfSpan, type Vocabulary } from '../match/tokens/stream.js';
import { contrasts, ownName, sharedWords, tellingWords } from '../units/names.js';

/** What the judge knows of two copies. Each is a plain number, and counts are logarithms. */
export interface Features {
  /** The distinct calls and branches that both have. */
  sharedLogic: number;
  /** How rare the distinct words that they share are, in all. */
  sharedRarity: number;
  /** The same for each word, on average. Boilerplate is made of common words. */
  meanRarity: number;
  sharedLines: number;
  /** The share of lines that are the same in both. */
  identicalShare: number;
  longestIdenticalRun: number;
  sharedComment: number;
  /** A short copy shares a bound, a status or the like. */
  sharedLiteral: number;
  /** The share of lines that decide or loop. */
  branchShare: number;
  markupShare: number;
  /** The share of lines that only name a field, a parameter or a value. */
  listShare: number;
  /** Values that differ, for each line. Siblings have constants of their own. */
  ownValues: number;
  /** Calls and members that differ, for each line. */
  ownNames: number;
  /** A small difference inside a long copy. */
  drift: number;
  /** They differ as `min` and `max` do. */
  opposites: number;
  sameName: number;
  sameFile: number;
  /** How many copies there are, beyond two. */
  crowd: number;
  /** A copy is in an example, a script for developers, or another project's code that is kept here. */
  peripheral: number;
  /** The copies are in two languages, and so are more likely a mirror that must exist. */
  twoLanguages: number;
  /** How much more than chance the structure or behaviour shows. */
  strength: number;
  /** Structure or behaviour alone says that they differ a little, and their names have no word in common. */
  looseLead: number;
  /** They are one computation, names and order aside, or gave the same results when run. */
  sameRule: number;
  /** That holds of two whole functions, which one could replace. */
  wholeFunctions: number;
  /** They gave the same results when run, on inputs that tell. */
  ranAlike: number;
  /** There is an input on which they differ. */
  witness: number;
  oneLiner: number;
  declaration: number;
}

/** What is known of the cluster that a pair stands for, beside its text. */
export type Standing = Pick<Cluster, 'evidence' | 'witness' | 'relation' | 'confidence' | 'sharedValues'> & {
  members: Pick<Member, 'kind' | 'name'>[];
  copies: number;
};

const MARKUP = /^\s*(<\/?[\w>!]|\/?>|[:@#]?[\w.:-]+=["'{]|\{\{|\{%)/;
const LISTED =
  /^\s*((readonly |pub |private |public )?["'$.\w-]+\??\s*(:|=>|=(?!.*\())[^(]*|["'$.\w-]+,?|["'\w]+\??: (z|Yup|Joi)\..*|[A-Z]\w* +[\w*.[\]]+( +`.*`)?)\s*$/;
const COMMENT =
  /^\s*(\/\/|#\s|\/?\*|--\s|<!--|""")(?!.*(eslint|noqa|@ts-|biome-|prettier-|@param|@return|@throws|[Ll]icen[sc]e|[Cc]opyright))(.*\w+ \w+ \w+)/;
const PLAIN_VALUE = /^(-?[012]|"\w{0,2}")$/;
const SHORT_LINES = 8;

const linesIn = (span: Span): string[] => {
  const { line, endLine } = placeOfSpan(span);
  return span.stream
    .lines()
    .slice(line - 1, endLine)
    .map((text) => text.slice(0, 300));
};

/** For each line of the first span that has tokens: its text, and whether the second span has it whole. */
function rowsOf({
  spans: [{ stream, from, to }],
  partners,
  swaps,
}: Alignment): { text: string; isSame: boolean; branches: boolean }[] {
  const widened = new Set(
    swaps.flatMap(({ spans: [a, b] }) =>
      a.from === a.to && b.stream.lineOf[b.from] === b.stream.lineOf[b.from - 1]
        ? (stream.lineOf[a.from - 1] ?? 0)
        : [],
    ),
  );
  const rows = new Map<number, { text: string; isSame: boolean; branches: boolean }>();
  for (let at = from; at < to; at++) {
    const line = stream.lineOf[at] as number;
    const row = rows.get(line) ?? {
      text: stream.lines()[line - 1]?.slice(0, 300) ?? '',
      isSame: !widened.has(line),
      branches: false,
    };
    row.isSame &&= (partners[at - from] as number) >= 0;
    row.branches ||= stream.parts[at] === Part.branch;
    rows.set(line, row);
  }
  return [...rows.values()];
}

export function featuresOf(
  alignment: Alignment,
  { evidence, witness, members, copies, relation, confidence, sharedValues = [] }: Standing,
  vocabulary: Vocabulary,
): Features {
  const { spans, partners, swaps } = alignment;
  const [a, b] = spans;
  const shared = new Map<number, number>();
  let [run, longest, branches] = [0, 0, 0];
  for (let n = 0; n < partners.length; n++) {
    const partner = partners[n] as number;
    run = partner < 0 ? 0 : partner === (partners[n - 1] ?? -2) + 1 ? run + 1 : 1;
    longest = Math.max(longest, run);
    const part = a.stream.parts[a.from + n] as number;
    if (partner >= 0 && part >= Part.local) shared.set(a.stream.words[a.from + n] as number, part);
    if (partner >= 0 && part === Part.branch) branches++;
  }
  const sharedAs = (part: number): number[] => [...shared].flatMap(([word, own]) => (own === part ? word : []));
  const rarity = sum([...shared.keys()].map((word) => vocabulary.rarity(word)));
  const rows = rowsOf(alignment);
  const shareOf = (test: (row: (typeof rows)[number]) => boolean): number =>
    rows.filter(test).length / (rows.length || 1);
  const differing = (...parts: number[]): number =>
    swaps.filter((swap) =>
      swap.spans.every(({ stream, from, to }) => stream.parts.subarray(from, to).some((part) => parts.includes(part))),
    ).length;
  const comments = new Set(linesIn(b).map((text) => text.trim()));
  const lengthShare = Math.min(1, (a.to - a.from) / (b.to - b.from || 1));
  const [first = '', second = ''] = members.map(({ name }) => ownName(name));
  const isDeclaration = members[0]?.kind === 'type';
  return {
    sharedLogic: Math.log1p(sharedAs(Part.call).length + Math.min(branches, 12)),
    sharedRarity: Math.log1p(rarity / 10),
    meanRarity: rarity / (shared.size || 1) / Math.max(1, vocabulary.rarity(0)),
    sharedLines: Math.log1p(rows.length),
    identicalShare: shareOf(({ isSame }) => isSame) * lengthShare,
    longestIdenticalRun: Math.log1p(longest / 10),
    sharedComment: Number(linesIn(a).some((text) => COMMENT.test(text) && comments.has(text.trim()))),
    sharedLiteral:
      Number(rows.length <= SHORT_LINES && sharedValues.length > 0) ||
      Number(
        rows.length <= SHORT_LINES &&
          sharedAs(Part.value).some(
            (word) =>
              !PLAIN_VALUE.test(vocabulary.texts[word] ?? '') && vocabulary.rarity(word) > vocabulary.rarity(0) - 3,
          ),
      ),
    branchShare: shareOf((row) => row.branches),
    markupShare: shareOf(({ text }) => MARKUP.test(text)),
    listShare: isDeclaration ? 0 : shareOf(({ text }) => LISTED.test(text)),
    ownValues: Math.min(1, differing(Part.value, Part.prose) / (rows.length || 1)),
    ownNames: Math.min(1, differing(Part.name, Part.call) / (rows.length || 1)),
    drift: Number(driftIn(alignment).length > 0),
    opposites: Number(areOpposites(alignment, vocabulary) || contrasts(wordsOf(first), wordsOf(second))),
    sameName: Number(first === second && a.stream !== b.stream && !first.includes('.')),
    sameFile: Number(a.stream === b.stream),
    crowd: Math.log(copies - 1),
    peripheral: Number(spans.some(({ stream }) => stream.isPeripheral)),
    twoLanguages: Number(languageOf(a.stream.path) !== languageOf(b.stream.path)),
    strength: confidence && Math.max(0, confidence - 60) / 40,
    looseLead: Number(
      relation !== 'same' &&
        !evidence.includes('tokens') &&
        first !== second &&
        !sharedWords(tellingWords(first), tellingWords(second)).length,
    ),
    sameRule: Number(!isDeclaration && evidence.some((kind) => kind !== 'tokens')),
    wholeFunctions: Number(members.every(({ kind }) => kind === 'function')),
    ranAlike: Number(!isDeclaration && evidence.includes('behaviour')),
    witness: Number(Boolean(witness)),
    oneLiner: Number(rows.length <= 2),
    declaration: Number(isDeclaration),
  };
}
