import type { Codebase } from '@qvac/code/modules/codebase';
import { callFunction } from '@qvac/code/sandbox/call';
import { sampleArguments } from '@qvac/code/sandbox/samples';
import { sameResult } from '@qvac/code/sandbox/values';
import { Library } from '@qvac/code/units/library';
import { memoize } from '@qvac/core/collections';
import { outermostFunctionOf } from '../change/part.js';
import { type Mutant, textWith } from './mutants.js';

/** A call on which the code as it is and the broken code differ. */
export interface Difference {
  name: string;
  input: string;
  results: [asItIs: string, broken: string];
  /** Both return the same, and `results` are the arguments as the call leaves them. */
  isInArguments: boolean;
}

/** `none`: the sandbox runs the line, and no input tells the two apart. `unknown`: it cannot get to the line. */
export type Telling = Difference | 'none' | 'unknown';

const MEANINGLESS = /NaN|Infinity|\[object |undefined[^,\]} ]|"undefined|=>|function/;
const MAX_CHARS = 200;

/** The arguments, out of the sandbox's account of a call with all its digits. */
function argumentsIn(exact: string | undefined): string | undefined {
  const quoted = /"(?:[^"\\]|\\.)*"(?=\]$)/.exec(exact ?? '')?.[0];
  try {
    return JSON.stringify(JSON.parse(JSON.parse(quoted ?? ''))[1]).slice(1, -1);
  } catch {
    return undefined;
  }
}

/** Runs a function and its broken forms in the sandbox. */
export class Witnesses {
  constructor(private readonly head: Codebase) {}

  private readonly trialOf = memoize((key: string) => {
    const [path, name] = JSON.parse(key) as [string, string];
    const library = Library.of(this.head.snapshot);
    const inputs = sampleArguments(library, path, name)
      .map((input) => input.join(', '))
      .filter((input) => !MEANINGLESS.test(input) && input.length < MAX_CHARS);
    const run = async (on: Library): Promise<{ result?: string; args?: string }[]> => {
      const [plain, exact] = [
        await callFunction(on, path, name, inputs),
        await callFunction(on, path, name, inputs, 'as given'),
      ];
      return plain.map((result, n) => ({ result, args: argumentsIn(exact[n]) }));
    };
    return { inputs, run, asItIs: inputs.length ? run(library) : Promise.resolve([]) };
  });

  async tell(mutant: Mutant): Promise<Telling> {
    const { about, source } = mutant;
    if (!source.file.script) return 'unknown';
    const found = await this.difference(mutant, textWith(mutant));
    if (found) return found;
    const tripwire = about.isStatement ? 'throw new Error();' : '(() => { throw new Error(); })()';
    return (await this.difference(mutant, textWith({ ...mutant, start: about.start, end: about.end }, tripwire)))
      ? 'none'
      : 'unknown';
  }

  private async difference(mutant: Mutant, text: string): Promise<Difference | undefined> {
    const [{ path }, name = ''] = [mutant.source, outermostFunctionOf(mutant.about)?.name];
    const { inputs, run, asItIs } = this.trialOf(JSON.stringify([path, name]));
    const before = await asItIs;
    if (!before.some(({ result }) => result !== undefined)) return undefined;
    const after = await run(Library.of(this.head.snapshot.withText(path, text)));
    const differences = inputs.flatMap((input, n): Difference[] => {
      const [own, broken] = [before[n], after[n]];
      if (
        own?.result === undefined ||
        broken?.result === undefined ||
        MEANINGLESS.test(own.result) ||
        own.result.length > MAX_CHARS
      )
        return [];
      // A TypeError shows only that the input was of the wrong kind.
      if (own.result.startsWith('throw TypeError') && !mutant.about.text.includes('TypeError')) return [];
      if (!sameResult(own.result, broken.result))
        return [{ name, input, results: [own.result, broken.result], isInArguments: false }];
      return own.args && broken.args && !sameResult(own.args, broken.args) && !own.args.includes('null')
        ? [{ name, input, results: [own.args, broken.args], isInArguments: true }]
        : [];
    });
    const cost = ({ input, results, isInArguments }: Difference): number =>
      input.length + results[0].length + 50 * Number(isInArguments) + 20 * Number(/-\d|undefined|null/.test(input));
    return differences.sort((a, b) => cost(a) - cost(b))[0];
  }
}
