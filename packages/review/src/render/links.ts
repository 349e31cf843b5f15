import type { Finding, Place } from '@qvac/core/findings';
import { placeText } from '@qvac/core/findings';
import { encodePath, link, span } from '@qvac/core/output/markdown';
import { sha256 } from '@qvac/core/text/digest';

/** Where the reviewed code is on the web. A terminal review has no such place. */
export interface Site {
  repositoryUrl: string;
  commit: string;
  pull?: number;
}

export const blobLink = (site: Site | undefined, place: Partial<Place>): string =>
  link(
    span(placeText(place)),
    site &&
      `${site.repositoryUrl}/blob/${site.commit}/${encodePath(place.file ?? '')}${place.line ? `#L${place.line}` : ''}`,
  );

/** GitHub names a file's diff by the SHA-256 of its path. */
export function findingLink(site: Site | undefined, finding: Finding): string {
  if (!site?.pull || !finding.excerpt) return blobLink(finding.side ? undefined : site, finding);
  return link(
    span(placeText(finding)),
    `${site.repositoryUrl}/pull/${site.pull}/files#diff-${sha256(finding.file ?? '')}${finding.side ? 'L' : 'R'}${finding.line}`,
  );
}
