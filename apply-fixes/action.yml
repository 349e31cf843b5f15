name: qvac apply-fixes
description: Applies a report's fixes, one tested commit each, and opens one pull request.
branding: { icon: edit, color: blue }
inputs:
  report:
    description: The path of a review, report or feedback in JSON, or of a Markdown report with a `FIX_MANIFEST`. Outcomes are written back into it.
    required: true
  github-token:
    description: The token that pushes and opens the pull request. The tests never get it.
    default: ${{ github.token }}
  working-directory:
    description: The folder of the checkout, if it is not the workspace.
  config:
    description: The config file's path. The default is `.github/qvac.yml`.
  base:
    description: The branch that the pull request goes into. The default is the one that is checked out.
  only:
    description: Ids or labels of the entries to fix. The default is all.
  guided:
    description: With `true`, fixes that a terminal would ask about are made too, for people to judge in the pull request.
  dry-run:
    description: With `true`, the plan goes in the job summary, and nothing changes.
  command:
    description: The command that runs the tests, in place of the detected runner.
  type-check:
    description: A shell command that checks types, in place of the detected one.
  setup:
    description: A command that prepares the worktree, such as `npm ci`.
  anthropic-api-key:
    description: Adds the Claude engine, which drafts guided fixes.
  anthropic-auth-token:
    description: A bearer token, in place of the key.
  anthropic-provider:
    description: "`bedrock`, `vertex` or `foundry` adds the Claude engine through that cloud."
  anthropic-base-url:
    description: The address of a gateway to Anthropic's API.
  token-budget:
    description: The most tokens that the run may use. The default is 1000000.
outputs:
  fixed-count:
    description: The number of entries that are fixed, wholly or in part.
  branch:
    description: The branch that holds the fixes.
  pull-request-url:
    description: The pull request's address. It is empty when nothing was fixed.
runs:
  using: node24
  main: ../dist/apply-fixes.js
