# The tests, and the timing of a change against its base. docs/plugins.md explains the second job.
name: CI
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
concurrency:
  group: ${{ github.workflow }}-${{ github.head_ref || github.sha }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 40
    steps:
      # Without git, the checkout would be a plain copy of the files.
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  regress:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    # The first push of a branch has nothing before it.
    if: ${{ !github.event.created }}
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # A pull request is checked out as a merge, whose first parent is the base as it is now.
      - if: github.event_name == 'pull_request'
        run: echo "BASE=$(git rev-parse HEAD^1)" >>"$GITHUB_ENV"
      - if: github.event_name == 'push'
        run: echo "BASE=${{ github.event.before }}" >>"$GITHUB_ENV"
      # After a forced push, no branch leads to the commit before.
      - run: git cat-file -e "$BASE" || git fetch origin "$BASE"
      - uses: actions/cache@v4
        with:
          path: build/regress/bases
          key: regress-${{ runner.arch }}-${{ env.BASE }}
      - run: make regress BASE="$BASE"
      - if: ${{ !cancelled() }}
        run: '[ ! -f build/regress/report.md ] || cat build/regress/report.md >>"$GITHUB_STEP_SUMMARY"'
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: regression-report
          path: |
            build/regress/report.*
            build/regress/bases/failed-build.log
