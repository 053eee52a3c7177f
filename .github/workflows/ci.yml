name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          # The differential test takes the earlier releases from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2
      - name: Let the tests cut other people's tools off from the network
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: bash .ci/run

  action:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - name: The example release passes
        uses: ./
        with:
          files: examples/release/**
          checksums-file: examples/release/SHA256SUMS
      - name: Write sidecars
        uses: ./
        with:
          mode: generate
          files: examples/release/*.js
      - run: echo changed >> examples/release/app.js
      - name: A changed file fails
        id: changed
        continue-on-error: true
        uses: ./
        with:
          files: examples/release/*.js
      - run: test "$OUTCOME $OK $FAILED" = 'failure false 1'
        env:
          OUTCOME: ${{ steps.changed.outcome }}
          OK: ${{ steps.changed.outputs.ok }}
          FAILED: ${{ steps.changed.outputs.failed }}
      - if: runner.os == 'Windows'
        uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: The Windows suite passes natively
        if: runner.os == 'Windows'
        run: npm ci && node scripts/test-windows.js
