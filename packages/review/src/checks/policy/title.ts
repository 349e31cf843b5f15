import { code, codeList } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { isUnderPolicy, type Policy, policyOf } from './presets.js';
import { apiChangeOf } from './public-api.js';

const PREFIXES = {
  qvac: ['feat', 'fix', 'doc', 'test', 'chore', 'infra'],
  conventional: ['feat', 'fix', 'docs', 'style', 'refactor', 'perf', 'test', 'build', 'ci', 'chore', 'revert'],
};
const TAGS = ['api', 'bc', 'mod', 'notask', 'skiplog'];

const quoted = (words: string[]): string => codeList(words, 12);

/** The tags before a title's colon. */
export const tagsOf = (title: string): string[] =>
  [...(title.split(':')[0] ?? '').matchAll(/\[([^\]]*)\]/g)].flatMap((match) => (match[1] as string).split(/[,|\s]+/));

/** Merges, reverts, releases and bare versions need not follow the `qvac` grammar. */
export const isExempt = (title: string): boolean =>
  /^(Merge|Revert|squash!|(release\(.+\):\s+)?v?\d+\.\d+\.\d+)/.test(title.trim());

function qvacProblem(title: string, { ticket, prefixes = PREFIXES.qvac }: Policy['title']): string | undefined {
  const [, given, prefix, brackets = ''] = /^(?:(\S+)\s+)?(\w+)((?:\[[^\]]*\])*):\s+\S/.exec(title) ?? [];
  const tags = tagsOf(title);
  if (!prefix) return 'The title does not follow the format.';
  if (!prefixes.includes(prefix)) return `${code(prefix)} is not one of the prefixes ${quoted(prefixes)}.`;
  if (tags.some((tag) => !TAGS.includes(tag))) return `The title has a tag that is not one of ${quoted(TAGS)}.`;
  if (!/^(\[\w+(\|\w+)*\])?$/.test(brackets)) return `Tags stand in one bracket, as in ${code(`[${tags.join('|')}]`)}.`;
  if (given && !new RegExp(`^(?:${ticket})$`).test(given)) return `${code(given)} is not a ticket.`;
  return !given && !tags.includes('notask') ? 'The title has no ticket, and no `[notask]`.' : undefined;
}

function conventionalProblem(title: string, { prefixes = PREFIXES.conventional }: Policy['title']): string | undefined {
  const [, type] = /^(\w+)(?:\([^()]+\))?!?: \S/.exec(title) ?? [];
  if (!type) return title.startsWith('Revert "') ? undefined : 'The title is not a conventional commit.';
  return prefixes.includes(type.toLowerCase())
    ? undefined
    : `${code(type)} is not one of the types ${quoted(prefixes)}.`;
}

function* missingMark(change: Change, title: string, style: 'qvac' | 'conventional'): Generator<Hit> {
  const { added, broken, models } = apiChangeOf(change);
  const breaks = `removes or changes the public ${codeList(broken)}`;
  if (style === 'conventional') {
    if (broken.length && !/^[^:]*!:/.test(title) && !/^BREAKING[ -]CHANGE:/m.test(change.proposal.body ?? ''))
      yield {
        rule: 'policy/title-tag',
        key: '!',
        message: `The change ${breaks}, but is not marked as breaking.`,
        fix: 'Put `!` before the colon in the title.',
      };
    return;
  }
  // One tag is enough, so the weightiest reason decides. A model is an export too.
  const [tag, why] =
    broken.length && !models.length
      ? ['bc', breaks]
      : models.length
        ? ['mod', `edits the model constants in ${codeList(models)}`]
        : added.length
          ? ['api', `adds the public ${codeList(added)}`]
          : [];
  const given = tagsOf(title);
  if (tag && !given.includes(tag) && !given.includes('bc'))
    yield {
      rule: 'policy/title-tag',
      key: tag,
      message: `The change ${why}, so its title needs \`[${tag}]\`.`,
      fix: `Write it as \`TICKET prefix[${tag}]: subject\`.`,
    };
}

export const title: Check = {
  rules: {
    'policy/title': { severity: 'medium', confidence: 100, summary: "The title does not follow the team's grammar." },
    'policy/title-tag': {
      severity: 'medium',
      confidence: 85,
      summary: 'The diff calls for `[api]`, `[bc]`, `[mod]` or `!`, and the title lacks it.',
    },
  },
  *inChange(change) {
    const text = change.proposal.title?.trim();
    const rules = policyOf(change.config).title;
    if (text === undefined || !isUnderPolicy(change)) return;
    if (rules.pattern && !new RegExp(rules.pattern).test(text))
      yield {
        rule: 'policy/title',
        key: 'pattern',
        message: `The title does not match ${code(rules.pattern)}.`,
        fix: 'Reword it to match.',
      };
    if (!rules.style || (rules.style === 'qvac' && isExempt(text))) return;
    const message = (rules.style === 'qvac' ? qvacProblem : conventionalProblem)(text, rules);
    if (message)
      yield {
        rule: 'policy/title',
        key: '',
        message,
        fix:
          rules.style === 'qvac'
            ? 'Write it as `TICKET prefix[tag]: subject` or `prefix[notask]: subject`.'
            : 'Write it as `type(scope): subject`.',
      };
    yield* missingMark(change, text, rules.style);
  },
};
