import type { Check } from '../check.js';
import { exposedElements, hasAny, hasAriaName, placeOfElement } from './elements.js';

export const imageText: Check = {
  rules: {
    'a11y/image-text': {
      severity: 'medium',
      confidence: 95,
      summary: 'An image has no text alternative (WCAG 2.2, 1.1.1).',
    },
  },
  roles: ['product'],
  *inFile(file) {
    for (const element of exposedElements(file)) {
      const isImage =
        element.tag === 'img' ||
        element.tag === 'area' ||
        (element.tag === 'input' && element.attributes.get('type') === 'image');
      if (!isImage || hasAny(element, 'alt') || hasAriaName(element)) continue;
      yield {
        ...placeOfElement(element),
        rule: 'a11y/image-text',
        message:
          'This image has no text alternative, so a screen reader reads out its file name (WCAG 2.2, 1.1.1 Non-text Content).',
        fix: 'Add an `alt` that says what it shows, or `alt=""` if it is decoration.',
      };
    }
  },
};
