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
      - env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.event.release.tag_name }}
        run: |
          [[ "$TAG" =~ ^v[0-9]+\.[0-9]+\.[0-9]+$ ]] || { echo "Name the release's tag like v1.2.3."; exit 1; }
          refs="repos/$GITHUB_REPOSITORY/git/refs"
          gh api --silent -X PATCH "$refs/tags/${TAG%%.*}" -f sha="$GITHUB_SHA" -F force=true ||
            gh api --silent "$refs" -f ref="refs/tags/${TAG%%.*}" -f sha="$GITHUB_SHA"
