import { generateKey } from 'openpgp'
import { expect, test } from '@jest/globals'
import { renderText } from '../../src/render/log.js'
import { renderSummary } from '../../src/render/summary/summary.js'
import { asFlag } from '../../src/render/translate.js'
import { run } from '../support/engine.js'
import { digest, folder, put, sums } from '../support/files.js'
import { withoutTags } from './text.js'

/** Returns the sentences under the summary's counts. The log must have them before its verdict. */
async function overview(dir, options) {
  const report = await run(dir, options)
  const lines = withoutTags(renderSummary(report).split('\n\n')[2])
    .split('\n')
    .map((line) => line.replace(/^(?:🔏|❌) /u, ''))
  const log = renderText(report, { spelling: asFlag }).trimEnd().split('\n')
  expect(log.slice(-1 - lines.length)).toEqual([...lines, expect.stringMatching(/^sumgate \w+ /)])
  return lines
}

test('the first lines say how much was checked, against what, and who signed it', async () => {
  const { privateKey, publicKey } = await generateKey({ userIDs: [{ name: 'test' }] })
  const dir = folder({ a: 'a', b: 'bb', SUMS: sums({ a: 'a', b: 'bb' }) })
  const list = { checksumsFile: 'SUMS' }
  const write = { ...list, mode: 'generate', files: ['a', 'b'] }
  expect(await overview(dir, list)).toEqual(['Checked 2 files (3 B) against SUMS (unsigned).'])
  expect(await overview(dir, write)).toEqual(['Wrote SUMS. Hashed 2 files (3 B) with SHA-256.'])

  const { signer } = await run(dir, { ...write, privateKey })
  expect(await overview(dir, { ...write, privateKey })).toEqual([
    'Wrote SUMS and SUMS.asc. Hashed 2 files (3 B) with SHA-256.',
    `Signed with the key ${signer}.`
  ])
  expect(await overview(dir, { ...list, publicKey })).toEqual([
    'Checked 2 files (3 B) against SUMS.',
    `Signed by ${signer}.`
  ])
  expect(await overview(dir, list)).toEqual([
    'Checked 2 files (3 B) against SUMS (signature not checked).'
  ])
  const forged = await run(put(dir, { SUMS: sums({ a: 'b' }) }), { ...list, publicKey })
  expect(forged.problems).toMatchObject([{ code: 'bad-signature' }])
  expect(renderSummary(forged)).not.toMatch(/🔏|Signed by|Checked/u)
})

test('a run without a list names what it used instead', async () => {
  const { privateKey, publicKey } = await generateKey({ userIDs: [{ name: 'test' }] })
  const dir = folder({ a: 'a', b: 'b', 'a.sha256': sums({ a: 'a' }) })
  expect(await overview(dir, { files: 'a' })).toEqual([
    'Checked 1 file (1 B) against its sidecar (unsigned).'
  ])
  expect(await overview(dir, { files: 'a', checksums: digest('a') })).toEqual([
    'Checked 1 file (1 B) against the checksums that were given.'
  ])
  const { signer } = await run(dir, { mode: 'generate', files: 'b', privateKey })
  expect((await overview(dir, { files: 'a', publicKey })).at(-1)).toBe('No good signature.')
  expect((await overview(dir, { files: ['a', 'b'], publicKey })).at(-1)).toBe(
    `Only partly signed by ${signer}.`
  )
})
