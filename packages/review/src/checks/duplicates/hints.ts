import { declaredShape, TYPE_DECLARATIONS } from '@qvac/code/common-syntax/typescript-shapes';
import { languageOf } from '@qvac/code/files/language';
import {
  calledName,
  FUNCTIONS,
  findAll,
  functionName,
  linesOf,
  type Node,
  parentOf,
  stringOf,
} from '@qvac/code/javascript/nodes';
import { bindingAt } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import { originOf } from '@qvac/code/modules/script-imports';
import { unique, uniqueBy } from '@qvac/core/collections';
import type { Hints } from '@qvac/duplicates/change/behaviour';
import type { Change } from '../../change/change.js';
import { isAdded } from '../consistency/places.js';

const MAX_FILES = 10;
const MAX_CALLS = 30;

const isWrittenOut = (node: Node): boolean =>
  !findAll(
    node,
    (part) =>
      !/Literal$|^(Array|Object|Unary)Expression$|^(ObjectProperty|TemplateElement)$/.test(part.type) &&
      !(part.type === 'Identifier' && (part.name === 'undefined' || (parentOf(part) as { key?: Node }).key === part)),
  ).length;

/** The members of a union of strings that another file declares. */
function importedMembers(script: Script, type: string, { head }: Change): string[] {
  const binding = bindingAt(script.program, type);
  const origin = binding && originOf(binding);
  const target = origin && head.target(script.path, origin.source);
  const found = target ? head.lookUp(target, origin.name) : undefined;
  const home = typeof found === 'object' ? head.file(found.file)?.script : undefined;
  const declaration =
    typeof found === 'object' && home?.nodes(...TYPE_DECLARATIONS).find(({ id }) => id.name === found.name);
  const shape = home && declaration ? declaredShape(home, declaration) : undefined;
  return shape?.closed ? shape.literals.filter((value) => typeof value === 'string') : [];
}

/** What the code around a changed file shows of the values that its functions get. */
export const hintsFor = (path: string, change: Change): Hints => ({
  membersFor(name, parameter) {
    const script = change.head.file(path)?.script;
    if (!script) return [];
    const typeOf = (holder: (typeof holders)[number]): string | undefined => {
      const found = holder.params.find((item) => item.type === 'Identifier' && item.name === parameter);
      return found && script.source(found).slice(parameter.length).replace(/^\W+/, '');
    };
    const holders = script.nodes(...FUNCTIONS);
    const own = holders.find((holder) => functionName(holder) === name);
    const type = own && typeOf(own);
    const declared = type ? importedMembers(script, type, change) : [];
    if (declared.length || type === undefined) return declared;
    // Neighbours that take the same parameter compare it with other members of its set.
    const compared = holders
      .filter((holder) => holder !== own && typeOf(holder) === type)
      .flatMap((holder) =>
        findAll(
          holder,
          (node) => node.type === 'BinaryExpression' && node.left.type === 'Identifier' && node.left.name === parameter,
        ),
      );
    return unique(compared.flatMap((node) => (node.type === 'BinaryExpression' && stringOf(node.right)) || []));
  },

  callsOf(name) {
    const { head, words } = change;
    const files = /^\w+$/.test(name)
      ? words()
          .filesWith(name)
          .filter(
            (file) =>
              languageOf(file) === 'javascript' &&
              new RegExp(`\\b${name}\\(\\s*[-\\d'"\`[{)tfnu]`).test(words().text(file)),
          )
      : [];
    const reachesIt = (file: string): boolean =>
      file === path ||
      (head.module(file)?.imports ?? []).some((item) => {
        const found = item.name === name && head.lookUp(head.target(file, item.source) ?? '', name);
        return typeof found === 'object' && found.file === path;
      });
    const calls = files
      .slice(0, MAX_FILES)
      .filter(reachesIt)
      .flatMap((file) => {
        const script = head.file(file)?.script;
        return (script?.nodes('CallExpression') ?? [])
          .filter(
            (call) =>
              calledName(call) === name &&
              call.arguments.every(isWrittenOut) &&
              !isAdded(change, { file, ...linesOf(call) }),
          )
          .map((call) => ({
            args: call.arguments.map((item) => script?.source(item)).join(', '),
            place: { file, ...linesOf(call) },
          }));
      });
    return uniqueBy(calls, ({ args }) => args).slice(0, MAX_CALLS);
  },
});
