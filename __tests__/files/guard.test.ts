import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { generateKey } from 'openpgp'
import { outcome, run } from '../support/engine.js'
import { digest, folder, read, snapshot, sums } from '../support/files.js'
import { cli } from '../support/processes.js'

const { privateKey, publicKey } = await generateKey({ userIDs: [{ name: 'test' }] })
const OLD = sums({ a: 'old' })
const UNITY = `fileFormatVersion: 2\nguid: ${digest('guid', 'md5')}\nPluginImporter:\n  size: 1\n`
const NOTES = `# Version 2\n\nBuilt from ${digest('commit', 'sha1')}.\n`
const REPORT = '{\n  "version": 1,\n  "mode": "verify"\n}\n'
const list = (checksumsFile) => ({ mode: 'generate', checksumsFile })
const SIGNED = { ...list('SUMS'), privateKey }
const META = { mode: 'metadata' }

describe('a write', () => {
  test.each([
    ['notes that name a commit', 'NOTES.md', NOTES, list('NOTES.md')],
    ['notes with a list in them', 'body.md', `${OLD}\nThanks to all.\n`, list('body.md')],
    ['a log of commits', 'log', `${digest('c', 'sha1')} Fix it\n`, list('log')],
    ['a date', 'VERSION', '20240131\n', list('VERSION')],
    ['a commit', 'REVISION', digest('c', 'sha1'), list('REVISION')],
    ['a key in hex', 'a.key', digest('secret'), { mode: 'generate', ext: '.key' }],
    ['a heading with text', 'TODO', '# Later\nAll.\n', list('TODO')],
    ['an empty script', 'run', '#!/bin/sh\n# Later\n', list('run')],
    ['a program that makes checksums', 'checksums.py', 'import os\n', list('checksums.py')],
    ['a program named after an algorithm', 'sha256.c', 'int x;\n', list('sha256.c')],
    ['a name that only ends in sums', 'possums.txt', 'text', list('possums.txt')],
    ['text in a folder of checksums', 'checksums/README', 'text', list('checksums/README')],
    ['other JSON', 'package.json', '{"name":"a"}', { ...list('package.json'), format: 'json' }],
    ['a key, whatever its name', 'SUMS.asc', publicKey, list('SUMS.asc')],
    ['a .meta file, as a list', 'a.meta', 'Filename=a\nSize=1\n', list('a.meta')],
    ['text that ext reaches', 'a.txt', 'The manual.\n', { mode: 'generate', ext: '.txt' }],
    ['Unity’s .meta', 'a.meta', UNITY, META],
    ['other settings in a .meta', 'a.meta', 'size=12\ncolour=red\n', META],
    ['other JSON in a .meta', 'a.meta', '{"size":12,"uuid":"x"}', META],
    ['a key, as a signature', 'SUMS.asc', publicKey, SIGNED],
    ['AsciiDoc, as a signature', 'SUMS.asc', '= Title\n', SIGNED],
    ['notes, as the report', 'notes', 'text', { mode: 'check', reportFile: 'notes' }],
    ['other JSON, as the report', 'r.json', '{"a":1}', { mode: 'check', reportFile: 'r.json' }]
  ])('never replaces %s', async (_what, name, content, options) => {
    const dir = folder({ a: 'a', [name]: content })
    const before = snapshot(dir)
    const { ok, files, problems } = await outcome(dir, { files: 'a', ...options })
    expect([ok, [files.a, ...problems]]).toEqual([false, expect.arrayContaining(['unwritable'])])
    expect(snapshot(dir)).toEqual(before)
  })

  test.each([
    ['an empty file', 'out', '\n', list('out')],
    ['a list under any name', 'out', `# ours\r\n${OLD.replace('\n', '\r\n')}`, list('out')],
    ['a long list', 'out', OLD.repeat(2000), list('out')],
    ['a list in UTF-16', 'out', Buffer.from(`\ufeff${OLD}`, 'utf16le'), list('out')],
    ['a tagged list', 'out', `MD5 (a) = ${digest('old', 'md5')}\n`, list('out')],
    ['a bare digest', 'a.txt', `${digest('old')}\n`, { mode: 'generate', ext: '.txt' }],
    ['a list in JSON', 'out', JSON.stringify({ size: digest('a'), b: digest('b') }), list('out')],
    ['a long list in JSON', 'out', `{${`"a": "${digest('a')}",\n`.repeat(2000)}}`, list('out')],
    ...['SHA256SUMS', 'tool_1.2_checksums.txt', 'CHECKSUMS-1.2', 'a.md5', 'B3SUMS'].map((name) => [
      `any text in ${name}`,
      name,
      'to do',
      list(name)
    ]),
    ['any text in a sidecar', 'a.sha256', 'Not Found', { mode: 'generate' }],
    ['a .meta file', 'a.meta', 'Channel=beta\nFilename=b\nSize=9\n', META],
    ['a .meta file in JSON', 'a.meta', '{"filename":"b","size":9}', META],
    ['a signature', 'SUMS.asc', '-----BEGIN PGP SIGNATURE-----\n\nAAAA\n', SIGNED],
    ['a report', 'out', REPORT, { mode: 'check', reportFile: 'out' }]
  ])('replaces %s', async (_what, name, content, options) => {
    const dir = folder({ a: 'a', [name]: content })
    const before = read(dir, name)
    expect(await outcome(dir, { files: 'a', ...options })).toMatchObject({ ok: true, problems: [] })
    expect(read(dir, name)).not.toBe(before)
  })

  test('judges a sidecar by its suffix, not by the name of its file', async () => {
    const dir = folder({ sha256sum: 'program', 'sha256sum.txt': 'The manual.\n' })
    expect((await run(dir, { mode: 'generate', files: 'sha256sum', ext: '.txt' })).ok).toBe(false)
    expect(read(dir, 'sha256sum.txt')).toBe('The manual.\n')
  })

  test('never replaces what it cannot read', async () => {
    const dir = folder({ a: 'a', SUMS: OLD })
    chmodSync(dir, 0o777)
    chmodSync(join(dir, 'SUMS'), 0)
    expect(await cli(dir, ['generate', 'a', '-c', 'SUMS'], { notRoot: true })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('it cannot be read')
    })
  })
})
