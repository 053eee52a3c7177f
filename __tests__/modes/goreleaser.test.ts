/** project/manual/goreleaser.slow.test.ts follows the hint on the real tool's output. */
import { expect, test } from '@jest/globals'
import { run } from '../support/engine.js'
import { folder, sums } from '../support/files.js'

const BY_PRODUCTS = [
  'CHANGELOG.md',
  'artifacts.json',
  'config.yaml',
  'metadata.json',
  'tool_linux_arm64_v8.0/tool'
]

async function calledByProducts(names) {
  const extra = Object.fromEntries(names.map((name) => [name, name]))
  const dir = folder({ ...extra, app: 'app', SUMS: sums({ app: 'app' }) })
  const { files, counts } = await run(dir, { files: '**', checksumsFile: 'SUMS' })
  expect(counts).toMatchObject({ passed: 1, failed: names.length })
  return files
    .filter(({ checks }) => checks.some(({ hint }) => hint?.includes('GoReleaser')))
    .map(({ path }) => path)
    .sort()
}

test('GoReleaser’s own files get the hint and still fail, and other files get none', async () => {
  expect(await calledByProducts([...BY_PRODUCTS, 'notes.md', 'docs/tool'])).toEqual(BY_PRODUCTS)
})

test.each(['artifacts.json', 'metadata.json'])('without %s nothing gets it', async (absent) => {
  expect(await calledByProducts(BY_PRODUCTS.filter((name) => name !== absent))).toEqual([])
})
