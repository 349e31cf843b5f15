/** The files that `init` writes. `source` is where the actions live, as `owner/repository`. */
export const startersFor = (source: string, ref: string): Record<string, string> => ({
  '.github/workflows/qvac-pull-request.yml': `name: Pull request
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, edited]
  merge_group:
permissions: {}
jobs:
  # Make "qvac / ci-gate" the branch's one required check.
  qvac:
    uses: ${source}/.github/workflows/pull-request.yml@${ref}
    permissions:
      actions: read
      checks: read
      contents: read
      pull-requests: write
      statuses: read
    secrets:
      anthropic-api-key: \${{ secrets.ANTHROPIC_API_KEY }} # Optional.
`,
  '.github/workflows/qvac-nightly.yml': `name: Duplicates
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions: {}
jobs:
  qvac:
    uses: ${source}/.github/workflows/nightly-duplicates.yml@${ref}
    permissions:
      contents: read
      issues: write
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
