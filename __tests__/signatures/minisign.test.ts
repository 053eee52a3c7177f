import { expect } from '@jest/globals'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { folder, put, read, sums, testWith, tool } from '../support/files.js'

const minisign = (...flags) => ({
  tool: 'minisign',
  suffix: '.minisig',
  makeKey: (dir, name) =>
    tool(dir, 'minisign', '-G', '-W', '-p', `${name}.pub`, '-s', `${name}.sec`),
  sign: (dir, file) => tool(dir, 'minisign', '-S', ...flags, '-s', 'own.sec', '-m', file)
})
const signify = (...flags) => ({
  tool: 'signify-openbsd',
  suffix: '.sig',
  makeKey: (dir, name) =>
    tool(dir, 'signify-openbsd', '-G', '-n', '-p', `${name}.pub`, '-s', `${name}.sec`),
  sign: (dir, file) => tool(dir, 'signify-openbsd', '-S', ...flags, '-s', 'own.sec', '-m', file)
})

function signed({ makeKey, sign }) {
  const dir = folder({ a: 'content', SUMS: sums({ a: 'content' }) })
  for (const name of ['own', 'other']) makeKey(dir, name)
  for (const file of ['a', 'SUMS']) sign(dir, file)
  return dir
}

for (const [name, scheme] of Object.entries({
  minisign: minisign(),
  'legacy minisign': minisign('-l'),
  signify: signify()
})) {
  testWith(scheme.tool)(`${name} signs a list, and a file itself`, async () => {
    const dir = signed(scheme)
    const list = { checksumsFile: 'SUMS', publicKey: 'own.pub' }
    const itself = { files: 'a', ext: scheme.suffix, publicKey: 'own.pub' }
    const text = read(dir, 'own.pub')
    for (const publicKey of ['own.pub', 'other.pub\nown.pub', text, text.split('\n')[1]]) {
      for (const options of [list, itself]) {
        expect(await outcome(dir, { ...options, publicKey })).toEqual(green(allPassed('a')))
      }
    }
    expect((await run(dir, { ...list, publicKey: 'other.pub' })).problems[0].message).toContain(
      'not in public-key'
    )
    expect(await outcome(dir, { ...list, publicKey: 'own.sec' })).toEqual(red({}, ['bad-key']))

    put(dir, { a: 'changed', SUMS: sums({ a: 'changed' }) })
    expect(await outcome(dir, list)).toEqual(red({}, ['bad-signature']))
    expect(await outcome(dir, itself)).toEqual(red({ a: 'bad-signature' }))
  })
}

testWith('minisign')('minisign’s trusted comment can be neither changed nor cut off', async () => {
  const dir = signed(minisign())
  const signature = read(dir, 'SUMS.minisig')
  const options = { checksumsFile: 'SUMS', publicKey: 'own.pub' }
  expect(read(dir, 'own.pub')).toContain(
    (await run(dir, options)).files[0].signer.replace(/^0+/, '')
  )
  for (const spoilt of [
    signature.replace('timestamp', 'Timestamp'),
    signature.split('\n').slice(0, 2).join('\n')
  ]) {
    expect(await outcome(put(dir, { 'SUMS.minisig': spoilt }), options)).toEqual(
      red({}, ['bad-signature'])
    )
  }
})

testWith('signify-openbsd')(
  'signify’s embedded form covers everything below its two lines',
  async () => {
    const dir = signed(signify('-e'))
    const text = read(dir, 'SUMS.sig')
    const options = { checksumsFile: 'SUMS.sig', publicKey: 'own.pub' }
    expect(await outcome(dir, options)).toEqual(green(allPassed('a')))
    expect(await outcome(dir, { checksums: text.trim(), publicKey: 'own.pub' })).toEqual(
      green(allPassed('a'))
    )
    expect(await outcome(put(dir, { 'SUMS.sig': text + sums({ SUMS: '' }) }), options)).toEqual(
      red({}, ['bad-signature'])
    )
  }
)

testWith('minisign')(
  'the trusted comment is shown, and warns if it names another file',
  async () => {
    const dir = signed(minisign())
    const publicKey = 'own.pub'
    const list = await run(dir, { checksumsFile: 'SUMS', publicKey })
    expect(list.checksumFiles[0].signature.comment).toMatch(/^timestamp:\d+ file:SUMS hashed$/)
    for (const [comment, warnings] of [
      ['timestamp:1\tfile:dist/a\thashed', []],
      ['file:a built on Monday', []],
      ['profile:b', []],
      ['timestamp:1\tfile:a b\thashed', ['warning weak-signature']],
      ['file:a-0.9', ['warning weak-signature']]
    ]) {
      minisign('-t', comment).sign(dir, 'a')
      const report = await run(dir, { files: 'a', ext: '.minisig', publicKey })
      expect([brief(report), report.files[0].notes]).toEqual([
        green(allPassed('a'), warnings),
        [`Trusted comment: ${comment.replaceAll('\t', ' ')}`]
      ])
    }
    put(dir, { NEW: read(dir, 'SUMS'), 'NEW.minisig': read(dir, 'SUMS.minisig') })
    expect((await run(dir, { checksumsFile: 'NEW', publicKey })).problems).toMatchObject([
      { code: 'weak-signature', message: expect.stringContaining('another file: SUMS.') }
    ])
  }
)

testWith('minisign')('Tauri’s base64 around the key and the signature does no harm', async () => {
  const dir = signed(minisign())
  put(dir, { 'a.sig': btoa(read(dir, 'a.minisig')) })
  const options = { files: 'a', ext: '.sig', publicKey: btoa(read(dir, 'own.pub')) }
  expect(await outcome(dir, options)).toEqual(green(allPassed('a')))
  expect(await outcome(put(dir, { a: 'changed' }), options)).toEqual(red({ a: 'bad-signature' }))
})

for (const scheme of [minisign(), signify()]) {
  testWith(scheme.tool)(`${scheme.tool}: a misplaced signature, and CRLF, are named`, async () => {
    const dir = signed(scheme)
    const first = async (checksumsFile) =>
      (await run(dir, { checksumsFile, publicKey: 'own.pub' })).problems[0]
    expect((await first(`SUMS${scheme.suffix}`)).message).toContain('is a detached signature')
    put(dir, { SUMS: read(dir, 'SUMS').replace('\n', '\r\n') })
    expect(await first('SUMS')).toMatchObject({
      code: 'bad-signature',
      hint: expect.stringContaining('CRLF')
    })
  })
}
