import type { Snapshot } from '@qvac/core/git/snapshot';
import { code, listOf } from '@qvac/core/text/words';
import type { Check } from '../check.js';
import { isUnderPolicy, policyOf } from './presets.js';
import { type Section, sectionsOf, withoutComments } from './sections.js';
import { isExempt, tagsOf } from './title.js';

const wordsIn = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

const isEmpty = (sections: Section[], n: number): boolean =>
  !wordsIn(sections[n]?.text ?? '') && (sections[n + 1]?.level ?? 0) <= (sections[n]?.level ?? 0);

const templateSections = (snapshot: Snapshot): Section[] =>
  snapshot
    .paths()
    .filter((path) => /^(\.github\/|docs\/)?pull_request_template(\/[^/]+)?\.md$/i.test(path))
    .flatMap((path) => sectionsOf(snapshot.read(path) ?? ''));

const CODE = String.raw`(\x60{3}|~~~)[^\n]*\n\s*[^\s\x60~]`;
const blockAfter = (word: string, synonym: string): RegExp =>
  new RegExp(
    `\\b${word}\\b(?:(?!\\b(?:before|after)\\b)[\\s\\S]){0,200}?${CODE}|(//|#)\\s*(${word}|${synonym})\\b|\\b${word}:`,
    'i',
  );
const NEEDS: Record<string, [string, RegExp[]]> = {
  bc: ['BEFORE and AFTER code blocks', [blockAfter('before', 'old'), blockAfter('after', 'new')]],
  api: ['a usage example in a code block', [new RegExp(CODE)]],
  mod: [
    'a list of Added, Updated or Removed models',
    [/\b(added|updated|removed)\b[^\n]*(:\**[ \t]*\w|\n+\s*([-*]\s+\S|```))/i],
  ],
};

export const description: Check = {
  rules: {
    'policy/body-section': {
      severity: 'medium',
      confidence: 95,
      summary: "The description lacks a required section, or one that the title's tag calls for.",
    },
    'policy/template-leftover': {
      severity: 'low',
      confidence: 95,
      summary: 'A section of the pull request template is left empty or unchanged.',
    },
  },
  *inChange(change) {
    const { config, range } = change;
    const { title = '', body } = change.proposal;
    const policy = policyOf(config);
    if (body === undefined || !isUnderPolicy(change) || (policy.title.style === 'qvac' && isExempt(title))) return;
    const sections = sectionsOf(body);
    for (const tag of policy.title.style === 'qvac' ? tagsOf(title) : []) {
      const [what, patterns] = Object.hasOwn(NEEDS, tag) ? (NEEDS[tag] ?? []) : [];
      if (patterns?.some((pattern) => !pattern.test(withoutComments(body))))
        yield {
          rule: 'policy/body-section',
          key: tag,
          message: `A \`[${tag}]\` change needs ${what} in its description.`,
          fix: 'Add that to the description.',
        };
    }
    for (const wanted of policy.requiredSections) {
      if (!sections.some(({ heading }, n) => wordsIn(heading).includes(wordsIn(wanted)) && !isEmpty(sections, n)))
        yield {
          rule: 'policy/body-section',
          key: wanted,
          message: `The description has no ${code(wanted)} section with text in it.`,
          fix: 'Add that section.',
        };
    }
    if (!policy.template) return;
    const template = templateSections(range.settings);
    const unchanged = ({ heading, text }: Section): boolean =>
      !!wordsIn(text) && template.some((other) => other.heading === heading && wordsIn(other.text) === wordsIn(text));
    const left = sections
      .filter((section, n) => isEmpty(sections, n) || unchanged(section))
      .map(({ heading }) => code(heading));
    if (left.length)
      yield {
        rule: 'policy/template-leftover',
        key: '',
        message: `The description leaves ${listOf(left)} unfilled.`,
        fix: 'Fill in the sections that apply, and delete the rest.',
      };
  },
};
