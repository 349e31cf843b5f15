const CHECKOUT = 'actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1';

/** zizmor asks for a hash, and whoever gave `init` a tag or a branch wants its updates. */
const uses = (source: string, action: string, ref: string): string =>
  `uses: ${source}/${action}@${ref}${/^[\da-f]{40}$/.test(ref) ? '' : ' # zizmor: ignore[unpinned-uses] It follows releases. Name a commit to pin it.'}`;

/** The files that `init` writes. `source` is where the actions live, as `owner/repository`. */
export const startersFor = (source: string, ref: string): Record<string, string> => ({
  '.github/workflows/qvac-pull-request.yml': `name: Pull request
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, edited]
  merge_group:
permissions: {}
# A run gives way only to a later one for the same commit.
concurrency:
  group: qvac-\${{ github.ref }}-\${{ github.event.pull_request.head.sha }}
  cancel-in-progress: true
jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      actions: read
      checks: read
      contents: read # With write, it also resolves the threads of fixed findings.
      pull-requests: write
      statuses: read
    steps:
      - uses: ${CHECKOUT}
        with:
          persist-credentials: false
      # To add Claude's review, give this step the input anthropic-api-key.
      - ${uses(source, 'pr-review', ref)}

  # Make "ci-gate" the branch's one required check. It waits for every other one.
  ci-gate:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      actions: read
      checks: read
      statuses: read
    steps:
      - name: ci-gate
        ${uses(source, 'ci-gate', ref)}
`,
  '.github/workflows/qvac-nightly.yml': `name: Duplicates
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions: {}
concurrency:
  group: qvac-nightly
jobs:
  report:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    permissions:
      contents: read
      issues: write
    steps:
      - uses: ${CHECKOUT}
        with:
          fetch-depth: 0 # History shows a fix that reached only one copy.
          persist-credentials: false
      - ${uses(source, 'semantic-scan', ref)}
      - ${uses(source, 'dedup-report', ref)}
        with:
          tracking-issue: true
`,
  '.github/qvac.yml': `# yaml-language-server: $schema=https://raw.githubusercontent.com/${source}/${ref}/qvac.schema.json
# Every key is optional. A pull request is reviewed with its base branch's copy of this file.

# Team conventions for titles and branches: qvac or conventional.
# preset: conventional

# Files to leave out of reviews and scans.
# exclude: [legacy/]

# Files whose change needs extra care.
# criticalPaths: [src/auth/]

# A severity or off, by rule or family.
# rules: { leftovers/console-log: off, a11y: high }

review:
  # comment, request-changes, approve or pending.
  event: comment
  # Fail the review's job on a finding of this severity or above.
  failOn: never
  skipDrafts: true
`,
});
