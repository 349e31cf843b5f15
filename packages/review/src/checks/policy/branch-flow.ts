import { nameMatcher } from '@qvac/core/text/globs';
import { code } from '@qvac/core/text/words';
import type { Check } from '../check.js';
import { policyOf } from './presets.js';

export const branchFlow: Check = {
  rules: {
    'policy/branch-flow': {
      severity: 'high',
      confidence: 100,
      summary: 'The pull request joins two branches in a forbidden direction.',
    },
    'policy/not-from-fork': {
      severity: 'medium',
      confidence: 100,
      summary: 'The branch is in this repository, and the team works from forks.',
    },
  },
  *inChange({ config, proposal, range: { baseBranch, headBranch } }) {
    const { forbiddenFlows = [], requireFork } = policyOf(config);
    const flow =
      baseBranch &&
      headBranch &&
      baseBranch !== headBranch &&
      forbiddenFlows.find(({ from, to }) => nameMatcher([from])(headBranch) && nameMatcher([to])(baseBranch));
    if (flow)
      yield {
        rule: 'policy/branch-flow',
        key: '',
        message: `${code(headBranch)} may not be merged into ${code(baseBranch)}: ${code(flow.from)} never flows into ${code(flow.to)}.`,
        fix: 'Cherry-pick the commits onto a new branch, and open the pull request from there.',
      };
    if (requireFork && proposal.fromFork === false)
      yield {
        rule: 'policy/not-from-fork',
        key: '',
        message: 'The branch is in this repository, but pull requests here come from forks.',
        fix: 'Push it to your fork, and open the pull request from there.',
      };
  },
};
