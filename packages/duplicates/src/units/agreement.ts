import { NO_RESULT } from '@qvac/code/sandbox/sandbox';
import { copyDepth, isThrow, sameResult, unmarked } from '@qvac/code/sandbox/values';

const EMPTY = /^(~|undefined|null|NaN|false|0|-1|""|\[\]|\{\}|\(\) => \{\}|-?Infinity)$/;
/** What code makes of a value of the wrong type. */
const GARBAGE = /NaN|\[object |undefined|=>/;

export const isTruth = (result: string): boolean => result === 'true' || result === 'false';

/** Whether a result says nothing about the code: a throw, an empty value, or the first input handed back, whole or letter by letter. */
export function isDull(result: string, input: string[], copier = false): boolean {
  const text = unmarked(result)
    .replace(/^~await( its input$|$)/, '~')
    .replace(/^~await /, '');
  if (text === input[0]) return !(copier && copyDepth(result));
  if (input[0]?.startsWith('"') && text.startsWith('["') && text.slice(1, -1).replaceAll('", "', '') === input[0])
    return true;
  return text === NO_RESULT || isThrow(text) || EMPTY.test(text) || GARBAGE.test(text);
}

export interface Agreement {
  /** The share of informative inputs on which the two agree. */
  share: number;
  agreed: number;
  /** How many different results they agreed on. */
  variety: number;
  /** Their results are true and false. */
  truths: boolean;
  /** The inputs on which both answer, differently. */
  differing: number[];
  /** The inputs that only one refuses, for each side. */
  refused: [number[], number[]];
}

export function agreementOf(inputs: string[][], a: string[], b: string[], copiers = false): Agreement {
  const found: Agreement = { share: 0, agreed: 0, variety: 0, truths: false, differing: [], refused: [[], []] };
  const results: string[] = [];
  let [against, falses] = [0, 0];
  for (const [n, input] of inputs.entries()) {
    const [x = NO_RESULT, y = NO_RESULT] = [a[n], b[n]];
    const informative = !isDull(x, input, copiers) || !isDull(y, input, copiers);
    if (x === NO_RESULT || y === NO_RESULT) continue;
    if (isThrow(x) !== isThrow(y)) found.refused[isThrow(x) ? 0 : 1].push(n);
    else if (!sameResult(x, y) || (copiers && copyDepth(x) !== copyDepth(y))) {
      found.differing.push(n);
      against += Number(informative);
    } else if (informative) results.push(unmarked(x));
    else falses += Number(x === 'false');
  }
  found.truths = results.length > 0 && results.every(isTruth);
  // Two tests that both nearly always pass agree by chance too, so the rarer answer is the one that counts.
  found.agreed = found.truths ? Math.min(results.length, falses) : results.length;
  found.share = found.agreed / (found.agreed + against || 1);
  found.variety = new Set(results).size;
  return found;
}
