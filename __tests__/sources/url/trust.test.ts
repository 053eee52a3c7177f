/** Which checksum file a download is checked against, and which local files it may replace. */
import { join } from 'node:path'
import { afterEach, beforeAll, describe, expect, test } from '@jest/globals'
import { generateKey } from 'openpgp'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../../support/engine.js'
import { digest, folder, linkTo, read, snapshot, sums } from '../../support/files.js'
import { GitHub } from '../../support/github.js'
import { skipWaits, stopServers } from '../../support/http.js'
import { action } from '../../support/processes.js'
import { site, status } from '../../support/site.js'

afterEach(stopServers)

const SUMS = sums({ a: 'a' })
const PLAIN = ['warning insecure-source']
const denied = (response) =>
  response.writeHead(403).end('<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>')
const hangUp = (response) => response.destroy()

let publicKey, signed
beforeAll(async () => {
  const pair = await generateKey({ userIDs: [{ name: 'test' }] })
  publicKey = pair.publicKey
  signed = async (files) => {
    const dir = folder(files)
    const options = { files: '**', checksumsFile: 'SUMS', privateKey: pair.privateKey }
    await run(dir, { mode: 'generate', ...options })
    return { ...files, SUMS: read(dir, 'SUMS'), 'SUMS.asc': read(dir, 'SUMS.asc') }
  }
})

describe('save-to, where a remote list names', () => {
  async function save(name, there, options = {}) {
    const served = await signed({ a: 'a', [name]: 'theirs' })
    const { url } = await site(served)
    const dir = folder({ 'key.asc': publicKey, ...there })
    const before = snapshot(dir)
    const inputs = { url: `${url}/`, checksumsFile: 'SUMS', publicKey: 'key.asc', saveTo: '.' }
    const report = await run(dir, { ...inputs, ...options })
    return { report, before, after: snapshot(dir) }
  }

  test.each([
    ['.git/config', { '.git/config': 'mine' }, {}, '.git'],
    ['.git/hooks/pre-push', {}, {}, '.git'],
    ['sub/.git', {}, {}, '.git'],
    ['.GIT/config', {}, {}, '.git'],
    ['.git./config', {}, {}, '.git'],
    ['GIT~1/config', {}, {}, '.git'],
    ['.git::$INDEX_ALLOCATION/config', {}, {}, '.git'],
    ['.g\u200cit/config', {}, {}, '.git'],
    ['config', { '.git/config': 'mine', in: linkTo('.git') }, { saveTo: 'in' }, '.git'],
    ['key.asc', {}, {}, 'public-key'],
    ['key-2.asc', {}, { publicKey: 'key*.asc' }, 'public-key'],
    ['via', { via: linkTo('.') }, { publicKey: 'via/key.asc' }, 'public-key'],
    ['.gitignore', {}, {}, undefined],
    ['tool.git/config', {}, {}, undefined]
  ])('%s, beside %j and with %j', async (name, there, options, words) => {
    const { report, before, after } = await save(name, there, options)
    if (!words) return expect([report.ok, after[name]]).toEqual([true, 'theirs'])
    expect([report.ok, after]).toEqual([false, before])
    expect(failureOf(report, name).message).toContain(words)
  })

  test.each([
    ['the local list that the run reads', { 'ci/SUMS': SUMS }, 'ci/SUMS'],
    ['the signature that the next run would find beside it', { 'ci/SUMS': SUMS }, 'ci/SUMS.asc']
  ])('%s', async (_what, there, name) => {
    const { url } = await site({ a: 'a', [name]: 'theirs', more: sums({ [name]: 'theirs' }) })
    const dir = folder(there)
    const before = snapshot(dir)
    const report = await run(dir, {
      url: `${url}/`,
      checksumsFile: 'ci/SUMS\nmore',
      files: name,
      saveTo: '.'
    })
    expect([report.ok, snapshot(dir)]).toEqual([false, before])
    expect(failureOf(report, name).message).toContain('take the place of this run’s')
  })

  test('more than files does, only that is written', async () => {
    const { report, before, after } = await save('Makefile', { Makefile: 'mine' }, { files: 'a' })
    expect([report.ok, after]).toEqual([true, { ...before, a: 'a' }])
  })
})

describe('a list or signature that is spelt as a local one', () => {
  test.each(['./SUMS', './SU*', '~/no-such-SUMS', '/SUMS', (dir) => join(dir, 'SUMS')])(
    '%s is never asked of the server',
    async (spelt) => {
      const { url, calls } = await site({ a: 'evil', SUMS: sums({ a: 'evil' }) })
      const dir = folder()
      const checksumsFile = typeof spelt === 'string' ? spelt : spelt(dir)
      const report = await run(dir, { url: `${url}/a`, checksumsFile })
      expect([report.ok, calls]).toEqual([false, {}])
      expect(report.problems[0].hint).toContain('Is the checkout missing?')
    }
  )

  test('is used where it is there', async () => {
    const { url } = await site({ a: 'a' })
    const options = { url: `${url}/a`, checksumsFile: './SUMS' }
    expect(await outcome(folder({ SUMS }), options)).toEqual(green(allPassed('a')))
  })

  test('holds for a signature', async () => {
    const { url, calls } = await site(await signed({ a: 'a' }))
    const pin = (signature) =>
      outcome(folder(), { url: `${url}/a`, checksumsFile: 'SUMS', signature, publicKey })
    expect([await pin('./SUMS.asc'), calls['SUMS.asc']]).toEqual([red({}, ['unsigned']), undefined])
    expect(await pin('SUMS.asc')).toEqual(green(allPassed('a')))
  })

  test('holds for a release, and the summary says where a list came from', async () => {
    const github = await GitHub.start()
    github.release('v1', { a: 'a', SUMS })
    const gate = (list, local) =>
      action(
        folder(local),
        { release: 'v1', repository: 'acme/app', token: '', 'checksums-file': list },
        { env: { GITHUB_API_URL: github.url } }
      )
    expect(brief((await gate('./SUMS')).report)).toEqual(red({}, ['missing']))
    expect((await gate('SUMS')).summary).toContain('<code>SUMS</code> from the release')
    expect((await gate('./SUMS', { SUMS })).summary).toContain(
      '<code>SUMS</code> from the working directory'
    )
  })
})

describe('absent, refused and unknown', () => {
  test.each([
    ['404', status(404), true, []],
    ['410', status(410), true, []],
    ['a bucket’s 403', denied, true, ['warning request-failed']],
    ['a bare 403', status(403), true, ['warning request-failed']],
    ['401', status(401), false, ['request-failed']],
    ['403 with Retry-After', status(403, { 'retry-after': '900' }), false, ['request-failed']],
    ['429', status(429, { 'retry-after': '900' }), false, ['request-failed']],
    ['500', status(500), false, ['request-failed']],
    ['nothing', hangUp, false, ['request-failed']]
  ])('a mirror’s copy of the list answers %s', async (_what, answer, ok, problems) => {
    skipWaits()
    const { url } = await site({ a: 'a', SUMS: answer })
    const verdict = await outcome(folder({ SUMS }), { url: `${url}/`, checksumsFile: 'SUMS' })
    expect(verdict).toEqual({ ok, files: allPassed('a'), problems })
  })

  const OTHER_NAMES = ['.asc', '.sig', '.sign', '.gpg', '.minisig', '.sigstore.json', '.sigstore']
  describe.each([
    ['400', status(400)],
    ['401', status(401)],
    ['403', denied],
    ['500', status(500)],
    ['502', status(502)],
    ['by hanging up', hangUp]
  ])('a server that answers %s for what it lacks', (_what, answer) => {
    const lacking = Object.fromEntries(OTHER_NAMES.map((suffix) => [`SUMS${suffix}`, answer]))
    const gate = async (files, options) => {
      skipWaits()
      const { url } = await site({ ...lacking, ...files })
      return run(folder(), { url: `${url}/`, checksumsFile: 'SUMS', ...options })
    }

    test('has no signature that went unchecked', async () => {
      expect(brief(await gate({ a: 'a', SUMS }))).toEqual(green(allPassed('a'), PLAIN))
    })

    test('passes by the signature that it has, and only if that is good', async () => {
      const { 'SUMS.asc': signature, ...files } = await signed({ a: 'a' })
      const withSignature = { ...files, 'SUMS.gpg': signature }
      expect(brief(await gate(withSignature, { publicKey }))).toEqual(green(allPassed('a')))
      const swapped = { ...withSignature, a: 'b', SUMS: sums({ a: 'b' }) }
      expect((await gate(swapped, { publicKey })).ok).toBe(false)
    })

    test('is not said to have no signature', async () => {
      expect(brief(await gate({ a: 'a', SUMS }, { publicKey }))).toEqual(
        red({}, ['request-failed'])
      )
    })

    test('has no sidecar that on-unlisted could excuse', async () => {
      const files = { a: 'a', 'a.sha256': digest('a'), b: 'b', 'b.sha256': answer }
      const options = { checksumsFile: undefined, files: 'a\nb', onUnlisted: 'ignore' }
      expect(brief(await gate(files, options)).files).toEqual({ a: 'passed', b: 'request-failed' })
    })
  })

  test.each([
    ['a listed file', { SUMS, a: denied }, '', /403 for a missing file/],
    ['the list', { SUMS: denied }, '', /403 for a missing file/],
    ['a pre-signed URL', { SUMS: denied }, '?X-Amz-Signature=abcdef', /is valid for one path only/],
    ['a private store', { SUMS: status(401) }, '', /headers/]
  ])('the refusal of %s is explained', async (_what, files, query, hint) => {
    const { url } = await site(files)
    const report = await run(folder(), { url: `${url}/${query}`, checksumsFile: 'SUMS' })
    expect(failureOf(report) ?? report.problems[0]).toMatchObject({
      code: 'request-failed',
      hint: expect.stringMatching(hint)
    })
  })
})
