name: qvac pr-review
description: Reviews a pull request with no key, and comments only on what it can show.
branding: { icon: eye, color: blue }
inputs:
  github-token:
    description: The token for reading the pull request and posting the review.
    default: ${{ github.token }}
  pull-request:
    description: The pull request's number, where the event does not name one.
  working-directory:
    description: The folder of the checkout, if it is not the workspace.
  config:
    description: The config file's path in the base commit. The default is `.github/qvac.yml`.
  preset:
    description: "`qvac` or `conventional`: team conventions to enforce."
  only:
    description: The families or rules to report, by line or comma. The default is all.
  coverage-report:
    description: LCOV, Cobertura or Go coverage reports of the pull request's head commit, one path to a line.
  min-covered-percent:
    description: With `coverage-report`, the least share of the new lines of code that tests must run.
  lint-report:
    description: Paths of linters' or compilers' reports, by line or comma.
  max-copied-percent:
    description: Reject a change in which more than this share of the new lines are copies.
  focus:
    description: Notes on what to look at first. A `Review focus` section of the description adds the author's own.
  cache:
    description: With `false`, the register that `semantic-scan` cached is not used. The default is `true`.
  cache-name:
    description: The `cache-name` that `semantic-scan` was given.
  post:
    description: With `false`, findings go to annotations and the job summary only. The default is `true`.
  event:
    description: "`comment` (the default), `request-changes`, `approve` or `pending`."
  inline-severity:
    description: The lowest severity that gets an inline comment. The default is `medium`.
  max-comments:
    description: The most inline comments open at once. The default is 20.
  fail-on:
    description: Fail on a finding of this severity or above. The default is `never`.
  language:
    description: "`en` (the default) or `zh`, for headings."
  comment-when-clean:
    description: With `false`, a change with no findings gets no comment. The default is `true`.
  ci:
    description: "`list` (the default) reports failed checks, `hold` reviews only once CI is green, and `off` does neither."
  ci-timeout-seconds:
    description: How long `hold` waits. The default is 1800.
  approve-label:
    description: A label to set while the review approves, and to take off when it no longer does.
  check-run-id:
    description: This job's own check run. Leave it as it is.
    default: ${{ job.check_run_id }}
  skip-drafts:
    description: With `true`, drafts are not reviewed.
  skip-authors:
    description: Logins (globs) whose pull requests are not reviewed.
  skip-labels:
    description: Labels (globs) that switch the review off.
  skip-base-branches:
    description: Base branches (globs) whose pull requests are not reviewed.
  only-labels:
    description: Review only pull requests with one of these labels (globs).
  anthropic-api-key:
    description: Adds the Claude engine. Without it, the local engine works alone.
  anthropic-auth-token:
    description: A bearer token, in place of the key.
  anthropic-provider:
    description: "`bedrock`, `vertex` or `foundry` adds the Claude engine through that cloud."
  anthropic-base-url:
    description: The address of a gateway to Anthropic's API.
  token-budget:
    description: The most tokens that the run may use. The default is 1000000.
outputs:
  conclusion:
    description: "`APPROVED`, `CONDITIONAL`, `REJECTED` or `SKIPPED`. A held review gives `CI_FAILED` or `CI_NOT_READY`."
  skip-reason:
    description: Why there was no review, if there was none.
  finding-count:
    description: The number of findings.
  critical-count:
    description: The number of critical findings.
  high-count:
    description: The number of high findings.
  medium-count:
    description: The number of medium findings.
  low-count:
    description: The number of low findings.
  info-count:
    description: The number of notes.
  skipped-count:
    description: The number of changed files that did not get every check.
  may-approve:
    description: "`true` if the conclusion is `APPROVED` and no changed code went unread."
  is-critical-path:
    description: "`true` if the change touches one of `criticalPaths`."
  json-path:
    description: The path of the review as JSON.
  sarif-path:
    description: The path of the review as SARIF.
  comment-url:
    description: The address of the overview comment.
runs:
  using: node24
  main: ../dist/pr-review.js
