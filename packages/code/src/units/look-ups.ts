import { sum } from '@qvac/core/collections';
import type { Declaration, LoweredFile, LoweredFunction } from '../common-syntax/lowered.js';
import type { Neutral } from '../common-syntax/node.js';
import { sliceOf } from '../common-syntax/script-functions.js';

/**
 * Something that was asked about a file: a letter, then what it is about.
 *
 * - `n` what a top-level name is; `e` where an exported name comes from; `m` a class's method, as `Class method`
 * - `w` whether the file as a whole can be called; `>` the file that an import names; `*` which `export *` has a name
 */
export type Topic = `${'n' | 'e' | 'm' | 'w' | '>' | '*'}${string}`;

/** The topics that some work asked about, by file. While their answers stay the same, so does its result. */
export type Asked = Map<string, Set<Topic>>;

/** Whether the answer can change though the file does not. */
export const looksBeyond = (topic: Topic): boolean => topic.startsWith('>') || topic.startsWith('*');

/** A longer declaration is neither run nor folded into its callers. */
const MAX_DECLARATION_CHARS = 8000;
const isLarge = ({ start, end }: Neutral): boolean => end - start > MAX_DECLARATION_CHARS;

/** The statements that make a declaration, or undefined where they are too long. */
export function sourcesOf({ text }: LoweredFile, { value, source, setup = [] }: Declaration): string[] | undefined {
  if (isLarge(value)) return undefined;
  const parts = [source?.() ?? '', ...setup.map(({ start, end }) => sliceOf(text, start, end)())];
  return sum(parts.map(({ length }) => length)) > MAX_DECLARATION_CHARS ? undefined : parts;
}

const methods = new WeakMap<LoweredFile, Map<string, LoweredFunction>>();

/** By `Class method`. Of two with one name, the first counts. */
export function methodsIn(file: LoweredFile): Map<string, LoweredFunction> {
  let index = methods.get(file);
  if (!index) {
    const own = file.roots.filter(({ owner, outer }) => owner && !outer).reverse();
    index = new Map(own.map((method) => [`${method.owner} ${method.name}`, method]));
    methods.set(file, index);
  }
  return index;
}

export const isCallable = ({ exports, isCommonJs }: LoweredFile): boolean => isCommonJs && exports.has('default');

function declarationText(file: LoweredFile, declaration: Declaration): string {
  const { value, mutable, setup, source } = declaration;
  const head = `${value.kind} ${Boolean(mutable)} ${Boolean(setup)}`;
  // An edit inside a large class or function then concerns nothing that only names it. A table's rows are read one by one.
  if (isLarge(value) && !value.args.some(({ kind }) => kind === 'pair')) return head;
  const own = source?.() ?? file.text.slice(value.start, value.end);
  return [head, value.end - value.start, ...(sourcesOf(file, declaration)?.slice(1) ?? ['']), own].join('\0');
}

/** All that a unit can learn from a file on a topic that does not look beyond it. Empty where there is no such thing. */
export function answerIn(file: LoweredFile, topic: Topic): string {
  const subject = topic.slice(1);
  if (topic.startsWith('w')) return String(isCallable(file));
  if (topic.startsWith('e')) return JSON.stringify(file.exports.get(subject) ?? file.stars.length > 0);
  if (topic.startsWith('m')) {
    const code = methodsIn(file).get(subject)?.lambda;
    return code ? file.text.slice(code.start, code.end) : '';
  }
  const [origin, declaration] = [file.imports.get(subject), file.declarations.get(subject)];
  return (origin ? JSON.stringify(origin) : '') + (declaration ? declarationText(file, declaration) : '');
}
