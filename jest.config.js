export default {
  testEnvironment: 'node',
  roots: ['<rootDir>/__tests__'],
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testPathIgnorePatterns: ['\\.slow\\.test\\.ts$'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    // A test that imports the library always gets the source, never the last build.
    '^(\\.\\./)+dist/library\\.js$': '<rootDir>/src/library/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1'
  },
  transform: { '\\.ts$': './__tests__/support/transform.js' },
  globalSetup: './__tests__/support/global-setup.js',
  globalTeardown: './__tests__/support/global-teardown.js',
  reporters: ['default', './__tests__/support/count-reporter.js'],
  maxWorkers: '100%',
  testTimeout: 120_000
}
