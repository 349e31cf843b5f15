name: Release
on:
  release:
    types: [released]
permissions: {}
concurrency:
  group: release
jobs:
  test:
    uses: ./.github/workflows/test.yml
    permissions:
      contents: read
  move-major-tag:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          [[ "$TAG" =~ ^v[0-9]+\.[0-9]+\.[0-9]+$ ]] || { echo "Name the release's tag like v1.2.3."; exit 1; }
          git push --force origin "HEAD:refs/tags/${TAG%%.*}"
