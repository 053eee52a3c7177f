import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'

const OPTIONAL_FOLDERS = {
  SUMGATE_TEST_ARCHIVES: 'the public archives',
  SUMGATE_TEST_CORPUS: 'the corpus of public checksum files',
  SUMGATE_TEST_CASES: 'the further cases of checksum files',
  SUMGATE_TEST_SIGSTORE: 'the corpus of public Sigstore bundles'
}

export default function tearDown(_run, { testMatch }) {
  const { env } = process
  const { SUMGATE_TEST_ROOT: root, SUMGATE_TEST_ABSENT: absent } = env
  globalThis.defaultApi.close()
  if (process.platform !== 'win32') execFileSync('chmod', ['-R', 'u+rwX', root])
  rmSync(root, { recursive: true, maxRetries: 5 })
  // The Windows suite runs alone, and needs nothing of what follows.
  if (env.SUMGATE_TEST_WINDOWS) return
  if (absent) console.log(`Skipped the tests that need: ${absent.replaceAll(',', ', ')}.`)
  if (testMatch.some((pattern) => pattern.includes('.slow.'))) return
  for (const [name, what] of Object.entries(OPTIONAL_FOLDERS)) {
    if (!env[name]) console.log(`Skipped ${what}: ${name} is not set.`)
  }
  console.log('Skipped the slow tests: npm run test:slow runs them.')
  console.log('Skipped the Windows suite: npm run test:windows runs it.')
}
