/** Tests in this process run the source, and a test of the bundle refuses a stale one. */
import { afterEach, describe, expect, test } from '@jest/globals'
import { isBundleFresh, STAMP_FILE, stampOf } from '../../scripts/build/stamp.js'
import { allPassed, green, outcome } from '../support/engine.js'
import { digest, folder, put, remove, sparse } from '../support/files.js'

afterEach(() => void delete process.env.SUMGATE_THREADS)

test('the source can hash on worker threads without a build', async () => {
  process.env.SUMGATE_THREADS = '2'
  const size = 64 * 1024 * 1024
  const zeros = digest(Buffer.alloc(size))
  const dir = folder({ a: sparse(size), b: sparse(size), SUMS: `${zeros}  a\n${zeros}  b\n` })
  expect(await outcome(dir, { checksumsFile: 'SUMS' })).toEqual(green(allPassed('a', 'b')))
})

describe('the stamp of a build', () => {
  const INPUTS = {
    'package.json': '{}',
    'package-lock.json': '{}',
    'tsconfig.json': '{}',
    'scripts/build.js': 'build',
    'scripts/build/bundle.js': 'bundle',
    'scripts/generate.js': 'generate',
    'scripts/report-schema.js': 'schema',
    'src/verify/plan.ts': 'plan'
  }
  const built = () => folder({ ...INPUTS, [`dist/${STAMP_FILE}`]: stampOf(folder(INPUTS)) })

  test('holds in another folder, whatever else is there', () => {
    const others = { 'README.md': 'text', 'src/.DS_Store': '', 'src/verify/plan.ts~': '' }
    expect(isBundleFresh(put(built(), others))).toBe(true)
  })

  test.each([...Object.keys(INPUTS), 'src/new.ts'])('is stale once %s is written', (path) => {
    expect(isBundleFresh(put(built(), { [path]: 'changed' }))).toBe(false)
  })

  test.each(['src/verify/plan.ts', `dist/${STAMP_FILE}`])('is stale without %s', (path) => {
    const dir = built()
    remove(dir, path)
    expect(isBundleFresh(dir)).toBe(false)
  })
})
