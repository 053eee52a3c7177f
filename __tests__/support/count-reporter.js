import { appendFileSync } from 'node:fs'

/** Adds this run's counts to the file from which .ci/run takes its closing line. */
export default class CountReporter {
  onRunComplete(_contexts, { numPassedTests, numFailedTests, numRuntimeErrorTestSuites }) {
    const file = process.env.SUMGATE_TEST_COUNTS
    if (file) {
      appendFileSync(file, `${numPassedTests} ${numFailedTests + numRuntimeErrorTestSuites}\n`)
    }
  }
}
