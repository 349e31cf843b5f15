name: qvac semantic-scan
description: Finds the same rule written twice, however differently, and keeps a register of what the repository computes.
branding: { icon: copy, color: blue }
inputs:
  path:
    description: Scan only this file or folder. The default is the whole repository.
  working-directory:
    description: The folder of the checkout, if it is not the workspace.
  config:
    description: The config file's path. The default is `.github/qvac.yml`.
  full:
    description: With `true`, every file is analysed again.
  allow-shallow:
    description: With `false`, an incremental scan of a shallow clone is refused. The default is `true`.
  cache:
    description: With `false`, the register is neither restored nor saved. The default is `true`.
  cache-name:
    description: Keeps several registers of one repository apart. The default is `default`.
  register:
    description: Keep the register at this path, in place of the cache.
  shard:
    description: "`I/N`: analyse only this share of the files, for a later `merge`."
  merge:
    description: Shards' registers, or folders of them, to start from.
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
  batch:
    description: With `true`, units are described through Message Batches, at half the price. An unfinished batch is resumed by the next run.
  no-opus:
    description: With `true`, the frontier model does not break ties for the canonical copy.
outputs:
  cluster-count:
    description: The number of clusters.
  drift-count:
    description: The number of clusters whose copies differ.
  unit-count:
    description: The number of units in the register.
  skipped-count:
    description: The number of files and units that were skipped.
  cache-hit:
    description: "`true` if the scan started from a cached register."
  json-path:
    description: The path of the clusters as JSON.
  register-path:
    description: The path of the register, or of the shard's part.
runs:
  using: node24
  main: ../dist/semantic-scan.js
