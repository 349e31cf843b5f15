name: qvac ci-gate
description: One required check that passes only when every other check on the commit has.
branding: { icon: check-circle, color: blue }
inputs:
  github-token:
    description: The token for reading checks, statuses and workflow runs.
    default: ${{ github.token }}
  required:
    description: Globs on `job` or `workflow / job`, by line or comma. Each must match a check.
  ignore:
    description: Globs of checks that are neither waited for nor shown.
  informational:
    description: Globs of checks that are shown, but never waited for and never fail the gate. The default is `codecov/*`.
  interval-seconds:
    description: The time between polls. The default is 10.
  settle-seconds:
    description: How long all must stay green before the gate passes. The default is 20.
  timeout-seconds:
    description: How long to wait for checks. The default is 3600.
  needs:
    description: The job's `needs` context as JSON. Those results are then judged, with no polling.
  comment:
    description: With `true`, a failure is explained in one pull request comment, edited in place.
  sha:
    description: The commit to judge. The default is the event's head commit.
  check-run-id:
    description: The gate's own check run. Leave it as it is.
    default: ${{ job.check_run_id }}
outputs:
  result:
    description: "`success`, `failure`, `timeout` or `error`."
  conclusion:
    description: "`CI_PASSED`, `CI_FAILED` or `CI_NOT_READY`."
  failed:
    description: The names of the failed checks, as a JSON list.
  pending:
    description: The names of the checks still pending, as a JSON list.
runs:
  using: node24
  main: ../dist/ci-gate.js
