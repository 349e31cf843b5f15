import type { Config } from '@qvac/core/config/schema';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { pathMatcher } from '@qvac/core/text/globs';
import { isSeq, parseDocument } from 'yaml';
import type { Change } from '../../change/change.js';

export type Policy = Config['policy'];

const flows = (from: string, to: string): { from: string; to: string }[] =>
  from.split(' ').flatMap((source) => to.split(' ').map((target) => ({ from: source, to: target })));

/** The team's conventions: its preset, with its own keys laid over. */
export function policyOf({ preset, policy }: Config): Policy {
  const title = { ...policy.title, style: policy.title.style ?? preset };
  if (preset !== 'qvac') return { ...policy, title };
  return {
    forbiddenFlows: [
      ...flows('release-* feature-* tmp-*', policy.mainBranch),
      ...flows(policy.mainBranch, 'release-* feature-* tmp-*'),
      ...flows('release-*', 'release-*'),
    ],
    requireFork: true,
    releaseBranch: '^release-(?<package>.+)-(?<version>\\d+\\.\\d+\\.\\d+)$',
    template: true,
    ...policy,
    title,
  };
}

const readsProposal = (text: string): boolean => /pull_request\.title/.test(text) && /pull_request\.body/.test(text);

/** The paths on which the team's own workflow validates titles and descriptions. Without such a workflow, none. */
function validatedPaths(settings: Snapshot): string[] {
  const triggers = settings
    .paths()
    .filter((path) => /^\.github\/workflows\/[^/]*(valid|lint|title|check)[^/]*\.ya?ml$/.test(path))
    .map((path) => settings.read(path) ?? '')
    .filter(readsProposal)
    .map((text) => {
      const document = parseDocument(text);
      const paths = ['pull_request_target', 'pull_request']
        .map((event) => document.getIn(['on', event, 'paths']))
        .find(isSeq);
      return paths?.items.map(String) ?? ['**'];
    });
  return triggers.flat();
}

/** Whether the rules for titles and descriptions hold for this change. */
export function isUnderPolicy({ config, range, diff }: Change): boolean {
  const paths = config.policy.paths ?? (config.preset === 'qvac' ? validatedPaths(range.settings) : []);
  const matches = pathMatcher(paths);
  return !paths.length || diff.some(({ path, oldPath }) => matches(path) || matches(oldPath));
}
