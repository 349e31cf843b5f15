name: Duplicates
on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:
permissions: {}
jobs:
  qvac:
    uses: ./.github/workflows/nightly-duplicates.yml
    permissions:
      contents: read
      issues: write
    with:
      tracking-issue: true
