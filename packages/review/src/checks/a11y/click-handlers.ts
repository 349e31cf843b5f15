import type { Check } from '../check.js';
import { type Element, exposedElements, hasAny, placeOfElement } from './elements.js';

const STATIC = /^(div|span|p|li|img|svg|i|td|tr|section|article|header|footer|h[1-6])$/;

/** A click from a control inside bubbles up, so a keyboard reaches the handler that way. */
const holdsControl = ({ children }: Element): boolean =>
  children.some(
    (child) =>
      /^(a|button|input|select|textarea|label|slot)$|Button|Link|Checkbox/.test(child.tag) || holdsControl(child),
  );

function isMouseOnly(element: Element): boolean {
  const { tag, attributes } = element;
  const handler = attributes.get('onclick');
  if (handler === undefined || !(STATIC.test(tag) || (tag === 'a' && !attributes.has('href')))) return false;
  // Shields and backdrops are not controls, and a list's items are often driven from the list.
  if (
    /stopPropagation|[fF]ocus\(/.test(handler) ||
    /backdrop|overlay|background|mask/i.test(attributes.get('classname') ?? attributes.get('class') ?? '') ||
    /option|menuitem|row|cell|treeitem|dialog/.test(attributes.get('role') ?? '')
  )
    return false;
  return !hasAny(element, 'onkeydown', 'onkeyup', 'onkeypress', 'contenteditable') && !holdsControl(element);
}

export const clickHandlers: Check = {
  rules: {
    'a11y/keyboard': {
      severity: 'medium',
      confidence: 85,
      summary: 'A click handler that a keyboard cannot reach (WCAG 2.2, 2.1.1).',
    },
  },
  roles: ['product'],
  inFile: (file) =>
    exposedElements(file)
      .filter(isMouseOnly)
      .map((element) => ({
        ...placeOfElement(element),
        rule: 'a11y/keyboard',
        message: `This \`${element.tag}\` answers a click but not the keyboard (WCAG 2.2, 2.1.1 Keyboard).`,
        fix: 'Use a `<button>`, or add `role`, `tabIndex` and a key handler.',
      })),
};
