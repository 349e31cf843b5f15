import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { groupBy, unique } from '@qvac/core/collections';
import { placeText } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { printable } from '@qvac/core/output/terminal';
import { quotedParts } from '@qvac/core/text/evidence';
import type { Member } from '../match/cluster.js';
import type { Report } from '../report/report.js';
import { alignedRows, codeReader, folded, inShowingOrder } from './aligned.js';
import { SCRIPT, STYLE } from './page-assets.js';
import { MIGRATION_STEPS } from './report.js';

type Item = Report['clusters'][number];

const COPIES_SHOWN = 4;
const LINES_SHOWN = 300;
const FOLDERS_SHOWN = 12;
const WORDS = /([\w$]+|[<>=!]=*|\S)/g;

const html = (text: string): string => printable(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const sentence = (text: string): string =>
  quotedParts(text)
    .map((part, n) => (n % 2 ? `<code>${html(part)}</code>` : html(part)))
    .join('');
const list = (items: string[], tag = 'ul'): string =>
  items.length ? `<${tag}>${items.map((item) => `<li>${sentence(item)}</li>`).join('')}</${tag}>` : '';

/** A line, with the words that the other copy's line lacks marked. Where most words differ, marks would tell nothing. */
function markedLine(own: string, other: string | undefined): string {
  const theirs = new Set(other?.match(WORDS));
  const words = own.match(WORDS) ?? [];
  const isAlike = words.filter((word) => theirs.has(word)).length * 2 >= words.length;
  return own
    .split(WORDS)
    .map((part, n) => (n % 2 && isAlike && !theirs.has(part) ? `<mark>${html(part)}</mark>` : html(part)))
    .join('');
}

/** Each copy's lines. The first two have a row for every line of either, so that like lines stand side by side. */
function listings(copies: string[][]): string[] {
  const [first = []] = copies;
  return copies.map((own, n) => {
    const side = Math.min(n, 1);
    const rows = alignedRows(first, n ? own : (copies[1] ?? [])).filter(
      ({ sides }) => n < 2 || sides[side] !== undefined,
    );
    return folded(rows)
      .slice(0, LINES_SHOWN)
      .map((row) => {
        if (typeof row === 'number') return `<span class="fold">⋯ ${row} lines are the same\n</span>`;
        const { sides, differs } = row;
        const text = sides[side];
        return `<span class="${text === undefined ? 'gap' : differs ? 'differs' : 'line'}">${differs ? markedLine(text ?? '', sides[1 - side]) : html(text ?? '')}\n</span>`;
      })
      .join('');
  });
}

const foldersOf = ({ members }: Item): string[] => members.map(({ file }) => posix.dirname(file));

/** The cells of the map that a finding counts in. Two copies in one folder count on the diagonal. */
function cellsOf(item: Item, folders: string[]): string[] {
  const own = groupBy(
    foldersOf(item)
      .map((folder) => folders.indexOf(folder))
      .filter((n) => n >= 0),
    (n) => n,
  );
  return [...own.keys()].flatMap((row) =>
    [...own].filter(([column, copies]) => row !== column || copies.length > 1).map(([column]) => `${row}-${column}`),
  );
}

function findingHtml(item: Item, read: (member: Member) => string[], folders: string[], isOpen: boolean): string {
  const members = inShowingOrder(item);
  const figures = listings(members.slice(0, COPIES_SHOWN).map(read)).map((source, n) => {
    const { name, layer, ...place } = members[n] as Member;
    const result = item.witness
      ? `<div class="result">gives <mark><code>${html(item.witness.results[item.members.indexOf(members[n] as Member)] ?? '')}</code></mark></div>`
      : '';
    return `<figure><figcaption><b>${html(name)}</b> <small>${html(placeText(place))} ${layer === 'unknown' ? '' : ` · ${html(layer)}`}</small></figcaption><pre tabindex="0">${source}</pre>${result}</figure>`;
  });
  return `<details class="finding" data-severity="${item.accepted ? 'accepted' : item.severity}" data-relation="${item.relation === 'same' ? 'same' : 'differs'}" data-kind="${item.members[0]?.kind === 'type' ? 'types' : 'code'}" data-folders="${cellsOf(item, folders).join(' ')}"${isOpen ? ' open' : ''}>
<summary><b>${item.label} ${item.accepted ? 'accepted' : item.severity}</b> ${html(item.concept)} <small>${item.relation} · ${item.members.length} copies · ${item.confidence}% sure · ${item.id}</small></summary>
${item.witness ? `<p>Input: <code>${html(item.witness.input)}</code></p>` : ''}<div class="copies" tabindex="0">${figures.join('')}</div>
${list(members.slice(COPIES_SHOWN, 50).map((member) => `Also \`${placeText(member)}\``))}${list([...item.differences, ...item.history])}
<p>${sentence(`${item.why} ${item.impact}`)}</p><p><b>${item.accepted ? 'Accepted' : item.strategy}.</b> ${sentence(item.accepted ?? item.advice)}</p></details>`;
}

function mapHtml(items: Item[], folders: string[]): string {
  const counts = groupBy(
    items.flatMap((item) => cellsOf(item, folders)),
    (cell) => cell,
  );
  const most = Math.max(1, ...[...counts.values()].map(({ length }) => length));
  const rows = folders.map(
    (folder, row) =>
      `<tr><th scope="row">${row + 1}. ${html(folder)}</th>${folders
        .map((other, column) => {
          const count = counts.get(`${row}-${column}`)?.length;
          return `<td>${count ? `<button type="button" value="${row}-${column}" style="--heat:${Math.round(10 + (35 * count) / most)}%" aria-label="${html(`${folder} and ${other} share ${count}`)}">${count}</button>` : ''}</td>`;
        })
        .join('')}</tr>`,
  );
  return `<div class="map"><table><tr><td></td>${folders.map((_, n) => `<th scope="col">${n + 1}</th>`).join('')}</tr>${rows.join('')}</table></div>`;
}

const select = (name: string, label: string, options: string[]): string =>
  `<label>${label}<select name="${name}"><option value="">all</option>${options.map((option) => `<option>${option}</option>`).join('')}</select></label>`;

/** The report as one page that needs nothing else, and may load nothing else. */
export async function renderReportPage(report: Report, snapshot: Snapshot, all = false): Promise<string> {
  const clusters = report.clusters.filter(({ idle }) => all || !idle);
  const read = await codeReader(
    snapshot,
    clusters.flatMap((item) => inShowingOrder(item).slice(0, COPIES_SHOWN)),
  );
  const folders = [
    ...groupBy(
      clusters.flatMap((item) => unique(foldersOf(item))),
      (folder) => folder,
    ),
  ]
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, FOLDERS_SHOWN)
    .map(([folder]) => folder)
    .sort();
  const findings = clusters.map((item, n) => findingHtml(item, read, folders, n < 5));
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'">
<title>Rules written twice in ${html(report.repository)}</title><style>${STYLE}</style></head><body>
<header><h1>Rules written twice in ${html(report.repository)}</h1><p>${html(`${report.scope} · ${report.mode} · ${report.commit.slice(0, 8)} · ${report.date.slice(0, 10)}`)}</p></header>
<main><p>${html(report.summary)}</p>
<form role="search"><label>Search<input name="search" type="search"></label>${select('severity', 'Severity', ['critical', 'important', 'suggestion', 'accepted'])}${select('relation', 'Copies', ['same', 'differs'])}${select('kind', 'Kind', ['code', 'types'])}
<input type="hidden" name="folders"><button type="reset">Clear</button><button type="button" id="theme">Light or dark</button><output aria-live="polite"></output></form>
${findings.join('\n')}
<h2>Folders that share rules</h2><p>Choose a cell to see only its findings.</p>${mapHtml(clusters, folders)}
<h2>How to merge copies</h2>${list(MIGRATION_STEPS, 'ol')}
<h2>Rejected candidates</h2>${list(report.rejected.map(({ members, reason }) => `${members.map((member) => `\`${placeText(member)}\``).join(' and ')}: ${reason}`)) || '<p>None.</p>'}
${report.skipped.length ? `<h2>Skipped</h2>${list(report.skipped.map(({ file, reason }) => `${file}: ${reason}`))}` : ''}
</main><script>${SCRIPT}</script></body></html>
`;
}
