import type { Body } from '@qvac/code/constraints/declaration';
import { TEXTS, TOKENS } from '@qvac/code/sandbox/battery';
import { runInSandbox } from '@qvac/code/sandbox/sandbox';
import { unique } from '@qvac/core/collections';
import type { Witness } from '@qvac/core/findings';
import { quotedValue } from '@qvac/core/text/evidence';
import type { Gap } from './fields.js';
import { neighboursOf, samplesOf } from './samples.js';

export type Pattern = Extract<Body, { kind: 'pattern' }>;

/** A repository's pattern may backtrack without end, so it runs in the sandbox. */
function accepts({ source, flags }: Pattern, texts: string[]): string[] {
  const results = runInSandbox(
    `const pattern = new RegExp(${JSON.stringify(source)}, ${JSON.stringify(flags)}); return (text) => pattern.test(text);`,
    texts.map((text) => JSON.stringify(text)),
  );
  return typeof results === 'string' ? [] : results;
}

/** What a pattern's strings look like, as `a-9` for `ABC-1234`. Patterns are compared only where these meet. */
export const silhouettesOf = ({ source, flags }: Pattern): string[] =>
  unique(
    samplesOf(source, flags).map((text) =>
      text
        .replace(/\p{L}+/gu, 'a')
        .replace(/\d+/g, '9')
        .replace(/[a9_]{2,}/g, 'w'),
    ),
  ).slice(0, 12);

/** How two patterns differ, or undefined where they are for different things. */
export function patternGaps(
  a: Pattern,
  b: Pattern,
  areNamedAlike: boolean,
): { gaps: Gap[]; witness?: Witness } | undefined {
  const own = [a, b].map(({ source, flags }) => samplesOf(source, flags)) as [string[], string[]];
  const ordinary = [...TEXTS, ...TOKENS];
  const texts = unique([
    ...own.flat(),
    ...own.flatMap((samples) => samples.slice(0, 6)).flatMap(neighboursOf),
    ...ordinary,
  ]);
  const results = [accepts(a, texts), accepts(b, texts)] as const;
  const takes = (side: number, text: string): boolean => results[side]?.[texts.indexOf(text)] === 'true';
  // A pattern that most text matches says too little to be a rule.
  if ([0, 1].some((side) => ordinary.filter((text) => takes(side, text)).length > ordinary.length / 3))
    return undefined;
  const shares = own
    .map((samples, side) => samples.filter((text) => takes(side, text)))
    .map((samples, side) => samples.filter((text) => takes(1 - side, text)).length / (samples.length || 1));
  if (areNamedAlike ? Math.max(...shares) < 0.5 : Math.max(...shares) < 0.9 || Math.min(...shares) < 0.3)
    return undefined;
  const shown = [0, 1].flatMap((side) => {
    const [text] = texts
      .filter((item, n) => takes(side, item) && results[1 - side]?.[n] === 'false')
      .sort((x, y) => x.length - y.length);
    return text === undefined ? [] : { side, input: JSON.stringify(text) };
  });
  const anchors = ({ source }: Pattern): string => `${source.startsWith('^')}${source.endsWith('$')}`;
  const loose = Number(anchors(a).length < anchors(b).length);
  const anchoring =
    anchors(a) === anchors(b) || !shown.length
      ? []
      : [
          {
            sentence: `{${loose}} is not anchored as {${1 - loose}} is, so it also matches inside longer text.`,
            narrower: 1 - loose,
          },
        ];
  return {
    gaps: [
      ...shown.map(({ side, input }) => ({
        sentence: `Only {${side}} accepts ${quotedValue(input)}.`,
        narrower: 1 - side,
      })),
      ...anchoring,
    ],
    witness: shown[0] && { input: shown[0].input, results: [String(shown[0].side === 0), String(shown[0].side === 1)] },
  };
}

export const testAll = (patterns: Pattern[], input: string): string[] =>
  patterns.map((pattern) => accepts(pattern, [JSON.parse(input)])[0] ?? '?');
