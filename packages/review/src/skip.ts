import type { Config } from '@qvac/core/config/schema';
import type { PullRequest } from '@qvac/core/github/pulls';
import { nameMatcher } from '@qvac/core/text/globs';

/** Why the team does not want this pull request reviewed, if so. */
export function reasonToSkip(pull: PullRequest, settings: Config['review']): string | undefined {
  const label = pull.labels.find(nameMatcher(settings.skipLabels));
  if (!pull.open) return 'the pull request is closed';
  if (pull.draft && settings.skipDrafts) return 'the pull request is a draft';
  if (nameMatcher(settings.skipAuthors)(pull.author)) return `its author ${pull.author} is on the skip list`;
  if (label) return `it has the label "${label}"`;
  if (nameMatcher(settings.skipBaseBranches)(pull.base.ref))
    return `its base branch ${pull.base.ref} is on the skip list`;
  if (settings.onlyLabels.length && !pull.labels.some(nameMatcher(settings.onlyLabels)))
    return `it has none of the labels ${settings.onlyLabels.join(', ')}`;
  return undefined;
}
