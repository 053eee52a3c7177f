import { sign } from 'node:crypto'
import { expect, test } from '@jest/globals'
import { generateKey } from 'openpgp'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { folder } from '../support/files.js'
import { ecKeys, pemOf } from '../support/sigstore.js'

const [keys, others] = [ecKeys(), ecKeys()]
const FINGERPRINT = '0123456789ABCDEF0123456789ABCDEF01234567'
const OVER_APP = { files: 'app', ext: '.sig' }

const signed = (more) =>
  folder({
    app: 'content',
    'app.sig': sign('sha256', 'content', keys.privateKey),
    'keys/a.pub': pemOf(others),
    'keys/b.pub': pemOf(keys),
    ...more
  })

test.each(['keys/*.pub', 'keys/**', '**/[b].pub', `${pemOf(others)}keys/*.pub`])(
  'public-key takes a glob: %j',
  async (publicKey) => {
    expect(await outcome(signed(), { ...OVER_APP, publicKey })).toEqual(green(allPassed('app')))
    expect(
      await outcome(signed({ 'keys/b.pub': pemOf(others) }), { ...OVER_APP, publicKey })
    ).toEqual(red({ app: 'bad-signature' }))
  }
)

test.each([
  ['keys/*.asc', { message: 'public-key keys/*.asc matches no file.' }],
  ['keys/*', { file: 'keys/README' }]
])('%s is refused', async (publicKey, problem) => {
  const report = await run(signed({ 'keys/README': 'Our keys.' }), { ...OVER_APP, publicKey })
  expect(report.problems).toMatchObject([{ code: 'bad-key', ...problem }])
})

test.each([
  [FINGERPRINT, FINGERPRINT],
  [FINGERPRINT.replace(/.{4}/g, '$& '), FINGERPRINT],
  [`keys/b.pub\n0x${FINGERPRINT.slice(-16)}`, FINGERPRINT.slice(-16)],
  ['ab'.repeat(32), '<fingerprint>']
])('the fingerprint %j gets a hint on how to fetch its key', async (publicKey, shown) => {
  const report = await run(signed(), { ...OVER_APP, publicKey })
  expect(brief(report)).toEqual(red({}, ['bad-key']))
  expect(report.problems[0].hint).toContain(`--recv-keys ${shown}`)
})

const realKey = async () => (await generateKey({ userIDs: [{ name: 'test' }] })).publicKey
/** Two key packets of one byte each, under a wrong checksum. */
const DEBRIS =
  '-----BEGIN PGP PUBLIC KEY BLOCK-----\n\nxgEAxgEA\n=AAAA\n-----END PGP PUBLIC KEY BLOCK-----\n'

test.each([
  [
    'a key that lost a line',
    async () => (await realKey()).replace(/\n[\w+/]{60}(?=\n[\w+/=]+\n=)/, '')
  ],
  ['a block of debris', () => DEBRIS]
])('%s is skipped once, and names its file', async (_what, damaged) => {
  const dir = signed({ 'keys/old.asc': await damaged() })
  const { ok, problems } = await run(dir, { ...OVER_APP, publicKey: 'keys/*' })
  expect({ ok, problems }).toMatchObject({
    ok: true,
    problems: [{ code: 'key-skipped', file: 'keys/old.asc' }]
  })
})
