/** The inputs `reuse-saved` and `executable`. */
import { chmodSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test } from '@jest/globals'
import * as openpgp from 'openpgp'
import { allPassed, brief, green, red, run } from '../support/engine.js'
import { digest, folder, linkTo, read, snapshot, sums } from '../support/files.js'
import { GitHub } from '../support/github.js'
import { serve, stopServers } from '../support/http.js'
import { site } from '../support/site.js'
import { instance } from '../support/sigstore.js'

const API_URL = process.env.GITHUB_API_URL
afterEach(() => {
  stopServers()
  process.env.GITHUB_API_URL = API_URL
})

const [NEW, OLD] = ['version 2', 'version 1']
const PIN = { checksums: digest(NEW) }
const modeOf = (dir, path = 'bin/tool') => statSync(join(dir, path)).mode & 0o7777
const reusedIn = ({ files }) => files.flatMap(({ path, reused }) => (reused ? path : []))

async function install(dir, options, served = { tool: NEW }, path = 'tool') {
  const { url, calls } = await site(served)
  const all = { url: `${url}/${path}`, saveTo: 'bin', reuseSaved: true, ...options }
  const report = await run(dir, all)
  return { report, calls, reused: reusedIn(report) }
}

describe('reuse-saved', () => {
  test.each([
    ['a pin', PIN],
    ['a pin and a size', { ...PIN, fileSize: NEW.length }],
    ['a local list', { checksumsFile: 'SUMS' }]
  ])('a copy that matches %s needs no request', async (_what, options) => {
    const dir = folder({ 'bin/tool': NEW, SUMS: sums({ tool: NEW, other: OLD }) })
    const before = [snapshot(dir), statSync(join(dir, 'bin/tool')).ino]
    const { report, calls, reused } = await install(dir, options)
    expect([brief(report), calls, reused, report.written]).toEqual([
      green(allPassed('tool')),
      {},
      ['tool'],
      []
    ])
    expect([snapshot(dir), statSync(join(dir, 'bin/tool')).ino]).toEqual(before)
  })

  test.each([
    ['another version', OLD],
    ['an empty file', ''],
    ['a link to the right bytes', linkTo('../elsewhere')]
  ])('%s is downloaded again, without a warning', async (_what, there) => {
    const dir = folder({ 'bin/tool': there, elsewhere: NEW })
    const { report, calls, reused } = await install(dir, { ...PIN, failOnWarning: true })
    expect([brief(report), calls, reused]).toEqual([green(allPassed('tool')), { tool: 1 }, []])
    expect([report.written, snapshot(dir)['bin/tool']]).toEqual([['bin/tool'], NEW])
  })

  test('without the input, a good copy is downloaded again', async () => {
    const { calls } = await install(folder({ 'bin/tool': NEW }), { ...PIN, reuseSaved: false })
    expect(calls).toEqual({ tool: 1 })
  })

  test('a wrong download fails, and the wrong copy is left as it was', async () => {
    const dir = folder({ 'bin/tool': OLD })
    const { report } = await install(dir, PIN, { tool: 'forged' })
    expect([brief(report), read(dir, 'bin/tool')]).toEqual([red({ tool: 'mismatch' }), OLD])
  })

  test('a copy that matches its pin still fails another check', async () => {
    const { report, reused } = await install(folder({ 'bin/tool': NEW }), { ...PIN, fileSize: 3 })
    expect([brief(report), reused]).toEqual([red({ tool: 'mismatch' }), []])
  })

  test('a list on the server is fetched, and the file is not', async () => {
    const served = { tool: NEW, SUMS: sums({ tool: NEW }) }
    const { calls, reused } = await install(
      folder({ 'bin/tool': NEW }),
      { checksumsFile: 'SUMS' },
      served
    )
    expect([calls.SUMS, calls.tool, reused]).toEqual([1, undefined, ['tool']])
  })

  test('a size alone is no reason to reuse', async () => {
    const dir = folder({ 'bin/tool': OLD })
    const served = { tool: NEW, 'tool.meta': `Filename=tool\nSize=${OLD.length}\n` }
    const { reused } = await install(dir, { ext: '.meta' }, served)
    expect([reused, read(dir, 'bin/tool')]).toEqual([[], NEW])
  })

  test('a signature decides too', async () => {
    const { privateKey, publicKey } = await openpgp.generateKey({
      userIDs: [{ name: 'key' }],
      format: 'object'
    })
    const sign = async (text) =>
      openpgp.sign({
        message: await openpgp.createMessage({ binary: Buffer.from(text) }),
        signingKeys: privateKey,
        detached: true
      })
    const options = { ext: '.asc', publicKey: publicKey.armor() }
    const served = { tool: NEW, 'tool.asc': await sign(NEW) }
    for (const [there, expected] of [
      [NEW, ['tool']],
      [OLD, []]
    ]) {
      const dir = folder({ 'bin/tool': there })
      const { report, reused, calls } = await install(dir, options, served)
      expect([brief(report), reused, 'tool' in calls, read(dir, 'bin/tool')]).toEqual([
        green(allPassed('tool')),
        expected,
        there === OLD,
        NEW
      ])
    }
    const forged = { tool: NEW, 'tool.asc': await sign(OLD) }
    const { report } = await install(folder({ 'bin/tool': NEW }), { ...options, ...PIN }, forged)
    expect(brief(report)).toEqual(red({ tool: 'bad-signature' }))
  })

  test('an attestation is demanded of a copy, but does not tell it from an earlier version', async () => {
    const sigstore = await instance()
    const bundles = {}
    for (const text of [OLD, NEW]) {
      bundles[digest(text)] = await sigstore.attest({ tool: text }, { repository: 'acme/app' })
    }
    const api = await serve((request, response) => {
      const bundle = bundles[/[0-9a-f]{64}/.exec(request.url)]
      response.writeHead(bundle ? 200 : 404, { 'content-type': 'application/json' })
      response.end(JSON.stringify({ attestations: [{ bundle }] }))
    })
    process.env.GITHUB_API_URL = api.url
    const options = { attestation: 'provenance', repository: 'acme/app', trustedRoot: 'root.json' }
    const dir = folder({ 'bin/tool': OLD, 'root.json': JSON.stringify(sigstore.root) })

    const first = await install(dir, options)
    expect([first.report.ok, first.reused, read(dir, 'bin/tool')]).toEqual([true, [], NEW])
    const pinned = await install(dir, { ...options, ...PIN })
    expect([pinned.report.ok, pinned.reused]).toEqual([true, ['tool']])
    delete bundles[digest(NEW)]
    const unattested = await install(dir, { ...options, ...PIN })
    expect([brief(unattested.report), unattested.reused]).toEqual([red({ tool: 'unsigned' }), []])
  })

  test('in a folder, only the files without a good copy are requested', async () => {
    const served = { a: 'a', 'sub/b': 'b', 'sub/c': 'c' }
    const dir = folder({ 'bin/a': 'a', 'bin/sub/b': 'b', 'bin/sub/c': OLD })
    const first = await install(dir, { checksums: sums(served) }, served, '')
    expect([first.calls, first.reused]).toEqual([{ 'sub/c': 1 }, ['a', 'sub/b']])
    const second = await install(dir, { checksums: sums(served) }, served, '')
    expect([second.report.ok, second.calls]).toEqual([true, {}])
  })

  test('a release’s asset is not downloaded, unless GitHub records other bytes', async () => {
    const github = await GitHub.start()
    process.env.GITHUB_API_URL = github.url
    github.release('same', { tool: NEW })
    github.release('replaced', { tool: OLD })
    const options = {
      ...PIN,
      files: 'tool',
      repository: 'acme/app',
      saveTo: 'bin',
      reuseSaved: true
    }
    const dir = folder({ 'bin/tool': NEW })
    expect(reusedIn(await run(dir, { ...options, release: 'same' }))).toEqual(['tool'])
    expect(github.requests.filter(({ side }) => side === 'storage')).toEqual([])
    expect(brief(await run(dir, { ...options, release: 'replaced' }))).toEqual(
      red({ tool: 'mismatch' })
    )
  })
})

describe('executable', () => {
  test.each([
    ['a new file', undefined],
    ['a replaced file', OLD],
    ['a reused file', NEW]
  ])('%s gets the mode 755', async (_what, there) => {
    const dir = folder(there && { 'bin/tool': there })
    if (there) chmodSync(join(dir, 'bin/tool'), 0o600)
    await install(dir, { ...PIN, executable: true })
    expect([modeOf(dir), read(dir, 'bin/tool')]).toEqual([0o755, NEW])
  })

  test('a run that fails leaves the mode of a reused file as it was', async () => {
    const dir = folder({ 'bin/a': 'a' })
    chmodSync(join(dir, 'bin/a'), 0o640)
    const options = { checksums: sums({ a: 'a', b: 'b' }), executable: true }
    const { report } = await install(dir, options, { a: 'a', b: 'forged' }, '')
    expect([report.ok, modeOf(dir, 'bin/a')]).toEqual([false, 0o640])
  })
})

test.each([
  [{ executable: true }, 'executable needs save-to.'],
  [{ reuseSaved: true }, 'reuse-saved needs save-to.']
])('%j without save-to is a usage error', async (options, message) => {
  await expect(run(folder({ a: 'a' }), { files: 'a', ...options })).rejects.toThrow(message)
})
