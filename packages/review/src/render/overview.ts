import { extensionOf } from '@qvac/code/files/language';
import { groupBy } from '@qvac/core/collections';
import { type Finding, isAtLeast } from '@qvac/core/findings';
import { LIMITS } from '@qvac/core/limits';
import { bullets, details, fence, fitBlocks, paragraphs, plain, prose, span } from '@qvac/core/output/markdown';
import { printable } from '@qvac/core/output/terminal';
import { clip } from '@qvac/core/text/words';
import type { ReviewResult } from '../result.js';
import { findingText } from './comment.js';
import type { Words } from './labels.js';
import { blobLink, findingLink, type Site } from './links.js';
import { modelMarkdown } from './model.js';

export interface OverviewContext {
  words: Words;
  site?: Site;
  /** The ids of findings whose thread a person resolved. They are counted, not shown. */
  resolved?: Set<string>;
  /** Earlier findings that are now fixed. */
  fixed?: { rule: string; path: string }[];
  note?: string;
  maxChars?: number;
}

/** The block that other automation reads. Paths are made harmless, since they are the author's text. */
export function automationBlock(conclusion: string, criticalPaths: string[], pull: number | undefined): string {
  const harmless = (path: string): string =>
    clip(
      printable(path)
        .replace(/\s+/g, ' ')
        .replace(/[<>`[\]]|@(?=\w)(?<!\w@)/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`),
      200,
    );
  return [
    '<!-- automation-result -->',
    `CONCLUSION: ${conclusion}`,
    `IS_CRITICAL_PATH: ${criticalPaths.length > 0}`,
    criticalPaths.length
      ? `CRITICAL_PATH_FILES:\n${criticalPaths
          .slice(0, 50)
          .map((path) => `- ${harmless(path)}`)
          .join('\n')}`
      : 'CRITICAL_PATH_FILES: (none)',
    `PR_NUMBER: ${pull ?? '(none)'}`,
    '<!-- /automation-result -->',
  ].join('\n');
}

function findingBlock(finding: Finding, { site, words }: OverviewContext): string {
  const heading = [finding.file && findingLink(site, finding), span(finding.rule)].filter(Boolean).join(' · ');
  if (!isAtLeast(finding.severity, 'medium'))
    return `- ${heading}: ${findingText(finding, site, words).replaceAll('\n\n', ' ')}`;
  return paragraphs(
    `**${heading}**`,
    findingText(finding, site, words),
    finding.excerpt && fence(finding.excerpt.text, extensionOf(finding.file ?? '')),
  );
}

function appendices(result: ReviewResult, { words, site, resolved, fixed = [] }: OverviewContext): string[] {
  const section = (title: string, items: string[], folded = false): string[] => {
    const list = bullets(items, 20);
    return items.length ? [folded ? details(`${title} (${items.length})`, list) : `### ${title}\n\n${list}`] : [];
  };
  const path = (file: string): string => span(clip(file, 200));
  return [
    ...section(
      words.silencers,
      result.silencers.map(
        (item) => `${blobLink(site, item)} ${span(clip(item.rule, 60))}: ${plain(clip(item.reason, 100))}`,
      ),
    ),
    ...section(
      words.unchanged,
      result.unchanged.map((item) => `${span(item.name)} ${blobLink(site, item)}: ${item.inputs} ${words.inputs}`),
    ),
    ...section(words.criticalPaths, result.criticalPaths.map(path)),
    ...section(
      words.fixed,
      fixed.map((item) => `${path(item.path)} ${span(item.rule)}`),
      true,
    ),
    ...section(
      words.resolved,
      result.findings
        .filter(({ id }) => resolved?.has(id))
        .map((item) => `${path(item.file ?? '')} ${span(item.rule)}`),
      true,
    ),
    ...section(
      words.skipped,
      result.skipped.map(({ file, reason }) => `${path(file)}: ${plain(reason)}`),
      true,
    ),
  ];
}

/** The review as Markdown, within GitHub's size limit. The least severe findings are the first to be left out. */
export function renderOverview(result: ReviewResult, context: OverviewContext): string {
  const { words, site, resolved, note, maxChars = LIMITS.commentChars } = context;
  const { files, added, removed } = result.stats;
  const shown = result.findings.filter(({ id }) => !resolved?.has(id));
  const top = paragraphs(
    `## ${words.title}: ${words[result.conclusion]}`,
    [words.stats(files), `+${added} −${removed}`, result.commit && span(result.commit.slice(0, 7))]
      .filter(Boolean)
      .join(' · '),
    files > 0 && words.coverage(result.coverage, files),
    ...result.notes.map(prose),
    result.focus &&
      `**${words.focus}:** ${plain(clip(result.focus.notes, 600))} ${words.inFocus(result.focus.findings.length)}`,
    note && `**${words.note}:** ${plain(clip(note, 2000))}`,
    result.model && modelMarkdown(result.model, words),
    !result.findings.length && words.clean,
  );
  const findings = [...groupBy(shown, ({ severity }) => severity)].flatMap(([severity, group]) =>
    group.map((finding, n) =>
      paragraphs(n === 0 && `### ${words[severity]} (${group.length})`, findingBlock(finding, context)),
    ),
  );
  const bottom = paragraphs(
    fitBlocks(appendices(result, context), maxChars / 3, words.leftOut),
    details('Automation', automationBlock(result.conclusion, result.criticalPaths, site?.pull)),
  );
  return paragraphs(top, fitBlocks(findings, maxChars - top.length - bottom.length - 4, words.leftOut), bottom);
}
