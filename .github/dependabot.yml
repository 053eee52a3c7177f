# dist/ bundles cryptography and Sigstore's trusted root, so users get their fixes only through us.
# CONTRIBUTING.md says what to do with a pull request.
version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      # These depend on each other's versions.
      sigstore:
        patterns: ['@sigstore/*']
      # None of these ends up in dist/.
      tools:
        patterns: ['*eslint*', jest, '@jest/*', '@types/*', prettier, globals, fast-check]
    ignore:
      # The types follow the oldest Node.js that sumgate supports.
      - dependency-name: '@types/node'
        update-types: ['version-update:semver-major']
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
