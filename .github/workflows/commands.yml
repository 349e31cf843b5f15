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
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: org/qvac-actions/review-feedback@v1 # zizmor: ignore[unpinned-uses] A commit cannot name its own hash.
        with:
          apply: ${{ inputs.apply }}
          anthropic-api-key: ${{ secrets.anthropic-api-key }} # zizmor: ignore[secrets-outside-env] The caller passes it in.

  review:
    if: github.event.issue.pull_request && startsWith(github.event.comment.body, '/qvac review')
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: org/qvac-actions/pr-review@v1 # zizmor: ignore[unpinned-uses] A commit cannot name its own hash.
        with:
          anthropic-api-key: ${{ secrets.anthropic-api-key }} # zizmor: ignore[secrets-outside-env] The caller passes it in.
