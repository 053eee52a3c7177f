# The build writes the list, and the job that publishes checks what it received.
name: Gate
on:
  push:
    tags: ['v*']
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: make dist
      - uses: your-org/sumgate@v1
        with:
          mode: generate
          files: dist/**
          checksums-file: dist/SHA256SUMS
      - uses: actions/upload-artifact@v7
        with:
          name: dist
          path: dist
          include-hidden-files: true
  publish:
    needs: build
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: dist
          path: dist
      - uses: your-org/sumgate@v1
        with:
          files: dist/**
          checksums-file: dist/SHA256SUMS
      - run: echo 'Publish dist/ here.'
