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
        description: "Upload the report to code scanning. The caller must grant `security-events: write`."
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
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: scan
        uses: $/semantic-scan
        with:
          shard: ${{ matrix.index }}/${{ inputs.shards }}
      - uses: actions/upload-artifact@v4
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
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - if: needs.shard.result == 'success'
        uses: actions/download-artifact@v5
        with:
          pattern: qvac-shard-*
          path: ${{ runner.temp }}/shards
      - uses: $/semantic-scan
        with:
          anthropic-api-key: ${{ secrets.anthropic-api-key }}
          batch: true
          merge: ${{ needs.shard.result == 'success' && format('{0}/shards', runner.temp) || '' }}
      - id: report
        uses: $/dedup-report
        with:
          anthropic-api-key: ${{ secrets.anthropic-api-key }}
          tracking-issue: ${{ inputs.tracking-issue }}
          fail-on-new: ${{ inputs.fail-on-new }}
      - if: ${{ !cancelled() && steps.report.outputs.folder }}
        uses: actions/upload-artifact@v4
        with:
          name: duplicates-report
          path: ${{ steps.report.outputs.folder }}
          overwrite: true
      - if: ${{ !cancelled() && inputs.code-scanning && steps.report.outputs.sarif-path }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: ${{ steps.report.outputs.sarif-path }}
