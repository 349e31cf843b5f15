name: Pull request
on:
  pull_request:
  merge_group:
permissions: {}
jobs:
  qvac:
    uses: ./.github/workflows/pull-request.yml
    permissions:
      actions: read
      checks: read
      contents: read
      pull-requests: write
      statuses: read
    with:
      required: Test / test
      fail-on: critical
