import type { Config } from '@qvac/core/config/schema';
import type { GitHub } from '@qvac/core/github/client';
import { upsertComment } from '@qvac/core/github/comments';
import { GitHubError, hasStatus } from '@qvac/core/github/failures';
import { getPull, type PullRequest } from '@qvac/core/github/pulls';
import { OVERVIEW_MARKER } from '@qvac/core/github/review-state';
import type { Log } from '@qvac/core/log';
import { paragraphs, prose } from '@qvac/core/output/markdown';
import { code } from '@qvac/core/text/words';
import { type Explained, explain } from '@qvac/merge/gate/explain';
import { failureText, headline } from '@qvac/merge/gate/render';
import type { Self } from '@qvac/merge/gate/verdict';
import { type GateResult, look, signalOf, waitForChecks, watchOf } from '@qvac/merge/gate/wait';
import type { Hit, Rule } from './checks/check.js';
import { wordsFor } from './render/labels.js';
import { automationBlock } from './render/overview.js';

export const CI_RULES: Record<string, Rule> = {
  'ci/failed': { severity: 'high', confidence: 100, summary: 'A check has failed on the reviewed commit.' },
};

export const ciHits = (failed: Explained[]): Hit[] =>
  failed.map((item) => ({
    rule: 'ci/failed',
    key: item.name,
    message: `${code(item.name)} ${failureText(item)}.${item.log ? ` Its log says ${code(item.log, 240)}.` : ''}`,
  }));

/** Under the `qvac` preset, a check that waits for people to approve is red until after the review, and says nothing of the code. */
const gateRules = ({ gate, preset }: Config): Config['gate'] =>
  preset === 'qvac' ? { ...gate, ignore: [...gate.ignore, '*approval*'] } : gate;

/** The checks that have failed so far, by the gate's rules. A token that may not read them is no reason to hold the review back. */
export async function failedChecks(
  github: GitHub,
  sha: string,
  config: Config,
  self: Self,
  log: Log,
): Promise<Explained[]> {
  try {
    const { failed } = await look(watchOf(github.connection, sha), gateRules(config), { ...self, gates: new Set() });
    return await explain(
      github,
      failed.filter(({ detail }) => detail !== 'cancelled'),
    );
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    log.info(`The review does not list failed checks. ${error.message}`);
    return [];
  }
}

/** Waits for CI. If it does not end green, says so in the overview, and returns why the review is held. */
export async function holdForCi(
  github: GitHub,
  pull: PullRequest,
  config: Config,
  self: Self,
  post: boolean,
): Promise<{ signal: string; reason: string } | undefined> {
  const gate: GateResult = await waitForChecks(
    watchOf(github.connection, pull.head.sha),
    { ...gateRules(config), timeoutSeconds: config.review.ciTimeoutSeconds },
    self,
  );
  if (gate.result === 'success') return undefined;
  const text = paragraphs(
    `## ${wordsFor(config.language).held}`,
    prose(headline(gate)),
    automationBlock(signalOf(gate), [], pull.number),
  );
  if (post && (await getPull(github, pull.number)).head.sha === pull.head.sha) {
    await upsertComment(github, { issue: pull.number, marker: OVERVIEW_MARKER, text }).catch((error) =>
      hasStatus(error, 403) ? undefined : Promise.reject(error),
    );
  }
  return { signal: signalOf(gate), reason: `CI is not green. ${headline(gate).replace(/\.$/, '')}` };
}
