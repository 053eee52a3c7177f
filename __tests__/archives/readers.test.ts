/** What the readers accept, and what they refuse. */
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from '@jest/globals'
import { fileInput, memoryInput } from '../../src/archives/input.js'
import { openArchive } from '../../src/archives/open.js'
import { Pacer } from '../../src/core/concurrency.js'
import { findingOf } from '../../src/core/errors.js'
import { run } from '../support/engine.js'
import { describeWith, digest, folder, read, sparse } from '../support/files.js'
import { GIT_ARCHIVE, HAS_ZSTD, noise, pack, PACKERS, TOOLS, withBitFlipped } from './support.js'

const pacer = new Pacer(new AbortController().signal)
const FILES = { 'a.txt': 'first\n'.repeat(50), 'sub/b.bin': noise(700), empty: '' }
const digests = (files, prefix = '') =>
  Object.fromEntries(Object.entries(files).map(([name, data]) => [prefix + name, digest(data)]))

/** Returns the digest of each file, or the finding that refuses the archive. */
async function unpack(data, limit?) {
  const found = {}
  try {
    const archive = await openArchive(memoryInput(data), { pacer, limit })
    for await (const { member, content } of archive.members()) {
      const parts = []
      for await (const chunk of content) parts.push(chunk)
      if (member.type === 'file') {
        found[member.name.replace(/^\.\//, '')] = digest(Buffer.concat(parts))
      }
    }
    return found
  } catch (error) {
    return findingOf(error)
  }
}

const refusal = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) })

/** Returns the lengths to which a cut archive passes. Zero blocks after a tar's end are only padding. */
async function passingCuts(data, step) {
  const end = Math.ceil((data.findLastIndex((byte) => byte !== 0) + 1) / 512) * 512 + 1024
  const passing = []
  for (let length = 0; length < data.length; length++) {
    const isPadding = length >= end && length % 512 === 0
    const isTried = length % step === 0 || length % 512 === 0 || data.length - length < 30
    if (isPadding || !isTried) continue
    if ((await unpack(data.subarray(0, length))).code !== 'damaged-archive') passing.push(length)
  }
  return passing
}

describeWith(...TOOLS)('archives of ordinary tools', () => {
  const source = folder(FILES)

  test.each(Object.entries(PACKERS))(
    '%s is read, and fails wherever it is cut',
    async (_name, script) => {
      const data = pack(source, script)
      expect(await unpack(data)).toEqual(digests(FILES))
      expect(await passingCuts(data, Math.ceil(data.length / 40))).toEqual([])
    }
  )

  test.each(['tar', 'tar.gz', 'zip'])('so is a %s of git archive', async (format) => {
    const data = pack(FILES, GIT_ARCHIVE(format))
    expect(await unpack(data)).toEqual(digests(FILES, 'top/'))
    expect(await passingCuts(data, Math.ceil(data.length / 40))).toEqual([])
  })

  const large = { 'big.bin': noise(1_200_000), 'z.txt': 'last' }
  test.each(
    ['tar.gz', 'tar.xz', 'tar.zst', 'zip', 'zip without compression'].filter(
      (name) => PACKERS[name]
    )
  )('a %s with a large member is read, and fails if a bit of it flips', async (name) => {
    const data = pack(large, PACKERS[name].replace('-cJf', '-I "xz -0" -cf'))
    expect(await unpack(data)).toEqual(digests(large))
    expect(await unpack(withBitFlipped(data, 600_000))).toEqual(
      refusal('damaged-archive', /corrupt/)
    )
    expect(await unpack(data.subarray(0, 1_100_000))).toEqual(
      refusal('damaged-archive', /cut short/)
    )
  })

  test.each(['gzip', 'xz', ...(HAS_ZSTD ? ['zstd'] : [])])(
    '%s may have several streams',
    async (program) => {
      const tar = pack(source, PACKERS.tar)
      const halves = { first: tar.subarray(0, 1000), second: tar.subarray(1000) }
      const data = pack(halves, `${program} -c first >"$0"; ${program} -c second >>"$0"`)
      expect(await unpack(data)).toEqual(digests(FILES))
      expect(await passingCuts(data, 29)).toEqual([])
      expect((await unpack(Buffer.concat([data, Buffer.from('other bytes')]))).code).toBe(
        'damaged-archive'
      )
    }
  )

  test('names may be long, and hold any character', async () => {
    const files = { [`${'deep/'.repeat(60)}é\n=🎁`]: 'x', ['n'.repeat(100)]: 'y', 'a\\b': 'z' }
    for (const name of ['tar.gz', 'tar in the pax format', 'zip']) {
      expect(await unpack(pack(files, PACKERS[name]))).toEqual(digests(files))
    }
  })

  test('a tar that was cut between members and then compressed is damaged', async () => {
    const cut = pack(source, PACKERS.tar).subarray(0, 1024)
    expect(await unpack(gzipSync(cut))).toEqual(refusal('damaged-archive', /cut short/))
  })

  test('a second tar after the end of the first is not passed over', async () => {
    const tar = pack(source, PACKERS.tar)
    expect(await unpack(Buffer.concat([tar, tar]))).toEqual(
      refusal('damaged-archive', /more follows/)
    )
    expect(await unpack(withBitFlipped(tar, 1030))).toEqual(
      refusal('damaged-archive', /header at byte 1024/)
    )
  })

  test('a zip may have bytes around it, but a stored inner zip does not pass for a cut one', async () => {
    const inner = pack(source, PACKERS.zip)
    const script = Buffer.from('#!/bin/sh\nexec java -jar "$0"\n')
    expect(await unpack(Buffer.concat([script, inner, Buffer.alloc(9)]))).toEqual(digests(FILES))
    const outer = pack({ 'lib.jar': inner, z: 'last' }, 'zip -q0 "$0" lib.jar z')
    expect(await passingCuts(outer, 50)).toEqual([])
    expect(await passingCuts(Buffer.concat([script, outer]), 50)).toEqual([])
  })

  test('a zip whose directory is wrong is refused', async () => {
    const zip = pack({ a: 'same', b: 'same' }, 'zip -qX "$0" a b')
    const second = zip.lastIndexOf('PK\x01\x02')
    const changed = (value, at) => unpack(Buffer.from(zip).fill(value, at, at + 1))
    expect(await changed(0, second + 42)).toEqual(refusal('damaged-archive', /"a" overlaps "b"/))
    expect(await changed('c', second + 46)).toEqual(refusal('damaged-archive', /contradicts/))
    expect(await changed(1, zip.length - 12)).toEqual(
      refusal('damaged-archive', /number of members/)
    )
  })

  test.each([
    ['bzip2', 'tar -cjf "$0" a'],
    ['the encrypted member "a"', 'zip -q -P secret "$0" a'],
    ['compressed with bzip2', 'zip -q -Z bzip2 "$0" a'],
    ['the sparse member "a"', 'tar -cSf "$0" a'],
    ['the sparse member "a"', 'tar --format=pax -cSf "$0" a'],
    ['xz with a', 'tar -c a | xz -0 --delta --lzma2 >"$0"'],
    ['xz with a', 'tar -c a | xz -0 --check=sha256 >"$0"'],
    ['7z', `printf '7z\\274\\257\\047\\034' >"$0"`],
    ...(HAS_ZSTD ? [] : [['zstd on Node', 'tar --zstd -cf "$0" a']])
  ])('what cannot be read is named: %s', async (what, script) => {
    expect(await unpack(pack({ a: sparse(100_000) }, script))).toEqual(refusal('unreadable', what))
  })

  test('the limits apply before any content is read', async () => {
    const header = pack({ huge: sparse(65 * 2 ** 30) }, 'tar -c huge | head -c 512 >"$0"')
    expect(await unpack(header)).toEqual(refusal('limit', '64 GiB'))
    const zip = pack(source, PACKERS.Zip64)
    expect(await unpack(zip, { bytes: 500, of: 'a test' })).toEqual(refusal('limit', '500 B'))
    zip.writeUInt32LE(1_000_001, zip.lastIndexOf('PK\x06\x06') + 32)
    expect(await unpack(zip)).toEqual(refusal('limit', '1,000,000 members'))
  })

  test.each(['tar', 'zip'])('a %s that changes between two passes is refused', async (name) => {
    const path = join(folder({ a: pack(source, PACKERS[name]) }), 'a')
    const archive = await openArchive(fileInput(path), { pacer })
    writeFileSync(path, pack({ other: noise(20_000) }, PACKERS[name]))
    const readAll = async () => {
      for await (const next of archive.members()) void next
    }
    expect(await readAll().catch(findingOf)).toMatchObject({ code: 'changed-while-reading' })
  })
})

const PUBLIC = process.env.SUMGATE_TEST_ARCHIVES
;(PUBLIC ? test : test.skip)(
  'archives that other programs wrote pass, and every member counts',
  async () => {
    const lists = readdirSync(PUBLIC).filter((name) => name.endsWith('.members'))
    expect(lists).not.toEqual([])
    for (const list of lists) {
      const options = { archive: list.replace('.members', ''), failOnWarning: true }
      const report = await run(PUBLIC, { ...options, checksumsFile: list })
      expect([list, report.ok, report.counts.passed]).toEqual([
        list,
        true,
        read(PUBLIC, list).trim().split('\n').length
      ])
      const checksums = read(PUBLIC, list).replace(/^./, (digit) => (digit === '0' ? '1' : '0'))
      expect((await run(PUBLIC, { ...options, checksums })).counts.failed).toBe(1)
    }
  }
)
