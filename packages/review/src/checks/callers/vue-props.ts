import type { Callable, Parameter } from '@qvac/code/calls/callable';
import { calledName, isCall, keyOf, linesOf, type Node, parentOf, stringOf } from '@qvac/code/javascript/nodes';
import type { SourceFile } from '@qvac/code/source-file';
import { lineFinder } from '@qvac/core/text/lines';
import { wordsOf } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import { stemOf } from '../consistency/places.js';
import type { CallSite } from './call-sites.js';

const camel = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** A Vue component as a function of its props. */
export function componentIn({ script, path }: SourceFile): Callable[] {
  const macro = script?.nodes('CallExpression').find((call) => calledName(call) === 'defineProps');
  const option = script
    ?.nodes('ObjectProperty')
    .find(
      (item) =>
        keyOf(item) === 'props' &&
        /^(ExportDefaultDeclaration|CallExpression)$/.test(parentOf(parentOf(item) as Node)?.type ?? ''),
    );
  const list =
    macro?.arguments[0] ?? (macro?.typeParameters as { params?: Node[] } | undefined)?.params?.[0] ?? option?.value;
  if (!script || !list || !path.endsWith('.vue')) return [];
  const items =
    list.type === 'ObjectExpression'
      ? list.properties
      : list.type === 'ArrayExpression'
        ? list.elements
        : list.type === 'TSTypeLiteral'
          ? list.members
          : [];
  const keys = items.flatMap((item): Parameter[] => {
    const isTyped = item?.type === 'TSPropertySignature' && !item.optional && !isCall(parentOf(macro as Node));
    const isRequired =
      item !== null &&
      (isTyped || /\brequired:\s*true/.test(script.source(item))) &&
      !/\b[bB]oolean\b|\bdefault\b/.test(script.source(item));
    return item
      ? [
          {
            name: camel(keyOf(item) ?? stringOf(item) ?? ''),
            kind: item.type === 'SpreadElement' ? 'keywords' : 'keyword',
            isRequired,
            isTested: false,
          },
        ]
      : [];
  });
  const props: Parameter = { name: '{…}', kind: 'positional', isRequired: false, isTested: false, keys };
  return [{ name: stemOf(path), ...linesOf(list), parameters: [props], isAsync: false, isWrapped: false }];
}

/** The tags that use a component, where no other has its name. */
export function tagsOf({ name }: Callable, { words }: Change): CallSite[] {
  const components = words()
    .paths()
    .filter((path) => path.endsWith('.vue'));
  if (components.filter((path) => stemOf(path) === name).length > 1) return [];
  const tag = new RegExp(String.raw`<${wordsOf(name).join('-?')}(?=[\s/>])((?:[^>"']|"[^"]*"|'[^']*')*)>`, 'gi');
  return components.flatMap((file) => {
    const text = words().text(file);
    return [...text.matchAll(tag)].map(({ 0: whole, 1: attributes = '', index }) => {
      const names: string[] = attributes.replace(/"[^"]*"|'[^']*'/g, '').match(/[^\s=/]+/g) ?? [];
      const keys = names.flatMap((item) =>
        /^v-model(\.|$)/.test(item) ? ['value', 'modelValue'] : camel(item.replace(/^(v-bind|v-model)?:|\..*/g, '')),
      );
      const lineAt = lineFinder(text);
      return {
        file,
        name,
        line: lineAt(index),
        endLine: lineAt(index + whole.length),
        start: index,
        args: [{ text: keys.join(), keys }],
        spreads: names.includes('v-bind'),
        needsValue: false,
      };
    });
  });
}
