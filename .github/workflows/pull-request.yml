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
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      # oxlint exits with 1 when it has findings. An empty report means that it did not run.
      - run: |
          npx --yes oxlint@1.98.0 --format json > "$RUNNER_TEMP/oxlint.json" || test -s "$RUNNER_TEMP/oxlint.json"
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: qvac-oxlint
          path: ${{ runner.temp }}/oxlint.json
          overwrite: true
          retention-days: 1

  # This job takes the caller's permissions, so a caller that grants `contents: write` gets fixed threads resolved.
  review:
    needs: lint
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # A waiting job is cancelled by the next one in its group, which may be of an older run. So a group holds only
    # runs for one commit and one kind of event. A review whose commit is no longer the head posts nothing.
    concurrency:
      group: qvac-review-${{ github.event.pull_request.number }}-${{ github.event.pull_request.head.sha || github.sha }}-${{ github.event.action }}
    outputs:
      conclusion: ${{ steps.review.outputs.conclusion }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - if: needs.lint.result == 'success'
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: qvac-oxlint
          path: ${{ runner.temp }}/lint
      - id: review
        uses: org/qvac-actions/pr-review@v1 # zizmor: ignore[unpinned-uses] A commit cannot name its own hash.
        with:
          anthropic-api-key: ${{ secrets.anthropic-api-key }} # zizmor: ignore[secrets-outside-env] The caller passes it in.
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
        uses: org/qvac-actions/ci-gate@v1 # zizmor: ignore[unpinned-uses] A commit cannot name its own hash.
        with:
          required: ${{ inputs.required }}
          ignore: ${{ inputs.ignore }}
          timeout-seconds: ${{ inputs.timeout-seconds }}
