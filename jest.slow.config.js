import quick from './jest.config.js'

/** The tests that cannot be quick: other people's programs, killed processes, huge files, thousands of runs. */
export default {
  ...quick,
  testMatch: ['<rootDir>/__tests__/**/*.slow.test.ts'],
  testPathIgnorePatterns: [],
  testTimeout: 600_000
}
