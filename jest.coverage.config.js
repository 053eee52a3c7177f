import quick from './jest.config.js'

/**
 * The quick tests, measuring which parts of src/ they run. Only code that runs in Jest's own process
 * is counted, so a spawned Action or command adds nothing. scripts/check-coverage.js has the
 * thresholds, and .cache/coverage/index.html shows each line.
 */
export default {
  ...quick,
  // With src/ as a root, a file that no test loads counts as uncovered.
  roots: [...quick.roots, '<rootDir>/src'],
  collectCoverage: true,
  collectCoverageFrom: ['src/**/*.ts', '!**/*.d.ts'],
  coverageDirectory: '.cache/coverage',
  coverageReporters: ['json-summary', 'html']
}
