import { usageText } from '@qvac/core/claude/question';
import { bullets, paragraphs, prose, table } from '@qvac/core/output/markdown';
import { codeList } from '@qvac/core/text/words';
import type { ModelReview } from '../model/review.js';
import type { Words } from './words.js';

const unreviewedLines = ({ unreviewed }: ModelReview): string[] =>
  unreviewed.map(({ files, reviewers, reason }) => `${codeList(files, 8)} by ${reviewers.join(', ')}: ${reason}`);

/** The model's part of the overview. Usage is left to the summary, so that a rerun does not edit the comment. */
export function modelMarkdown(model: ModelReview, words: Words): string {
  const { summary, strengths, scores, unreviewed } = model;
  return paragraphs(
    summary && prose(summary),
    unreviewed.length > 0 && `### ${words.unreviewed}\n\n${bullets(unreviewedLines(model).map(prose), 10)}`,
    strengths.length > 0 && `### ${words.strengths}\n\n${bullets(strengths.map(prose))}`,
    scores &&
      table(
        [...Object.keys(scores.pillars), words.overall],
        [[...Object.values(scores.pillars).map(String), `${scores.overall.toFixed(1)}: ${scores.verdict}`]],
      ),
  );
}

export const modelLines = (model: ModelReview): string[] => [
  ...(model.summary ? [model.summary] : []),
  ...unreviewedLines(model).map((line) => `not reviewed: ${line}`),
  ...Object.entries(model.dropped).map(([cause, count]) => `dropped ${count} of the model's findings: ${cause}`),
  ...(model.scores ? [`score ${model.scores.overall.toFixed(1)}: ${model.scores.verdict}`] : []),
  `Claude: ${usageText(model.usage)}`,
];
