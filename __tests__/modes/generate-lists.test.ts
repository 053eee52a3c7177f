/** The names, algorithms and formats of the lists that generate writes, and the outputs about them. */
import { describe, expect, test } from '@jest/globals'
import MarkdownIt from 'markdown-it'
import { buildOutputs } from '../../src/action/outputs.js'
import { algorithmInFileName } from '../../src/core/algorithms.js'
import { resolveOptions } from '../../src/options/resolve.js'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import {
  AWKWARD_NAMES,
  digest,
  folder,
  linkTo,
  put,
  read,
  snapshot,
  sums,
  tool
} from '../support/files.js'

const generate = (dir, options) => run(dir, { mode: 'generate', files: '.', ...options })
const words = (text) => text.trim().split(/\s+/)

describe('the name of a list', () => {
  test.each([
    [
      'sha512',
      'SHA2-512SUMS SHASUMS512.txt shasum-512 SHA-2_512.txt toolsha512sums Sha512Linux.txt'
    ],
    ['sha512', 'sha512checksums.txt tool-1.2.3-SHASUMS512.txt SHASUMS512-1.2.txt v1.2SHA512SUMS'],
    ['sha384', 'SHA384SUMS SHA2-384SUMS SHASUMS384'],
    ['sha1', 'SHASUMS1.txt sha1hashes appSHA1.txt sha-1.txt'],
    ['md5', 'md5checksums filemd5.txt AppMd5Sums.txt'],
    ['sha3-512', 'SHA3SUMS512 SHA-3-512SUMS'],
    ['blake2b', 'BLAKE2SUMS blake2b512sums'],
    [undefined, 'SHASUMS.txt shasums-1.2.txt SHASUMS-512.0.txt sha-1.2.0.txt checksums-512.txt'],
    [undefined, 'tool-1.512.txt natasha1.txt cmd5.txt sha-1a2b3c.txt 4fb2sums CRC32Csums sha5120']
  ])('says %s in %s', (algorithm, names) => {
    expect(words(names).filter((name) => algorithmInFileName(name) !== algorithm)).toEqual([])
  })

  test.each(['SHA2-512SUMS', 'SHASUMS512.txt', 'SHA-3-256SUMS', 'blake2s256sums', 'appBLAKE3.txt'])(
    '%s still verifies with the SHA-256 that earlier releases wrote there',
    async (checksumsFile) => {
      const dir = folder({ a: 'a', [checksumsFile]: sums({ a: 'a' }) })
      expect(await outcome(dir, { checksumsFile })).toEqual(green(allPassed('a')))
      expect(await outcome(put(dir, { a: 'b' }), { checksumsFile })).toEqual(red({ a: 'mismatch' }))
    }
  )
})

describe('several lists', () => {
  test('each takes its own algorithm, and none names another, even on a second run', async () => {
    const dir = folder({ a: 'a' })
    const options = { checksumsFile: 'SHA2-256SUMS\nSHASUMS512.txt\nsums', algorithm: 'md5' }
    for (let round = 0; round < 2; round++) {
      expect(brief(await generate(dir, options))).toEqual(green(allPassed('a')))
      tool(dir, 'sha256sum', '--strict', '-c', 'SHA2-256SUMS')
      tool(dir, 'sha512sum', '--strict', '-c', 'SHASUMS512.txt')
      expect(read(dir, 'sums')).toBe(sums({ a: 'a' }, 'md5'))
    }
  })

  test('if one would replace a user’s file, none is written', async () => {
    const dir = folder({ a: 'a', notes: 'Keep this.' })
    const report = await generate(dir, { checksumsFile: 'SUMS\nnotes' })
    expect(brief(report)).toEqual(red(allPassed('a'), ['unwritable']))
    expect(snapshot(dir)).toEqual({ a: 'a', notes: 'Keep this.' })
  })

  test.each([
    [{ checksumsFile: 'SUMS\n./sums' }, 'same name'],
    [{ checksumsFile: 'd/SUMS\nlink/SUMS' }, 'same name'],
    [{ checksumsFile: 'MD5SUMS\nSHA1SUMS', algorithm: 'sha512' }, 'algorithm has sha512'],
    [{ checksumsFile: 'SUMS\n*.txt' }, 'path to write'],
    [{ checksumsFile: 'SUMS', names: 'as-written' }, 'auto or base-name'],
    [{ format: 'markdown' }, 'needs checksums-file']
  ])('%j is wrong usage', async (options, says) => {
    await expect(generate(folder({ 'd/a': 'a', link: linkTo('d') }), options)).rejects.toThrow(says)
  })
})

describe('names: base-name', () => {
  const options = { checksumsFile: 'SUMS', names: 'base-name' }

  test('lists the names in order, without folders', async () => {
    const dir = folder({ 'linux/z': 'z', 'mac/a': 'a' })
    await generate(dir, options)
    expect(read(dir, 'SUMS')).toBe(sums({ a: 'a', z: 'z' }))
  })

  test('two files of one name are a conflict, even if they are equal', async () => {
    const dir = folder({ 'linux/a': 'a', 'mac/a': 'a', 'mac/b': 'b' })
    const report = await generate(dir, options)
    expect(brief(report)).toEqual(
      red({ 'linux/a': 'conflict', 'mac/a': 'conflict', 'mac/b': 'passed' })
    )
    expect(report.written).toEqual([])
  })
})

describe('format: markdown', () => {
  const options = { checksumsFile: 'table.md', format: 'markdown', algorithm: 'sha256,md5' }
  const names = [
    ...AWKWARD_NAMES.filter((name) => !/[\r\n]/.test(name)),
    ...[
      'a|b',
      'a\\|b',
      '`a`',
      'a``b',
      '<img src=x>',
      '[x](y)',
      '@user',
      '1.2.3',
      ' a ',
      ' ',
      '&lt;'
    ]
  ]

  test('shows every name as text, and verify reads it back, alone or in notes', async () => {
    const dir = folder(new Map(names.map((name) => [name, name])))
    await generate(dir, options)
    const table = read(dir, 'table.md')
    const cells = new MarkdownIt({ html: true }).parse(table, {}).filter(({ children }) => children)
    const shown = cells
      .filter((_cell, index) => index > 0 && index % 4 === 0)
      .flatMap(({ children }) => children)
    expect(shown.map(({ type, content }) => `${type} ${content}`).sort()).toEqual(
      names.map((name) => `code_inline ${name}`).sort()
    )
    const check = () => run(dir, { files: '.', checksumsFile: 'table.md' })
    for (const text of [table, `# Version 2\n\n${table}\n## Thanks\n`]) {
      put(dir, { 'table.md': text })
      expect(await check()).toMatchObject({
        ok: true,
        problems: [],
        counts: { passed: names.length }
      })
    }
    put(dir, new Map(names.map((name) => [name, 'x'.repeat(Buffer.byteLength(name))])))
    expect((await check()).counts.failed).toBe(names.length)
  })

  test.each([
    ['a cut row', (table) => table.slice(0, -10)],
    ['a short digest', (table) => table.replace(digest('b'), digest('b').slice(1))],
    ['a lost column', (table) => table.replace(` \`${digest('b', 'md5')}\` |`, '')]
  ])('%s fails', async (_what, damage) => {
    const dir = folder({ a: 'a', b: 'b' })
    await generate(dir, options)
    put(dir, { 'table.md': damage(read(dir, 'table.md')) })
    expect((await outcome(dir, { checksumsFile: 'table.md' })).problems).toContain('malformed-line')
  })

  test('replaces its own table, but not notes that hold it', async () => {
    const dir = folder({ a: 'a' })
    await generate(dir, options)
    expect((await generate(put(dir, { a: 'b' }), options)).ok).toBe(true)
    put(dir, { 'table.md': `${read(dir, 'table.md')}\nThanks to all.\n` })
    expect(brief(await generate(dir, options)).problems).toEqual(['unwritable'])
  })

  test('refuses a name with a line break', async () => {
    expect(brief(await generate(folder({ 'a\nb': 'a' }), options))).toEqual(
      red({ 'a\nb': 'bad-name' })
    )
  })
})

test('a placeholder that has only comments is replaced', async () => {
  const dir = folder({ a: 'a', out: '# The release job\r\n\r\n# fills this in.\r\n' })
  expect(brief(await generate(dir, { checksumsFile: 'out' }))).toEqual(green(allPassed('a')))
  expect(read(dir, 'out')).toBe(sums({ a: 'a' }))
})

test('the row of a .meta file has its fields', async () => {
  const options = { mode: 'metadata', files: 'a', algorithm: 'md5', fields: 'Os=linux' }
  const { files } = await run(folder({ a: 'a' }), options)
  expect(files[0].fields).toEqual({
    Filename: 'a',
    MD5: digest('a', 'md5'),
    Os: 'linux',
    Size: '1'
  })
})

describe('the output digests', () => {
  async function outputsOf(files, options) {
    const report = await run(folder(files), options)
    return buildOutputs(report, '', new Map(), resolveOptions(options)).values
  }
  const writing = { mode: 'generate', files: 'd' }

  test.each([
    [writing, { 'd/a': digest('a') }],
    [{ ...writing, algorithm: 'sha512,sha256' }, { 'd/a': digest('a', 'sha512') }],
    [{ ...writing, checksumsFile: 'MD5SUMS\nSHA256SUMS' }, { 'd/a': digest('a', 'md5') }],
    [{ ...writing, names: 'base-name' }, { a: digest('a') }],
    [{ checksums: sums({ 'd/a': 'a' }, 'sha1') }, { 'd/a': digest('a', 'sha1') }],
    [{ checksums: sums({ 'd/a': 'a', gone: 'b' }), onMissing: 'ignore' }, { 'd/a': digest('a') }]
  ])('after %j is %j', async (options, digests) => {
    expect(JSON.parse((await outputsOf({ 'd/a': 'a' }, options)).digests)).toEqual(digests)
  })

  test('and checksums use base names in verify too', async () => {
    const options = { files: 'd', checksums: sums({ a: 'a' }), names: 'base-name' }
    expect(await outputsOf({ 'd/a': 'a' }, options)).toMatchObject({
      digests: `{"a":"${digest('a')}"}`,
      checksums: sums({ a: 'a' })
    })
  })

  test('is empty if any file failed', async () => {
    const outputs = await outputsOf({ a: 'a', b: 'x' }, { checksums: sums({ a: 'a', b: 'b' }) })
    expect(outputs).toMatchObject({ passed: '1', digests: '', checksums: '' })
  })
})
