import { linesOf, type Node, stringOf } from '@qvac/code/javascript/nodes';
import type { Script } from '@qvac/code/javascript/script';
import type { SourceFile } from '@qvac/code/source-file';
import { lineFinder } from '@qvac/core/text/lines';
import { Parser } from 'htmlparser2';

/** An element of JSX, HTML, Vue or Svelte. Lines are those of its opening tag. */
export interface Element {
  tag: string;
  line: number;
  endLine: number;
  /** By lower-case name. A value that is computed is its source in braces. */
  attributes: Map<string, string>;
  /** It takes attributes that we cannot see. */
  spreads: boolean;
  /** It holds text, or an expression that may give some. */
  hasText: boolean;
  children: Element[];
  parent?: Element;
}

function fromJsx(script: Script): Element[] {
  const made = new Map<Node, Element>();
  for (const node of script.nodes('JSXElement')) {
    const { name, attributes } = node.openingElement;
    const pairs = attributes.flatMap((item): [string, string][] => {
      if (item.type !== 'JSXAttribute') return [];
      const value = item.value?.type === 'JSXExpressionContainer' ? item.value.expression : item.value;
      return [
        [script.source(item.name).toLowerCase(), value ? (stringOf(value) ?? `{${script.source(value)}}`) : 'true'],
      ];
    });
    const hasText = node.children.some((child) =>
      child.type === 'JSXText' ? child.value.trim() : child.type !== 'JSXElement',
    );
    made.set(node, {
      tag: script.source(name),
      ...linesOf(node.openingElement),
      attributes: new Map(pairs),
      spreads: pairs.length < attributes.length,
      hasText,
      children: [],
    });
  }
  for (const [node, element] of made) {
    let above = (node as { parent?: Node }).parent;
    while (above && !made.has(above)) above = (above as { parent?: Node }).parent;
    element.parent = above && made.get(above);
    element.parent?.children.push(element);
  }
  return [...made.values()];
}

function fromMarkup(original: string): Element[] {
  // An expression in braces may hold quotes and angle brackets that are not HTML's.
  const text = original.replace(/=\{(?:[^{}]|\{[^{}]*\})*\}/g, (code) => `="${code.slice(2, -1).replace(/"/g, "'")}"`);
  const lineAt = lineFinder(text);
  const elements: Element[] = [];
  let open: Element | undefined;
  const parser: Parser = new Parser(
    {
      onopentag(tag, given) {
        const names = Object.keys(given);
        const plain = (name: string): string =>
          name
            .toLowerCase()
            .replace(/^(v-bind:|:|bind:|\[(attr\.)?|\{)|[\]})]$/g, '')
            .replace(/^(@|v-on:|on:|\()/, 'on')
            .replace(/[.|].*/, '');
        const attributes = new Map(
          names.map((name) => [plain(name), `${/stop|self/.test(name) ? 'stopPropagation ' : ''}${given[name] ?? ''}`]),
        );
        const element: Element = {
          tag: /^[A-Z\d]+$/.test(tag) ? tag.toLowerCase() : tag,
          line: lineAt(parser.startIndex),
          endLine: lineAt(parser.endIndex),
          attributes,
          children: [],
          parent: open,
          spreads: names.some((name) => /^(v-bind$|\{\.\.\.|\{[{%]|<|th:)/.test(name)),
          hasText: names.some((name) => /^(v-text|v-html|x-text)|i18n/.test(name)),
        };
        open?.children.push(element);
        elements.push(element);
        open = element;
      },
      ontext(content) {
        if (open && content.trim()) open.hasText = true;
      },
      onclosetag() {
        open = open?.parent;
      },
    },
    { lowerCaseTags: false, lowerCaseAttributeNames: false, recognizeSelfClosing: true },
  );
  parser.end(text);
  return elements;
}

const known = new WeakMap<SourceFile, Element[]>();

const isHidden = (element: Element | undefined): boolean =>
  !!element &&
  (/true/.test(element.attributes.get('aria-hidden') ?? '') ||
    element.attributes.has('hidden') ||
    /display:\s*["']?none/.test(element.attributes.get('style') ?? '') ||
    isHidden(element.parent));

/** The elements of a file that assistive technology sees, and whose attributes are all in sight. */
export function exposedElements(file: SourceFile): Element[] {
  const all =
    known.get(file) ??
    (/\.(html?|vue|svelte)$/.test(file.path) ? fromMarkup(file.text) : file.script ? fromJsx(file.script) : []);
  known.set(file, all);
  return all.filter(
    (element) =>
      !element.spreads && !isHidden(element) && !/^(presentation|none)$/.test(element.attributes.get('role') ?? ''),
  );
}

export const hasAny = ({ attributes }: Element, ...names: string[]): boolean =>
  names.some((name) => attributes.has(name));
export const hasAriaName = (element: Element): boolean => hasAny(element, 'aria-label', 'aria-labelledby', 'title');

export const placeOfElement = ({
  tag,
  line,
  endLine,
  attributes,
}: Element): { line: number; endLine: number; key: string } => ({
  line,
  endLine,
  key: `${tag} ${['src', 'href', 'name', 'onclick']
    .map((name) => attributes.get(name) ?? '')
    .join()
    .replace(/[\s'";()]/g, '')}`,
});
