import { expect, test } from '@jest/globals'
import { allPassed, green, outcome, red } from '../support/engine.js'
import { digest, folder, sparse, sums } from '../support/files.js'
import { cli } from '../support/processes.js'

const [KIB, MIB] = [1024, 1024 * 1024]
const LINE = sums({ a: 'a' })
const padded = (size) => LINE + '\n'.repeat(size - LINE.length)

test('a checksum file past 256 MiB is refused', async () => {
  const dir = folder({ SUMS: sparse(256 * MIB + 1) })
  expect(await outcome(dir, { checksumsFile: 'SUMS' })).toEqual(red({}, ['limit']))
})

test.each(['x', 'é', '€'])(
  'a line of 64 KiB of %s is read, and a longer one is refused',
  async (character) => {
    const fill = character.repeat(Math.floor((64 * KIB - 1) / Buffer.byteLength(character)))
    const comment = `#${fill}${' '.repeat(64 * KIB - 1 - Buffer.byteLength(fill))}`
    const dir = folder({ a: 'a', FITS: `${LINE}${comment}\n`, LONG: `${LINE}${comment}x\n` })
    expect(await outcome(dir, { checksumsFile: 'FITS' })).toEqual(green(allPassed('a')))
    expect(await outcome(dir, { checksumsFile: 'LONG' })).toEqual(red({}, ['limit']))
  }
)

test('JSON may be one long line', async () => {
  const dir = folder({ a: 'a', SUMS: `{"a":${' '.repeat(70 * KIB)}"${digest('a')}"}` })
  expect(await outcome(dir, { checksumsFile: 'SUMS' })).toEqual(green(allPassed('a')))
})

test('a sidecar of 1 MiB is read, and a larger one is refused', async () => {
  const dir = folder({
    a: 'a',
    'a.sha256': padded(MIB),
    'a.big': padded(MIB + 1),
    'a.meta': sparse(MIB + 1)
  })
  expect(await outcome(dir, { files: 'a' })).toEqual(green(allPassed('a')))
  for (const ext of ['.big', '.meta']) {
    expect(await outcome(dir, { files: 'a', ext })).toEqual(red({ a: 'limit' }))
  }
})

test('a key or a signature past 16 MiB is refused', async () => {
  const dir = folder({ a: 'a', SUMS: LINE, 'SUMS.sig': sparse(16 * MIB + 1) })
  for (const publicKey of ['SUMS.sig', `RWT${'A'.repeat(53)}`]) {
    expect(await outcome(dir, { checksumsFile: 'SUMS', publicKey })).toEqual(red({}, ['limit']))
  }
})

test('more than a million files are refused', async () => {
  const lines = Array.from({ length: 1_000_001 }, (_, index) => `${'0'.repeat(32)}  f${index}\n`)
  const { stdout } = await cli(folder({ SUMS: lines.join('') }), ['verify', '-c', 'SUMS', '--json'])
  expect(JSON.parse(stdout)).toMatchObject({ ok: false, files: [], problems: [{ code: 'limit' }] })
})
