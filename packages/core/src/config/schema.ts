import * as z from 'zod';
import { SEVERITIES } from '../findings.js';

const list = (description: string, initial: string[] = []) =>
  z.array(z.string().min(1)).default(initial).describe(description);
const flag = (description: string, initial: boolean) => z.boolean().default(initial).describe(description);
const whole = (description: string, initial: number, min: number, max: number) =>
  z.int().min(min).max(max).default(initial).describe(description);

const seconds = (description: string, initial: number, min = 0) =>
  z.number().min(min).max(86_400).default(initial).describe(description);

const grades = z.record(z.string(), z.enum(['off', ...SEVERITIES]));

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}
export const pattern = z.string().refine(isPattern, 'not a valid regular expression');

const title = z.strictObject({
  style: z
    .enum(['qvac', 'conventional'])
    .optional()
    .describe('`qvac` is `TICKET prefix[tag]: subject`; `conventional` is `type(scope)!: subject`.'),
  prefixes: z
    .array(z.string().min(1))
    .optional()
    .describe("The allowed prefixes or types, in place of the style's own."),
  ticket: pattern.default('[A-Z][A-Z0-9]*-\\d+').describe('A regular expression for the ticket in a `qvac` title.'),
  pattern: pattern.optional().describe('A regular expression that every title must match.'),
});

const policy = z.strictObject({
  title: title.prefault({}),
  forbiddenFlows: z
    .array(z.strictObject({ from: z.string().min(1), to: z.string().min(1) }))
    .optional()
    .describe('Pairs of branch globs, `from` and `to`, that a pull request may not join.'),
  requireFork: z.boolean().optional().describe('Flag a pull request whose branch is in this repository.'),
  releaseBranch: pattern
    .optional()
    .describe(
      'A regular expression for release branches. Its group `package` fills `releaseFolder`, and `version` is the version to release.',
    ),
  releaseFolder: z
    .string()
    .default('packages/{package}')
    .describe("The folder of a release's `package.json` and `CHANGELOG.md`."),
  mainBranch: z.string().min(1).default('main').describe('The branch that fixes must reach before a release branch.'),
  paths: z
    .array(z.string().min(1))
    .optional()
    .describe('Globs. The title and description are checked only on a change that touches one of these files.'),
  publicApi: list("Globs of the files whose exports are public. Empty means each package's entry points."),
  modelFiles: list('Globs of the files whose constants call for `[mod]`.', [
    '**/models/**',
    '**/models.*',
    '**/*-models.*',
    '**/model-constants.*',
  ]),
  template: z.boolean().optional().describe('Flag sections of the pull request template that were left unfilled.'),
  requiredSections: list('Headings that every description must have, with text below them.'),
});

const review = z.strictObject({
  event: z
    .enum(['comment', 'request-changes', 'approve', 'pending'])
    .default('comment')
    .describe(
      '`request-changes` blocks on high or critical findings. `approve` does so too, and approves a clean change. `pending` leaves the review for a person to submit.',
    ),
  inlineSeverity: z.enum(SEVERITIES).default('medium').describe('The lowest severity that gets an inline comment.'),
  maxComments: whole('The most inline comments open at once. The rest go in the overview.', 20, 0, 100),
  failOn: z
    .enum([...SEVERITIES, 'never'])
    .default('never')
    .describe('Fail on a finding of this severity or above.'),
  commentWhenClean: flag('Post the overview even when there is nothing to report.', true),
  ci: z
    .enum(['list', 'hold', 'off'])
    .default('list')
    .describe(
      '`list` reports the checks that have failed so far. `hold` waits for CI, and reviews only if it is green.',
    ),
  ciTimeoutSeconds: seconds('How long `hold` waits.', 1800),
  focus: z
    .string()
    .max(4000)
    .optional()
    .describe("Notes on what to look at. A `Review focus` section of the description adds the author's own."),
  maxCopiedPercent: z
    .number()
    .min(0)
    .max(100)
    .optional()
    .describe('Reject a change in which more than this share of the new lines are copies.'),
  approveLabel: z
    .string()
    .optional()
    .describe('A label to set while the review approves, such as `bot:ready-to-merge`.'),
  skipDrafts: flag('Do not review drafts.', false),
  skipAuthors: list('Do not review pull requests by these logins (globs).'),
  skipLabels: list('Do not review pull requests with one of these labels (globs).'),
  skipBaseBranches: list('Do not review pull requests into these branches (globs).'),
  onlyLabels: list('Review only pull requests with one of these labels (globs).'),
});

const gate = z.strictObject({
  required: list('Globs on `job` or `workflow / job`. Each must match a check.'),
  ignore: list('Globs of checks that are neither waited for nor shown.'),
  informational: list('Globs of checks that are shown, but never fail the gate.', ['codecov/*']),
  intervalSeconds: seconds('The time between polls.', 10, 0.01),
  settleSeconds: seconds('How long all must stay green before the gate passes.', 20),
  timeoutSeconds: seconds('How long to wait for checks.', 3600),
});

const label = (description: string, initial: string) => z.string().min(1).default(initial).describe(description);

const verify = z.strictObject({
  readyLabel: label('The label of the queue.', 'bot:ready-to-merge'),
  rebaseLabel: label('The label for a conflict.', 'bot:needs-rebase'),
  humanLabel: label('The label for a LOW rating or a rejection.', 'bot:needs-human-review'),
  days: whole('The queue holds pull requests opened within this many days.', 7, 1, 3650),
  mergeMethod: z.enum(['squash', 'merge', 'rebase']).default('squash').describe('How a pull request is merged.'),
});

const tests = z.strictObject({
  command: z
    .string()
    .min(1)
    .optional()
    .describe('A shell command that runs the tests, in place of the detected runner.'),
  setup: z
    .string()
    .min(1)
    .optional()
    .describe("A shell command that prepares the worktree. Without it, the checkout's `node_modules` are lent."),
  typeCheck: z
    .string()
    .min(1)
    .optional()
    .describe('A shell command that checks types before a fix is kept, in place of the detected one.'),
  env: list('Names of environment variables that the tests may see, beside those of the toolchain.'),
  timeoutSeconds: seconds('How long one test command may take.', 1800, 1),
});

const proof = z.strictObject({
  budgetSeconds: seconds(
    'How long `verify` may spend on breaking lines and swapping tests. With 0 it only measures reach.',
    300,
  ),
  maxFindings: whole('The most edits that no test notices to report on one change.', 5, 1, 100),
  minCoveredPercent: z
    .number()
    .min(0)
    .max(100)
    .optional()
    .describe('The least share of the new lines of code that tests must run.'),
});

const model = (tier: string, initial: string) =>
  z.string().min(1).default(initial).describe(`The model of the ${tier} tier.`);

const claude = z.strictObject({
  models: z
    .strictObject({
      small: model('small', 'claude-haiku-5-5'),
      mid: model('mid', 'claude-sonnet-5-5'),
      frontier: model('frontier', 'claude-opus-5-5'),
    })
    .prefault({}),
  tokenBudget: whole('The most tokens, in and out, that one run may use.', 1_000_000, 0, 1e10),
  concurrency: whole('The most requests at once.', 4, 1, 32),
  batchWaitSeconds: seconds('How long a scan waits for its batch before it leaves it to the next.', 1800),
});

/** `.github/qvac.yml`. It holds every default, and checks action inputs and flags too. */
export const configSchema = z.strictObject({
  preset: z
    .enum(['qvac', 'conventional'])
    .optional()
    .describe('Turns on a set of team conventions. Keys under `policy` override it.'),
  engine: z
    .enum(['local', 'claude'])
    .default('local')
    .describe('For the CLI. An action uses Claude when it is given a key.'),
  language: z
    .enum(['en', 'zh'])
    .default('en')
    .describe("The language of a review. With no key, a finding's details stay in English after its first sentence."),
  exclude: list('Globs of files to leave out.'),
  criticalPaths: list('Globs of files whose change needs extra care. They are named in the overview and the outputs.'),
  rules: grades.default({}).describe('A severity or `off`, by rule or family.'),
  overrides: z
    .array(z.strictObject({ paths: z.array(z.string().min(1)), rules: grades }))
    .default([])
    .describe('`rules` for the files that match `paths`. A later entry wins.'),
  policy: policy.prefault({}),
  review: review.prefault({}),
  gate: gate.prefault({}),
  verify: verify.prefault({}),
  tests: tests.prefault({}),
  proof: proof.prefault({}),
  claude: claude.prefault({}),
});

export type Config = z.infer<typeof configSchema> & {
  /** Set where only the sound part of this file is in force, because the change under review repairs it. */
  brokenFile?: string;
};
export type Grades = z.infer<typeof grades>;
