import { gzipSync } from 'node:zlib'
import { describe, expect, test } from '@jest/globals'
import { failureOf, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'
import { GitHub } from '../support/github.js'
import { action } from '../support/processes.js'

const NO_KNOWN_CAUSE = /^This is not the file that the checksum was made from\./

/** Returns the hint for `name`, which was listed as `listed`. The verdict is always a mismatch. */
async function hintFor(name, listed, found, beside = {}) {
  const dir = folder({ [name]: found, ...beside })
  const report = await run(dir, { checksums: sums({ [name]: listed }), files: name })
  expect([report.ok, failureOf(report).code]).toEqual([false, 'mismatch'])
  return failureOf(report).hint
}

describe('code signing', () => {
  const [OPTIONAL, CHECKSUM] = [0x98, 0x98 + 64]

  function program(length, { magic = 0x20b, hasChecksum = false } = {}) {
    const data = Buffer.alloc(length, 'code').fill(0, 0, 512)
    data.write('MZ')
    data.writeUInt32LE(0x80, 0x3c)
    data.write('PE', 0x80)
    data.writeUInt16LE(magic, OPTIONAL)
    let sum = 0
    for (let at = 0; hasChecksum && at < length; at += 2) {
      sum += data[at] + (data[at + 1] ?? 0) * 256
      sum = (sum & 0xffff) + (sum >>> 16)
    }
    if (hasChecksum) data.writeUInt32LE(sum + length, CHECKSUM)
    return data
  }

  function signed(data) {
    const padding = Buffer.alloc(-data.length & 7)
    const file = Buffer.concat([data, padding, Buffer.alloc(256, 'certificate')])
    const entry = OPTIONAL + (data.readUInt16LE(OPTIONAL) === 0x10b ? 128 : 144)
    file.writeUInt32LE(file.length - 256, entry)
    file.writeUInt32LE(256, entry + 4)
    file.writeUInt32LE(0x1234, CHECKSUM)
    return file
  }

  test.each([
    ['64 bits', 2048, {}],
    ['32 bits', 2048, { magic: 0x10b }],
    ['an odd length', 5003, {}],
    ['an odd length and a checksum', 5003, { hasChecksum: true }],
    ['more than is held in memory', 17 * 1024 * 1024 + 6, {}]
  ])('is proved for a program of %s, unless it was changed too', async (_what, length, how) => {
    const unsigned = program(length, how)
    expect(await hintFor('a.exe', unsigned, signed(unsigned))).toMatch('code-signed after')
    expect(await hintFor('a.exe', unsigned, signed(unsigned).fill(1, 600, 601))).toMatch(
      NO_KNOWN_CAUSE
    )
  })

  test.each([0x3c, OPTIONAL, OPTIONAL + 144, OPTIONAL + 148])(
    'is not claimed for a header that is damaged at %d',
    async (at) => {
      const unsigned = program(2048)
      const damaged = signed(unsigned).fill(0xff, at, at + 4)
      expect(await hintFor('a.exe', unsigned, damaged)).toMatch(NO_KNOWN_CAUSE)
    }
  )
})

describe('an error body', () => {
  test.each([
    ['a.zip', 'Not Found'],
    ['tool', '404: Not Found'],
    ['config.json', '404: Not Found'],
    ['tool', '{"message":"Not Found"}'],
    ['pom.xml', '<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>']
  ])('is named as the content of %s: %s', async (name, body) =>
    expect(await hintFor(name, 'right', body)).toMatch(/^The file is a server’s error message/)
  )

  test.each([
    ['texts.json', '{"message":"Hello"}'],
    ['tool', 'Not Found is what this tool prints.'],
    ['404.html', '<html>Not Found</html>']
  ])('is not seen in %s: %s', async (name, content) =>
    expect(await hintFor(name, 'right', content)).toMatch(NO_KNOWN_CAUSE)
  )

  test.each(['Not Found', '404: Not Found', '404 page not found\n'])(
    'is named as what was listed: %j',
    async (body) =>
      expect(await hintFor('a.zip', body, 'right')).toMatch(`error message, "${body.trim()}"`)
  )
})

describe('a neighbour', () => {
  // If one unpacked to the other, the hint about archives would come first.
  const FILES = { 'd/tool.gz': gzipSync('another build'), 'd/tool': 'program' }
  const crowd = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`d/${n}`, `${n}`]))

  test.each([
    ['d/tool', 'd/tool.gz'],
    ['d/tool.gz', 'd/tool']
  ])('of %s is named if it has the listed digest', async (name, other) => {
    expect(await hintFor(name, FILES[other], FILES[name], { ...crowd, ...FILES })).toMatch(
      `that of ${other},`
    )
    expect(await hintFor(name, 'neither', FILES[name], FILES)).toMatch(NO_KNOWN_CAUSE)
  })

  test('among assets is the only one that is downloaded', async () => {
    const github = await GitHub.start()
    github.release('v1', { 'a.zip': 'archive', 'a.tar': 'other', 'tool.exe': 'program' })
    const inputs = { release: 'v1', repository: 'acme/app', token: '', files: 'a.zip' }
    const { report } = await action(
      folder(),
      { ...inputs, checksums: digest('program') },
      { env: { GITHUB_API_URL: github.url } }
    ).finally(() => github.stop())
    expect(failureOf(report).hint).toMatch('that of tool.exe,')
    expect(github.requests.filter(({ line }) => line.includes('blobs/'))).toHaveLength(3)
  })
})
