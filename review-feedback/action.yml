name: qvac review-feedback
description: Turns a pull request's comments into a plan, and answers the threads that are settled.
branding: { icon: message-square, color: blue }
inputs:
  github-token:
    description: The token that reads and writes comments.
    default: ${{ github.token }}
  pull-request:
    description: The pull request's number. The default is the event's.
  working-directory:
    description: The folder of the checkout, if it is not the workspace.
  config:
    description: The config file's path in the base commit. The default is `.github/qvac.yml`.
  post:
    description: With `false`, the plan is not posted as a comment. The default is `true`.
  apply:
    description: With `true`, the plan's replies are posted and its threads resolved. The default is a dry run.
  plan:
    description: The path of an edited plan. Its actions are used, and no new plan is made.
  language:
    description: "`en` or `zh`, for what the model writes."
  cache:
    description: With `false`, the register is not taken from the cache. The default is `true`.
  cache-name:
    description: The `cache-name` that `semantic-scan` was given.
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
  skipped:
    description: "`true` if a comment started the run, but was no command from someone with write access."
  left-count:
    description: The number of points that are left to deal with.
  applied-count:
    description: The number of actions that were done.
  plan-path:
    description: The plan as JSON, which `apply-fixes` can read.
  comment-url:
    description: The address of the plan's comment.
runs:
  using: node24
  main: ../dist/review-feedback.js
