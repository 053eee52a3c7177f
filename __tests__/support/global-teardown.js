import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'

export default function tearDown() {
  const {
    SUMGATE_TEST_ROOT: root,
    SUMGATE_TEST_ABSENT: absent,
    SUMGATE_TEST_CORPUS: corpus
  } = process.env
  globalThis.defaultApi.close()
  execFileSync('chmod', ['-R', 'u+rwX', root])
  rmSync(root, { recursive: true })
  if (absent) console.log(`Skipped the tests that need: ${absent.replaceAll(',', ', ')}.`)
  if (!corpus) {
    console.log('Skipped the corpus of public checksum files: SUMGATE_TEST_CORPUS is not set.')
  }
}
