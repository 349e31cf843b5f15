import type { Check } from '../check.js';
import { type Element, exposedElements, hasAny, hasAriaName, placeOfElement } from './elements.js';

const isIcon = (tag: string): boolean => /^Icon|Icon$/.test(tag);
const isComponent = (tag: string): boolean => /^[A-Z]|[.-]|^slot$/.test(tag);

/** A component may render text, so only icons are known to give none. An image with no `alt` has a finding of its own. */
function isNamed(element: Element): boolean {
  if (
    element.hasText ||
    element.spreads ||
    hasAriaName(element) ||
    hasAny(element, 'children', 'dangerouslysetinnerhtml')
  )
    return true;
  if (element.tag === 'img') return element.attributes.get('alt') !== '';
  return (isComponent(element.tag) && !isIcon(element.tag)) || element.children.some(isNamed);
}

/** A label, or a component such as `Field` or `Tooltip`, may name what it wraps. */
const isWrapped = ({ parent }: Element, depth = 0): boolean =>
  !!parent && (parent.tag === 'label' || (depth < 2 && isComponent(parent.tag)) || isWrapped(parent, depth + 1));

function lacksName(element: Element): boolean {
  const { tag, attributes } = element;
  if (tag === 'button' || (tag === 'a' && attributes.has('href'))) return !isNamed(element) && !isWrapped(element, 1);
  if (
    !/^(input|select|textarea)$/.test(tag) ||
    /^(hidden|submit|reset|button|image|file|\{.*)$/.test(attributes.get('type') ?? '')
  )
    return false;
  return !hasAriaName(element) && !hasAny(element, 'id', 'placeholder') && !isWrapped(element);
}

export const controlNames: Check = {
  rules: {
    'a11y/control-name': {
      severity: 'medium',
      confidence: 85,
      summary: 'A button, link or field has no accessible name (WCAG 2.2, 4.1.2).',
    },
  },
  roles: ['product'],
  inFile: (file) =>
    exposedElements(file)
      .filter(lacksName)
      .map((element) => ({
        ...placeOfElement(element),
        rule: 'a11y/control-name',
        message: `This \`${element.tag}\` has no name, so a screen reader cannot say what it is for (WCAG 2.2, 4.1.2 Name, Role, Value).`,
        fix: 'Give it visible text, a `<label>`, or an `aria-label`.',
      })),
};
