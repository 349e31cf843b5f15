import type { GitHub } from '@qvac/core/github/client';
import { ownLogin } from '@qvac/core/github/identity';
import { LIMITS } from '@qvac/core/limits';
import { fitBlocks, paragraphs, plain, span } from '@qvac/core/output/markdown';
import { clip } from '@qvac/core/text/words';
import type { Report } from '../report/report.js';
import { briefLine } from './report.js';

const MARKER = '<!-- qvac-duplicates -->';
const STATE = /<!-- qvac-state ([\w+/=]*) -->\s*$/;
const REMEMBERED = 400;
const NAME_KEPT = 16;

interface Issue {
  number: number;
  state: string;
  body?: string | null;
  html_url: string;
  user: { login: string } | null;
  pull_request?: object;
}

/** Kept in the issue itself, since the cache may be gone by the next night. Clusters are [id, concept]. */
interface State {
  commit: string;
  open: [string, string][];
  /** What was open at the commit before, so that a rerun writes the same text. */
  before: [string, string][];
}

function stateIn(body: string): State | undefined {
  try {
    const state = JSON.parse(Buffer.from(STATE.exec(body)?.[1] ?? '', 'base64').toString());
    return [state.open, state.before].every((items) => items.every((item: unknown[]) => typeof item[1] === 'string'))
      ? state
      : undefined;
  } catch {
    return undefined; // Someone edited it. Everything then counts as new.
  }
}

export function trackingBody(report: Report, earlierBody = ''): string {
  const earlier = stateIn(earlierBody);
  const before = (earlier?.commit === report.commit ? earlier.before : earlier?.open) ?? [];
  const open = report.clusters.filter(({ accepted, idle }) => !accepted && !idle).slice(0, REMEMBERED);
  // An edit gives a cluster another id, so one that keeps its name is neither fixed nor new.
  const isIt = (item: Report['clusters'][number], [id, concept]: [string, string]): boolean =>
    item.id === id ||
    (!report.clusters.some((other) => other.id === id) &&
      [item.concept, item.topic ?? ''].some((name) => clip(name, NAME_KEPT) === concept));
  const wasOpen = (item: Report['clusters'][number]): boolean => before.some((entry) => isIt(item, entry));
  const section = (title: string, lines: string[]): string[] =>
    lines.map((line, n) => `${n ? '' : `### ${title} (${lines.length})\n\n`}- ${line}`);
  const state: State = {
    commit: report.commit,
    before,
    open: open.map(({ id, concept }) => [id, clip(concept, NAME_KEPT)]),
  };
  const footer = `<!-- qvac-state ${Buffer.from(JSON.stringify(state)).toString('base64')} -->`;
  const blocks = [
    `${report.summary} As of ${span(report.commit.slice(0, 8))}.`,
    ...section('New', open.filter((item) => !wasOpen(item)).map(briefLine)),
    ...section(
      'Fixed',
      before.filter((entry) => !report.clusters.some((item) => isIt(item, entry))).map(([, concept]) => plain(concept)),
    ),
    ...section('Still open', open.filter(wasOpen).map(briefLine)),
  ];
  return `${MARKER}\n${paragraphs(
    fitBlocks(blocks, LIMITS.commentChars - footer.length, (count) => `… ${count} more are in the report.`),
    footer,
  )}`;
}

/** Keeps one issue up to date, closes it when nothing is open, and opens it again when something is. Returns its address. */
export async function updateTrackingIssue(github: GitHub, report: Report): Promise<string | undefined> {
  const login = await ownLogin(github);
  const find = async (): Promise<Issue | undefined> =>
    (await github.list<Issue>('/issues', { state: 'all', creator: login })).find(
      ({ user, body, pull_request }) => user?.login === login && !pull_request && body?.startsWith(MARKER),
    );
  const issue = await find();
  const body = trackingBody(report, issue?.body ?? '');
  const state = report.stats.new ? 'open' : 'closed';
  if (!issue)
    return state === 'open'
      ? (await github.create('/issues', { title: 'Rules written more than once', body }, find)).html_url
      : undefined;
  if (issue.state !== state || (state === 'open' && issue.body !== body))
    await github.set('PATCH', `/issues/${issue.number}`, { body, state });
  return issue.html_url;
}
