import { generateKey } from 'openpgp'
import { expect, test } from '@jest/globals'
import { digest, folder, put, sparse, sums } from '../support/files.js'
import { action } from '../support/processes.js'

function underVerdict({ stdout, summary }) {
  const [, inLog] = /^sumgate \w+ (?:passed|failed):.*\n(.*)/m.exec(stdout)
  expect(summary.split('\n\n')[2]).toContain(inLog)
  return inLog
}

test('the line under the verdict says who signed, or that nobody did', async () => {
  const { privateKey, publicKey } = await generateKey({ userIDs: [{ name: 'test' }] })
  const dir = folder({ a: 'a', SUMS: sums({ a: 'a' }) })
  const list = { 'checksums-file': 'SUMS' }
  const keyed = { ...list, 'public-key': publicKey }
  expect(underVerdict(await action(dir, list))).toBe('Nothing was signed.')

  const signing = await action(dir, {
    ...list,
    mode: 'generate',
    files: 'a',
    'private-key': privateKey
  })
  const { signer } = signing.report
  expect(underVerdict(signing)).toBe(`Signed with the key ${signer}.`)
  expect(underVerdict(await action(dir, keyed))).toBe(`Signed by ${signer}.`)
  expect(underVerdict(await action(dir, list))).toContain('was not checked')
  put(dir, { SUMS: sums({ a: 'b' }) })
  expect(underVerdict(await action(dir, keyed))).toBe('No good signature.')
})

test('the summary rounds sizes unless a size failed, and names the files of the run itself that it left out', async () => {
  const zeros = digest(Buffer.alloc(1_500_000))
  const dir = folder({
    'd/a': sparse(1_500_000),
    'd/b': sparse(1_500_000),
    'd/SUMS': `file,size,sha256\na,1500000,${zeros}\nb,1500001,${zeros}\n`
  })
  const { summary } = await action(dir, { files: 'd', 'checksums-file': 'd/SUMS' })
  expect(summary).toContain('<code>d/a</code></td><td align="right">1.4&nbsp;MiB<')
  expect(summary).toContain('<code>d/b</code></td><td align="right">1,500,000&nbsp;bytes<')
  expect(summary).toContain("Left out: 1 file of this run's own (d/SUMS).")
})
