name: Review and gate
on:
  workflow_call:
    inputs:
      oxlint:
        description: Run oxlint in a job with no secrets, and hand its findings to the review.
        type: boolean
        default: false
      preset:
        description: Team conventions to enforce.
        type: string
        default: ""
      fail-on:
        description: Fail the review, and so the gate, on a finding of this severity or above.
        type: string
        default: ""
      required:
        description: Globs that must each match a check.
        type: string
        default: ""
      ignore:
        description: Globs of checks that the gate does not wait for.
        type: string
        default: ""
      timeout-seconds:
        description: How long the gate waits.
        type: number
        default: 3600
    secrets:
      anthropic-api-key:
        description: Adds the Claude engine to the review.
        required: false
    outputs:
      conclusion:
        description: The review's conclusion.
        value: ${{ jobs.review.outputs.conclusion }}

jobs:
  lint:
    if: inputs.oxlint
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      # oxlint exits with 1 when it has findings. An empty report means that it did not run.
      - run: |
          npx --yes oxlint@1.98.0 --format json > "$RUNNER_TEMP/oxlint.json" || test -s "$RUNNER_TEMP/oxlint.json"
      - uses: actions/upload-artifact@v4
        with:
          name: qvac-oxlint
          path: ${{ runner.temp }}/oxlint.json
          overwrite: true
          retention-days: 1

  review:
    needs: lint
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # Two reviews of one pull request must not post at once.
    concurrency:
      group: qvac-review-${{ github.event.pull_request.number || github.ref }}
    permissions:
      actions: read
      checks: read
      contents: read
      pull-requests: write
      statuses: read
    outputs:
      conclusion: ${{ steps.review.outputs.conclusion }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - if: needs.lint.result == 'success'
        uses: actions/download-artifact@v5
        with:
          name: qvac-oxlint
          path: ${{ runner.temp }}/lint
      - id: review
        uses: $/pr-review
        with:
          anthropic-api-key: ${{ secrets.anthropic-api-key }}
          preset: ${{ inputs.preset }}
          fail-on: ${{ inputs.fail-on }}
          lint-report: ${{ needs.lint.result == 'success' && format('{0}/lint/oxlint.json', runner.temp) || '' }}

  ci-gate:
    # GitHub counts a skipped required check as passed, so this job runs whatever happened before it.
    needs: review
    if: always()
    runs-on: ubuntu-latest
    timeout-minutes: 360
    permissions:
      actions: read
      checks: read
      statuses: read
    steps:
      - name: ci-gate
        uses: $/ci-gate
        with:
          required: ${{ inputs.required }}
          ignore: ${{ inputs.ignore }}
          timeout-seconds: ${{ inputs.timeout-seconds }}
