name: qvac pr-verify
description: Shows whether a pull request's tests prove it, rates it, and merges it if asked.
branding: { icon: git-merge, color: blue }
inputs:
  github-token:
    description: The token that comments, labels, pushes and merges. The tests never get it.
    default: ${{ github.token }}
  pull-request:
    description: The pull request's number. The default is the event's. With neither, the queue is listed.
  working-directory:
    description: The folder of the checkout, if it is not the workspace.
  config:
    description: The config file's path in the base commit. The default is `.github/qvac.yml`.
  decision:
    description: "`merge`, `merge-with-tests`, `auto-merge`, `push-tests`, `reject` or `skip`. The default is `skip`."
  reason:
    description: Why it is rejected.
  update:
    description: With `true`, a branch that is behind gets its base merged in and pushed.
  resolve-conflicts:
    description: With `true`, conflicts in lock files, imports and changelogs are settled, and pushed if the tests then pass.
  budget-seconds:
    description: How long to spend on breaking lines and swapping tests. The default is 300.
  coverage-report:
    description: LCOV, Cobertura or Go coverage reports that CI has made, one path to a line.
  min-covered-percent:
    description: The least share of the new lines of code that tests must run.
  fail-on:
    description: Fail the step on a finding of this severity or above, or on failing tests. The default is `never`.
  on-new-commits:
    description: For commits pushed since the label, `continue`, `stop` or `unlabel`. By default they are tested, but not merged.
  on-pending-ci:
    description: For checks that still run, `wait`, `continue` or `stop`. The default is `continue`, which merges only if they have passed by then.
  on-failed-ci:
    description: For failed checks, `continue`, `stop` or `unlabel`. The default is `continue`. A red commit is never merged.
  merge-method:
    description: "`squash`, `merge` or `rebase`. The default is `squash`."
  post:
    description: With `false`, no comment or label is written. The default is `true`.
  command:
    description: The command that runs the tests, in place of the detected runner.
  setup:
    description: A command that prepares the worktree, such as `npm ci`.
  ready-label:
    description: The label of the queue. The default is `bot:ready-to-merge`.
  rebase-label:
    description: The label for a conflict. The default is `bot:needs-rebase`.
  human-label:
    description: The label for a LOW rating or a rejection. The default is `bot:needs-human-review`.
  days:
    description: How far back the queue goes. The default is 7.
  check-run-id:
    description: This job's check, which the gate leaves out.
    default: ${{ job.check_run_id }}
  anthropic-api-key:
    description: Adds the Claude engine, which drafts tests from the change's intent.
  anthropic-auth-token:
    description: A bearer token, in place of the key.
  anthropic-provider:
    description: "`bedrock`, `vertex` or `foundry` adds the Claude engine through that cloud."
  anthropic-base-url:
    description: The address of a gateway to Anthropic's API.
  token-budget:
    description: The most tokens that the run may use. The default is 1000000.
outputs:
  rating:
    description: "`HIGH`, `MEDIUM` or `LOW`. It is empty if the run stopped before the tests."
  outcome:
    description: "`verified`, `merged`, `auto-merge`, `not-merged`, `rejected`, `conflict` or `stopped`."
  commit:
    description: The commit that was verified.
  queue:
    description: With no pull request, the numbers of those that are ready, as a JSON list.
  json-path:
    description: The whole result as JSON.
  sarif-path:
    description: The findings as SARIF.
  finding-count:
    description: How many findings there are.
  comment-url:
    description: The comment's address.
runs:
  using: node24
  main: ../dist/pr-verify.js
