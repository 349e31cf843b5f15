name: Scan and report
on:
  workflow_call:
    inputs:
      shards:
        description: The number of jobs to spread the scan over.
        type: number
        default: 1
      tracking-issue:
        description: "Keep one issue up to date. The caller must grant `issues: write`."
        type: boolean
        default: false
      code-scanning:
        description: "Upload the report to code scanning. The caller must grant `security-events: write`, and in a private repository `actions: read`."
        type: boolean
        default: false
      fail-on-new:
        description: Fail on a cluster that the baseline does not accept.
        type: boolean
        default: false
    secrets:
      anthropic-api-key:
        description: Adds the Claude engine to the scan and the report.
        required: false

jobs:
  plan:
    if: inputs.shards > 1
    runs-on: ubuntu-latest
    timeout-minutes: 2
    permissions: {}
    outputs:
      shards: ${{ steps.list.outputs.shards }}
    steps:
      - id: list
        env:
          COUNT: ${{ inputs.shards }}
        run: echo "shards=[$(seq -s, 1 "$COUNT")]" >> "$GITHUB_OUTPUT"

  shard:
    needs: plan
    runs-on: ubuntu-latest
    timeout-minutes: 120
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        index: ${{ fromJSON(needs.plan.outputs.shards) }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: scan
        uses: org/qvac-actions/semantic-scan@v1 # zizmor: ignore[unpinned-uses] A commit cannot name its own hash.
        with:
          shard: ${{ matrix.index }}/${{ inputs.shards }}
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: qvac-shard-${{ matrix.index }}
          path: ${{ steps.scan.outputs.register-path }}
          overwrite: true
          retention-days: 1

  # This job takes the caller's permissions. Naming the optional ones here would make every caller grant them.
  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 180
    concurrency:
      group: qvac-nightly-${{ github.ref }}
    steps:
      # History is evidence: it shows a fix that reached only one copy.
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          persist-credentials: false
      - if: needs.shard.result == 'success'
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: qvac-shard-*
          path: ${{ runner.temp }}/shards
      - uses: org/qvac-actions/semantic-scan@v1 # zizmor: ignore[unpinned-uses] A commit cannot name its own hash.
        with:
          anthropic-api-key: ${{ secrets.anthropic-api-key }} # zizmor: ignore[secrets-outside-env] The caller passes it in.
          batch: true
          merge: ${{ needs.shard.result == 'success' && format('{0}/shards', runner.temp) || '' }}
      - id: report
        uses: org/qvac-actions/dedup-report@v1 # zizmor: ignore[unpinned-uses] A commit cannot name its own hash.
        with:
          anthropic-api-key: ${{ secrets.anthropic-api-key }} # zizmor: ignore[secrets-outside-env] The caller passes it in.
          tracking-issue: ${{ inputs.tracking-issue }}
          fail-on-new: ${{ inputs.fail-on-new }}
      - if: ${{ !cancelled() && steps.report.outputs.folder }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: duplicates-report
          path: ${{ steps.report.outputs.folder }}
          overwrite: true
      - if: ${{ !cancelled() && inputs.code-scanning && steps.report.outputs.sarif-path }}
        uses: github/codeql-action/upload-sarif@v4 # zizmor: ignore[unpinned-uses] GitHub retires old releases of this action.
        with:
          sarif_file: ${{ steps.report.outputs.sarif-path }}
