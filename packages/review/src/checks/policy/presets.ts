import type { Config } from '@qvac/core/config/schema';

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
