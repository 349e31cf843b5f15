import { stringify } from 'yaml';
import { termsOf } from '../same-point.js';
import { REVIEWER_NAME, type Reviewer } from './reviewers.js';

const MAX_LINES = { review: 40, team: 75 };
const SECTIONS = { review: ['Skip', 'Detect', 'Ignore'], team: ['Responsibilities'] };

const sectionOf = (body: string, heading: string): string | undefined =>
  new RegExp(`^## ${heading}[ \\t]*$([\\s\\S]*?)(?=^## |$(?![\\s\\S]))`, 'm').exec(body)?.[1]?.trim();

export function nameProblem(name: string): string | undefined {
  if (REVIEWER_NAME.test(name)) return undefined;
  const corrected = name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^[\d-]+|-+$/g, '');
  return `Name must match ^[a-z][a-z0-9-]*$ — use lowercase letters, digits, and hyphens only${corrected ? `\nDid you mean: ${corrected}?` : ''}`;
}

export function typeOf(description: string): Reviewer['type'] | undefined {
  const [review, team] = [
    /\b(review|audit|check|validate|detect|scan|lint|find|flag)/i,
    /\b(engineer|architect|manager|writer|planner|designer|specialist)s?\b/i,
  ].map((pattern) => pattern.test(description));
  return review === team ? undefined : review ? 'review' : 'team';
}

/** What is wrong with a reviewer's text. Each line is sent with every review, so they are few. */
export function problemsOf({ name, description, type, body, file }: Reviewer): string[] {
  const lines = body.split('\n').length;
  const skips = sectionOf(body, 'Skip')?.match(/^- /gm)?.length ?? 1;
  return [
    file.endsWith('.md') && !file.endsWith(`/${name}.md`) && `The file must be named ${name}.md`,
    lines > MAX_LINES[type] &&
      `Body is ${lines} lines — ${lines - MAX_LINES[type]} lines over the ${MAX_LINES[type]}-line budget for ${type} agents`,
    ...SECTIONS[type].map(
      (heading) => !sectionOf(body, heading) && `It needs a "## ${heading}" section with text in it`,
    ),
    /^You are an? /im.test(body) && 'Leave out the "You are a …" opener',
    body.split('\n')[0]?.includes(description) && 'The title repeats the description',
    /your-agent-name|One-sentence description|^# Agent Name/m.test(body) && 'It still has placeholder text',
    /^- .*\n {2}[^\s-].*\n {2}[^\s-]/m.test(body) && 'A bullet takes more than two lines',
    skips > 3 && '"## Skip" takes at most three conditions',
  ].filter((problem) => typeof problem === 'string');
}

const COMMON = /^(that|which|with|the|and|for|find|check|review|code|change|from|not|are|detect|flag)s?$/;
const topicOf = (text: string): Set<string> => termsOf(text, COMMON);

/** The reviewers that already cover most of what this one is about. */
export function overlapsOf(reviewer: Reviewer, others: Reviewer[]): string[] {
  const own = [...topicOf(reviewer.description)];
  return others
    .filter(({ name, type }) => name !== reviewer.name && type === reviewer.type)
    .flatMap((other) => {
      const theirs = topicOf(`${other.name} ${other.description} ${sectionOf(other.body, 'Detect') ?? ''}`);
      return own.length && own.filter((word) => theirs.has(word)).length >= 0.6 * own.length
        ? `Possible overlap with ${other.name}: ${other.description}`
        : [];
    });
}

export interface Draft extends Pick<Reviewer, 'name' | 'description' | 'type' | 'tier' | 'context'> {
  extensions: string[];
  points: string[];
}

export function draftReviewer({ name, description, type, tier, context, extensions, points }: Draft): string {
  const head = {
    name,
    description,
    type,
    tier: tier ?? (type === 'review' ? 'small' : 'mid'),
    context,
    ...(extensions.length > 0 && { paths: extensions.map((extension) => `*${extension}`) }),
  };
  const bullets = (points.length ? points : [description]).map((point) => `- ${point.replace(/\s+/g, ' ')}`).join('\n');
  const scope = extensions.length
    ? [`Scope: ${extensions.join(', ')} files only. Skip if no ${extensions.join(', ')} files are present.`]
    : [];
  const sections =
    type === 'team'
      ? ['## Responsibilities', bullets]
      : [
          '## Skip',
          '- The change touches nothing of the kind below.',
          '## Detect',
          bullets,
          '## Ignore',
          'Everything else, which other reviewers handle.',
        ];
  return `---\n${stringify(head, { lineWidth: 0 })}---\n\n${[`# ${name.replace(/(^|-)(\w)/g, (_, dash, letter) => `${dash && ' '}${letter.toUpperCase()}`)}`, ...scope, ...sections].join('\n\n')}\n`;
}
