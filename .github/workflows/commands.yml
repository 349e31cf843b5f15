name: Comment commands
on:
  workflow_call:
    inputs:
      apply:
        description: Let "/qvac feedback" reply to settled threads and resolve them. Resolving needs write access to contents.
        type: boolean
        default: false
    secrets:
      anthropic-api-key:
        description: Adds the Claude engine.
        required: false

# The jobs take the caller's permissions. Each action checks that the commenter has write access.
# Only the default branch is checked out: the pull request is read through git, and never run.
jobs:
  feedback:
    if: github.event.issue.pull_request && startsWith(github.event.comment.body, '/qvac feedback')
    runs-on: ubuntu-latest
    timeout-minutes: 30
    concurrency:
      group: qvac-feedback-${{ github.event.issue.number }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: $/review-feedback
        with:
          apply: ${{ inputs.apply }}
          anthropic-api-key: ${{ secrets.anthropic-api-key }}

  review:
    if: github.event.issue.pull_request && startsWith(github.event.comment.body, '/qvac review')
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: $/pr-review
        with:
          anthropic-api-key: ${{ secrets.anthropic-api-key }}
