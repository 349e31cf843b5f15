import { usageText } from '@qvac/core/claude/question';
import { bullets, paragraphs, prose, span, table } from '@qvac/core/output/markdown';
import { codeList } from '@qvac/core/text/words';
import type { ModelReview } from '../model/review.js';
import type { Words } from './labels.js';

const unreviewedLines = ({ unreviewed }: ModelReview): string[] =>
  unreviewed.map(({ files, reviewers, reason }) => `${codeList(files, 8)} by ${reviewers.join(', ')}: ${reason}`);

/** The model's part of the overview. It counts the tokens of all runs, so that a rerun that asks nothing edits nothing. */
export function modelMarkdown(model: ModelReview, words: Words): string {
  const { summary, approach, types = [], strengths, scores, unreviewed, tokens } = model;
  return paragraphs(
    summary && prose(summary),
    approach && `**${words.approach[approach.verdict]}** ${prose(approach.reason)}`,
    types.length > 0 &&
      table(
        words.typeRatings,
        types.map((type) => [
          span(type.name),
          ...[type.encapsulation, type.expression, type.usefulness, type.enforcement].map(String),
          prose(type.note),
        ]),
      ),
    unreviewed.length > 0 && `### ${words.unreviewed}\n\n${bullets(unreviewedLines(model).map(prose), 10)}`,
    strengths.length > 0 && `### ${words.strengths}\n\n${bullets(strengths.map(prose))}`,
    scores &&
      table(
        [...Object.keys(scores.pillars), words.overall],
        [[...Object.values(scores.pillars).map(String), `${scores.overall.toFixed(1)}: ${scores.verdict}`]],
      ),
    `<sub>${words.tokens(tokens)}</sub>`,
  );
}

export const modelLines = (model: ModelReview): string[] => [
  ...(model.summary ? [model.summary] : []),
  ...(model.approach ? [`approach ${model.approach.verdict}: ${model.approach.reason}`] : []),
  ...(model.types ?? []).map(
    (type) =>
      `type ${type.name}: encapsulation ${type.encapsulation}, expression ${type.expression}, usefulness ${type.usefulness}, enforcement ${type.enforcement}. ${type.note}`,
  ),
  ...unreviewedLines(model).map((line) => `not reviewed: ${line}`),
  ...Object.entries(model.dropped).map(([cause, count]) => `dropped ${count} of the model's findings: ${cause}`),
  ...(model.scores ? [`score ${model.scores.overall.toFixed(1)}: ${model.scores.verdict}`] : []),
  `Claude: ${usageText(model.usage)}`,
];
