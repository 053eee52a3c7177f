import { gzipSync } from 'node:zlib'
import { afterEach, describe, expect, test } from '@jest/globals'
import { generateKey } from 'openpgp'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../../support/engine.js'
import { digest, folder, put, read, snapshot, sums, testWith, tool } from '../../support/files.js'
import { certificate, skipWaits, stopServers } from '../../support/http.js'
import { action, cli } from '../../support/processes.js'
import { half, nginx, site, status } from '../../support/site.js'

afterEach(stopServers)

const FILES = { 'a.zip': 'the a', 'sub/b.zip': 'the b' }
const SUMS = sums(FILES)
const PLAIN = ['warning insecure-source']
const below = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, data]) => [prefix + name, data]))

async function gate(served, options = {}, local = { 'dist/SUMS': SUMS }) {
  const { url, calls, requests } = await site(below('v1/', served))
  const report = await run(folder(local), {
    url: `${url}/v1/`,
    checksumsFile: 'dist/SUMS',
    ...options
  })
  return { report, verdict: brief(report), calls, requests }
}

describe('a manifest of an unknown shape, whose second entry is overlooked', () => {
  const manifest = JSON.stringify([
    { file: 'sub/b.zip', sha256: digest('the b') },
    { file: 'sub/c.zip', fingerprint: 'not what the file has' }
  ])
  const served = { ...FILES, 'sub/c.zip': 'the c' }
  const local = { 'dist/SUMS': manifest }

  test.each([undefined, '**', 'sub', 'sub/', 'a.zip\nsub/*.zip'])(
    'is refused where only its entries say which files there are: %j',
    async (files) => {
      await expect(gate(served, { files }, local)).rejects.toThrow('Name each file in files')
    }
  )

  test.each([
    ['sub/b.zip', green(allPassed('sub/b.zip'))],
    ['sub/b.zip\n!*.exe', green(allPassed('sub/b.zip'))],
    ['sub/b.zip\nsub/c.zip', red({ 'sub/b.zip': 'passed', 'sub/c.zip': 'unlisted' })]
  ])('is read for the files that are named: %j', async (files, expected) => {
    expect((await gate(served, { files }, local)).verdict).toEqual(expected)
  })

  test('is read for a URL that is one file', async () => {
    const { url } = await site(served)
    const options = { url: `${url}/sub/b.zip`, checksumsFile: 'dist/SUMS' }
    expect(brief(await run(folder(local), options))).toEqual(green(allPassed('b.zip')))
  })
})

describe('a folder', () => {
  test.each([
    ['intact', FILES, {}, green(allPassed('a.zip', 'sub/b.zip'))],
    [
      'changed',
      { ...FILES, 'a.zip': 'the A' },
      {},
      red({ 'a.zip': 'mismatch', 'sub/b.zip': 'passed' })
    ],
    ['404', { 'a.zip': 'the a' }, {}, red({ 'a.zip': 'passed', 'sub/b.zip': 'missing' })],
    [
      '404, ignored',
      { 'a.zip': 'the a' },
      { onMissing: 'ignore' },
      green({ 'a.zip': 'passed', 'sub/b.zip': 'skipped missing' })
    ],
    [
      'all 404, ignored',
      {},
      { onMissing: 'ignore' },
      red({ 'a.zip': 'skipped missing', 'sub/b.zip': 'skipped missing' }, ['nothing-checked'])
    ],
    [
      '403, never ignored',
      { ...FILES, 'a.zip': status(403) },
      { onMissing: 'ignore' },
      red({ 'a.zip': 'request-failed', 'sub/b.zip': 'passed' })
    ],
    ['a glob', FILES, { files: '**/b*' }, green(allPassed('sub/b.zip'))],
    ['a folder in files', FILES, { files: 'sub' }, green(allPassed('sub/b.zip'))],
    ['an exclusion', FILES, { files: '**\n!sub' }, green(allPassed('a.zip'))],
    [
      'a glob without a match',
      FILES,
      { files: 'a.zip\n*.exe' },
      red(allPassed('a.zip'), ['no-match'])
    ],
    [
      'names that are not listed',
      { ...FILES, c: 'c' },
      { files: 'c\nd' },
      red({ c: 'unlisted', d: 'missing' })
    ],
    ['its own copy of the list', { ...FILES, SUMS }, {}, green(allPassed('a.zip', 'sub/b.zip'))],
    [
      'a changed copy of the list',
      { ...FILES, SUMS: sums({ 'a.zip': '' }) },
      {},
      red(allPassed('a.zip', 'sub/b.zip'), ['mismatch'])
    ]
  ])('%s', async (_what, served, options, verdict) => {
    expect((await gate(served, options)).verdict).toEqual(verdict)
  })

  test('local files of the same names play no part', async () => {
    const { verdict } = await gate(
      {},
      {},
      { 'dist/SUMS': SUMS, ...FILES, ...below('dist/', FILES) }
    )
    expect(verdict).toEqual(red({ 'a.zip': 'missing', 'sub/b.zip': 'missing' }))
  })

  test('the list is taken from the URL unless it is here, and plain http is then a warning', async () => {
    const { report, verdict, calls } = await gate({ ...FILES, SUMS }, { checksumsFile: 'SUMS' })
    expect(verdict).toEqual(green(allPassed('a.zip', 'sub/b.zip'), PLAIN))
    expect(report.checksumFiles[0].origin).toBe('url')
    expect([calls['v1/SUMS'], calls['v1/a.zip']]).toEqual([1, 1])
    expect((await gate(FILES, { checksumsFile: 'SUMS' })).verdict).toEqual(red({}, ['missing']))
  })

  test.each([
    ['a local list that was written from above its folder', 'dist/SUMS', 'dist/', ''],
    ['a served list that was written from above its folder', 'sub/SUMS', 'sub/', 'sub/'],
    ['a served list that was written in its folder', 'sub/SUMS', '', 'sub/'],
    ['a list with the folder of the build', 'SUMS', 'out/release/', '']
  ])('%s is read as on disk', async (_what, list, written, served) => {
    const text = sums(below(written, { a: 'a', b: 'b' }))
    const local = list.startsWith('dist') ? { [list]: text } : {}
    for (const [b, verdict] of [
      ['b', 'passed'],
      ['B', 'mismatch']
    ]) {
      const files = { ...below(served, { a: 'a', b }), [list]: text }
      const options = { checksumsFile: list, onMissing: 'ignore' }
      expect((await gate(files, options, local)).verdict.files).toEqual(
        below(served, { a: 'passed', b: verdict })
      )
    }
  })

  test('shards ask for each file once between them', async () => {
    const files = Object.fromEntries([...'abcdefgh'].map((name) => [name, name]))
    const { url, calls } = await site(files)
    for (const shard of ['1/2', '2/2']) {
      expect((await run(folder(), { url: `${url}/`, checksums: sums(files), shard })).ok).toBe(true)
    }
    expect(calls).toEqual(Object.fromEntries(Object.keys(files).map((name) => [name, 1])))
  })

  test('a name is text in the URL', async () => {
    const names = ['a b#c?d=e.zip', '100%25', '%2e%2e/x', 'é+🎁', 'a:b', 'https:/x']
    const files = Object.fromEntries(names.map((name) => [name, name]))
    const { verdict, requests } = await gate(files, {
      checksumsFile: undefined,
      checksums: sums(files)
    })
    expect(verdict).toEqual(green(allPassed(...names)))
    expect(requests.map(({ url }) => url)).toContain('/v1/a%20b%23c%3Fd%3De.zip')
  })

  test.each([
    '../secret',
    'sub/../../secret',
    '/secret',
    '//other.test/x',
    '..\\secret',
    'C:\\secret',
    '..;/secret'
  ])('the name %s fails without a request, whatever may be ignored', async (name) => {
    const checksums = sums({ 'a.zip': 'the a', [name]: '' })
    const options = {
      checksumsFile: undefined,
      checksums,
      onMissing: 'ignore',
      absolutePaths: 'silent'
    }
    const { report, requests } = await gate(FILES, options)
    expect([report.ok, failureOf(report).code]).toEqual([false, 'absolute-path'])
    expect(requests.map(({ url }) => url)).toEqual(['/v1/a.zip'])
  })
})

describe('one file', () => {
  test('it has its decoded last segment as its name', async () => {
    const { url } = await site({ 'd/my tool.zip': 'tool' })
    const pin = (data) =>
      outcome(folder(), { url: `${url}/d/my%20tool.zip`, checksums: `sha256:${digest(data)}` })
    expect(await pin('tool')).toEqual(green(allPassed('my tool.zip')))
    expect(await pin('tooL')).toEqual(red({ 'my tool.zip': 'mismatch' }))
  })

  test('a list is looked for in its folder, or is a whole URL above it', async () => {
    const list = sums({ 'x64/node.exe': '64', 'x86/node.exe': '86', other: '' })
    const { url } = await site({
      'v/SUMS': list,
      'v/x64/node.exe': '64',
      'v/x86/node.exe': '64',
      'v/other': ''
    })
    const pin = (path, checksumsFile) =>
      outcome(folder(), { url: `${url}/v/${path}`, checksumsFile })
    expect(await pin('other', 'SUMS')).toEqual(green(allPassed('other'), PLAIN))
    expect(await pin('x64/node.exe', `${url}/v/SUMS`)).toEqual(green(allPassed('node.exe'), PLAIN))
    expect(await pin('x86/node.exe', `${url}/v/SUMS`)).toEqual(
      red({ 'node.exe': 'mismatch' }, PLAIN)
    )
  })

  test('sidecars and .meta', async () => {
    const meta = `Filename=a\nSize=1\nSHA256=${digest('a')}\n`
    const { url } = await site({
      a: 'a',
      'a.sha256': digest('a'),
      'a.meta': meta,
      b: 'B',
      'b.sha256': digest('b'),
      c: 'c'
    })
    const pin = (name, ext) => outcome(folder(), { url: `${url}/${name}`, ext })
    expect(await pin('a')).toEqual(green(allPassed('a'), PLAIN))
    expect(await pin('a', '.meta')).toEqual(green(allPassed('a'), PLAIN))
    expect(await pin('b')).toEqual(red({ b: 'mismatch' }, PLAIN))
    expect(await pin('c')).toEqual(red({ c: 'unlisted' }))
    expect(await pin('d')).toEqual(red({ d: 'missing' }))
  })
})

testWith('nginx', 'minisign')('nginx serves a list that minisign signed', async () => {
  const dir = folder({
    'www/v1/my tool+1.zip': 'tool',
    'www/v1/SUMS': sums({ 'my tool+1.zip': 'tool' })
  })
  tool(dir, 'minisign', '-G', '-W', '-p', 'key.pub', '-s', 'key')
  tool(dir, 'minisign', '-S', '-s', 'key', '-m', 'www/v1/SUMS')
  const { url, stop } = await nginx(dir)
  const options = { url: `${url}/v1/`, checksumsFile: 'SUMS', publicKey: 'key.pub', saveTo: 'out' }
  try {
    expect(await outcome(dir, options)).toEqual(green(allPassed('my tool+1.zip')))
    put(dir, { 'www/v1/my tool+1.zip': 'evil', 'www/v1/SUMS': sums({ 'my tool+1.zip': 'evil' }) })
    expect(await outcome(dir, options)).toEqual(red({}, ['bad-signature']))
    expect(read(dir, 'out/my tool+1.zip')).toBe('tool')
  } finally {
    await stop()
  }
})

test('signatures: beside the list, at a whole URL, on a sidecar and over the file', async () => {
  const { privateKey, publicKey } = await generateKey({ userIDs: [{ name: 'test' }] })
  const built = folder({ a: 'a' })
  await run(built, { mode: 'generate', files: 'a', checksumsFile: 'SUMS', privateKey })
  await run(built, { mode: 'generate', files: 'a', privateKey })
  await run(built, { mode: 'metadata', files: 'a', privateKey })
  const [, signature] = /PGPSignature=(.*)/.exec(read(built, 'a.meta'))
  const good = { ...snapshot(built), 'a.asc': Buffer.from(signature, 'base64') }
  const swapped = { ...good, a: 'b', SUMS: sums({ a: 'b' }), 'a.sha256': sums({ a: 'b' }) }
  // A bucket that cannot be listed, and a server that answers everything with a page.
  const guesses = { 'SUMS.sig': status(403), 'SUMS.gpg': '<!doctype html>' }
  for (const [files, ok] of [
    [good, true],
    [swapped, false]
  ]) {
    const { url } = await site({ ...files, ...guesses })
    const named = { checksumsFile: `${url}/SUMS`, signature: `${url}/SUMS.asc` }
    for (const options of [
      { checksumsFile: 'SUMS' },
      named,
      { checksumsFile: 'SUMS', signature: 'SUMS.asc' },
      {},
      { ext: '.asc' }
    ]) {
      const report = await run(folder(), { url: `${url}/a`, publicKey, ...options })
      if (ok) expect(brief(report)).toEqual(green(allPassed('a')))
      else {
        expect([report.ok, (failureOf(report) ?? report.problems[0]).code]).toEqual([
          false,
          'bad-signature'
        ])
      }
    }
  }
  for (const [served, code] of [
    [{ 'SUMS.gpg': guesses['SUMS.gpg'] }, 'unsigned'],
    [guesses, 'request-failed']
  ]) {
    const { url } = await site({ a: 'a', SUMS: good.SUMS, ...served })
    const options = { url: `${url}/a`, checksumsFile: 'SUMS', publicKey }
    expect(await outcome(folder(), options)).toEqual(red({}, [code]))
  }
})

test('a list at a URL serves local files too', async () => {
  const { url } = await site({ SUMS })
  const options = { checksumsFile: `${url}/SUMS`, files: 'a.zip' }
  expect(await outcome(folder(FILES), options)).toEqual(green(allPassed('a.zip'), PLAIN))
  expect(await outcome(folder({ 'a.zip': 'x' }), options)).toEqual(
    red({ 'a.zip': 'mismatch' }, PLAIN)
  )
  expect(await outcome(folder(FILES), { checksumsFile: `${url}/none` })).toEqual(
    red({}, ['missing'])
  )
})

describe('faults', () => {
  const BODY = 'x'.repeat(100_000)
  const pin = async (answer, checksums = digest(BODY)) => {
    skipWaits()
    const { url, calls } = await site({ a: answer, elsewhere: BODY })
    return { report: await run(folder(), { url: `${url}/a`, checksums }), calls }
  }

  test('a cut body is fetched again from its start', async () => {
    const cut = half(BODY, (response) => response.destroy())
    const { report, calls } = await pin((response, call) =>
      call === 1 ? cut(response) : response.end(BODY)
    )
    expect([brief(report), calls.a]).toEqual([green(allPassed('a')), 2])
  })

  test('a body that is always cut fails, even where the part has the expected digest', async () => {
    const { report } = await pin(
      half(BODY, (response) => response.destroy()),
      digest(BODY.slice(50_000))
    )
    expect(brief(report)).toEqual(red({ a: 'request-failed' }))
  })

  test('a redirect is followed', async () => {
    expect(brief((await pin(status(302, { location: '/elsewhere' }))).report)).toEqual(
      green(allPassed('a'))
    )
  })

  test('an error page with status 200 is named', async () => {
    const page = '<!DOCTYPE html><title>Sign in</title>'
    expect(failureOf((await pin(page)).report).hint).toContain('HTML page')
    expect(
      (await gate({ ...FILES, SUMS: page }, { checksumsFile: 'SUMS' })).verdict.problems
    ).toContain('not-a-checksum-file')
  })

  test('a body is hashed as it was sent', async () => {
    const packed = gzipSync(BODY)
    const answer = (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(packed)
    expect((await pin(answer, digest(packed))).report.ok).toBe(true)
    expect((await pin(answer)).report.ok).toBe(false)
  })

  test('a body without end is stopped at its stated size', async () => {
    const endless = (response) => response.write(BODY, (error) => error || endless(response))
    const { report } = await pin(endless, `file,size,sha256\na,100000,${digest(BODY)}`)
    expect(failureOf(report)).toMatchObject({ name: 'size', code: 'mismatch' })
  })
})

testWith('openssl')(
  'over TLS there is no warning, no way down to http, and no trust in a stranger',
  async () => {
    const tls = certificate()
    const plain = await site({ a: 'a' })
    const files = {
      a: 'a',
      b: status(302, { location: `${plain.url}/a` }),
      SUMS: sums({ a: 'a', b: 'a' })
    }
    const { url } = await site(files, { tls })
    const pin = async (name, env) =>
      (await action(folder(), { url: `${url}/${name}`, 'checksums-file': 'SUMS' }, { env })).report
    expect(brief(await pin('a', tls.env))).toEqual(green(allPassed('a')))
    expect(brief(await pin('b', tls.env))).toEqual(red({ b: 'request-failed' }))
    expect(plain.requests).toEqual([])
    expect(brief(await pin('a'))).toEqual(red({}, ['request-failed']))
  }
)

test('credentials and the query reach the server and nothing else, and the token never does', async () => {
  const { url, requests } = await site({
    SUMS: sums({ a: 'a', b: 'b', c: 'c' }),
    a: 'A',
    b: status(401),
    echo: (response, _call, request) => response.end(`denied ${request.url}`)
  })
  const secret = (path) => `${url.replace('//', '//someone:hunter2@')}/${path}?sig=sesame`
  const step = await action(folder(), { url: secret(''), 'checksums-file': secret('SUMS') })
  expect(brief(step.report).files).toEqual({ a: 'mismatch', b: 'request-failed', c: 'missing' })
  expect(step.summary).toMatch(/extra files could not be seen/)
  expect(step.log).toContain('"$URL"')
  const others = [
    await action(folder(), { url: secret('a'), 'checksums-file': secret('none') }),
    await action(folder(), {
      url: secret('a'),
      'checksums-file': 'SUMS',
      signature: secret('none')
    }),
    await action(folder(), { url: secret('a').replace('http', 'ftp') }),
    await action(folder(), { 'checksums-file': secret('SUMS').replace('http', 'ftp') }),
    await action(folder(), { url: secret('a'), 'checksums-file': 'echo' }),
    await action(folder(), { checksums: secret('SUMS') }),
    await cli(folder(), ['generate', '.', '-c', secret('SUMS')]),
    await cli(folder(), ['verify', secret('a')])
  ]
  for (const result of [step, ...others]) {
    expect(result.status).not.toBe(0)
    expect(JSON.stringify(result)).not.toMatch(/someone|hunter2|sesame/)
  }
  for (const request of requests) {
    expect([request.url.split('?')[1], request.headers.authorization]).toEqual([
      'sig=sesame',
      `Basic ${btoa('someone:hunter2')}`
    ])
  }
})

test.each([
  [{ url: '' }, 'url is given but empty'],
  [{ url: 'file:///etc/passwd' }, 'https://'],
  [{ url: 'http://' }, 'not a valid URL'],
  [{ url: 'http://127.0.0.1:1/..%2Fx' }, 'cannot be the name'],
  [{ url: 'http://127.0.0.1:1/' }, 'cannot be listed'],
  [{ url: 'http://127.0.0.1:1/a', files: 'b' }, 'end it with a slash'],
  [{ url: 'http://127.0.0.1:1/a', release: 'v1' }, 'url or release'],
  [{ files: 'a', saveTo: 'tools' }, 'save-to needs']
])('%j is wrong usage', async (options, words) => {
  await expect(run(folder(), options)).rejects.toMatchObject({
    code: 'usage',
    message: expect.stringContaining(words)
  })
})

test('a flattened copy passes at a URL as it does on disk, and fails when a file changes', async () => {
  const checksums = sums({ 'linux/a': 'a', 'mac/b': 'b' })
  expect((await gate({ a: 'a', b: 'b' }, {}, { 'dist/SUMS': checksums })).verdict).toEqual(
    green(allPassed('a', 'b'))
  )
  expect((await gate({ a: 'a', b: 'changed' }, {}, { 'dist/SUMS': checksums })).verdict).toEqual(
    red({ a: 'passed', b: 'mismatch' })
  )
})
