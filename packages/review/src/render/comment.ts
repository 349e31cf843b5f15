import type { Finding } from '@qvac/core/findings';
import { fence, paragraphs, prose } from '@qvac/core/output/markdown';
import { clip } from '@qvac/core/text/words';
import type { Words } from './labels.js';
import { blobLink, type Site } from './links.js';

const RELATED_SHOWN = 10;

/** What breaks, the fix, and where else. */
export function findingText(finding: Finding, site: Site | undefined, words: Words): string {
  const { message, fix, related = [] } = finding;
  const more = related.length > RELATED_SHOWN ? ` (+${related.length - RELATED_SHOWN})` : '';
  return paragraphs(
    prose(clip([message, fix].filter(Boolean).join(' '), 4000)),
    related.length > 0 &&
      `${words.related}: ${related
        .slice(0, RELATED_SHOWN)
        .map((place) => blobLink(site, place))
        .join(', ')}${more}`,
  );
}

export const inlineComment = (finding: Finding, site: Site, words: Words, suggest: boolean): string =>
  paragraphs(
    findingText(finding, site, words),
    suggest &&
      finding.suggestion !== undefined &&
      (finding.suggestion ? fence(finding.suggestion, 'suggestion') : '```suggestion\n```'),
    `<sub>${prose(`\`${finding.rule}\``)} · ${words[finding.severity]}</sub>`,
  );
