name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          # `diff` needs the commit where the branch began.
          fetch-depth: 0

      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"

      - name: Report the changes
        if: ${{ github.event_name == 'pull_request' }}
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: cargo xtask diff "${BASE:-HEAD}" >>"$GITHUB_STEP_SUMMARY"

      - name: Run the checks
        if: ${{ !cancelled() }}
        run: .ci/run
