# Publishes the npm package as a GitHub release. The tagged commit's own Action checks it.
name: Release
on:
  push:
    tags: ['v*.*.*']
permissions: {}
concurrency: release-${{ github.ref }}
jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - name: The tag is the version in package.json
        id: version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - name: Build
        id: build
        run: |
          npm ci
          npm run build
      - name: The committed dist/ is what the source builds
        id: unchanged
        run: git add --all && git diff --cached --stat --exit-code
      - name: Pack
        id: pack
        run: mkdir release && npm pack --pack-destination release
      - name: The package has its entry points and licences
        id: contents
        uses: ./
        with:
          mode: check
          archive: release/*.tgz
          strip-components: 1
          files: |
            dist/cli.js
            dist/library.js
            dist/sumgate.js
            dist/worker.js
            dist/licenses.txt
            LICENSE
      - name: Inspect the package, and write its checksum
        id: list
        uses: ./
        with:
          mode: generate
          files: release/*.tgz
          checksums-file: release/SHA256SUMS
          inspect: true
          fail-on-warning: true
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: release

  # This job can write to the repository, so it installs no packages.
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: release
          path: release
      - name: Make a draft
        id: draft
        run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes release/*
      - name: The draft's assets are the files that were built
        id: gate
        uses: ./
        with:
          release: ${{ github.ref_name }}
          checksums-file: ./release/SHA256SUMS
          names: base-name
          fail-on-warning: true
      - name: Publish
        id: publish
        run: gh release edit "$GITHUB_REF_NAME" --draft=false
