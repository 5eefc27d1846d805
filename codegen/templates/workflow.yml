# Checks that generated/ is fresh, runs the tests, and puts the report of `diff` in the job's summary.
name: termwise

on:
  pull_request:
  push:
    branches: [main, master]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          # `diff` needs the commit where the branch began, and the vendors' files at that commit.
          fetch-depth: 0
          submodules: recursive

      - name: The generated code is fresh
        run: cargo run --quiet --example codegen -- regen --check

      - name: Tests
        run: cargo test

      - name: Report the changes
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        # To fail the job on a verdict, add `--deny rust,documents,output`, or some of the three.
        run: cargo run --quiet --example codegen -- diff "${BASE:-HEAD}" >>"$GITHUB_STEP_SUMMARY"
