name: qvac dedup-report
description: Ranks the rules and types that are written twice, and says what to do about each.
branding: { icon: list, color: blue }
inputs:
  github-token:
    description: The token for the tracking issue, and for fetching a base.
    default: ${{ github.token }}
  working-directory:
    description: The folder of the checkout, if it is not the workspace.
  config:
    description: The config file's path. The default is `.github/qvac.yml`.
  path:
    description: Report only clusters with a copy in this file or folder.
  changed:
    description: Report only clusters with a copy that is new since this branch or commit.
  type-constraints:
    description: With `true`, only types, schemas, tables and patterns are compared.
  domain:
    description: Report only clusters that mention this term.
  baseline:
    description: The baseline's path. The default is `.github/qvac-baseline.json`.
  all:
    description: Also put the copies that are not worth merging on the HTML page.
    default: "false"
  fail-on-new:
    description: With `true`, a cluster that the baseline does not accept fails the step.
  tracking-issue:
    description: With `true`, one issue lists what is new, still open and fixed. It is closed when nothing is open.
  cache:
    description: With `false`, the register is built afresh and not saved. The default is `true`.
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
  cluster-count:
    description: The number of clusters, accepted ones included.
  new-count:
    description: The number of clusters that the baseline does not accept.
  critical-count:
    description: The number of those that are critical.
  important-count:
    description: The number of those that are important.
  suggestion-count:
    description: The number of those that are suggestions.
  folder:
    description: The folder that holds the four report files.
  markdown-path:
    description: The report as Markdown.
  json-path:
    description: The report as JSON.
  sarif-path:
    description: The report as SARIF.
  html-path:
    description: The report as one HTML page.
  issue-url:
    description: The tracking issue's address.
runs:
  using: node24
  main: ../dist/dedup-report.js
