/** Which failure is reported when a list has two signatures and neither is good. */
import { sign } from 'node:crypto'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { createMessage, generateKey, readPrivateKey, sign as signWithOpenPgp } from 'openpgp'
import { allPassed, green, outcome, run } from '../support/engine.js'
import { folder, sums } from '../support/files.js'
import { ecKeys, instance, jsonLines } from '../support/sigstore.js'

const FILES = { app: 'the program' }
const LIST = sums(FILES)
const newKey = () => generateKey({ userIDs: [{ name: 'test' }] })
const { privateKey, publicKey } = await newKey()

async function detach(armoredKey, text) {
  const message = await createMessage({ binary: new TextEncoder().encode(text) })
  const signingKeys = await readPrivateKey({ armoredKey })
  return signWithOpenPgp({ message, signingKeys, detached: true })
}

let sigstore
beforeAll(async () => {
  sigstore = await instance()
})

describe.each([
  ['another OpenPGP key', async () => detach((await newKey()).privateKey, LIST)],
  ['a PEM key', () => sign('sha256', Buffer.from(LIST), ecKeys().privateKey).toString('base64')],
  ['a keyless signer', async () => jsonLines(await sigstore.signBlob(LIST))]
])('when the signature that is tried first is by %s', (_signer, makeFirst) => {
  const options = { checksumsFile: 'SUMS', publicKey, trustedRoot: 'root.json' }
  const release = async (more) =>
    folder({
      ...FILES,
      SUMS: LIST,
      'SUMS.asc': await makeFirst(),
      'root.json': jsonLines(sigstore.root),
      ...more
    })

  test('alone, it fails because its key is unknown', async () => {
    const { problems } = await run(await release({}), options)
    expect(problems[0]).toMatchObject({
      code: 'bad-signature',
      message: expect.stringContaining('not in public-key')
    })
  })

  test('a good second signature passes', async () => {
    const dir = await release({ 'SUMS.sig': await detach(privateKey, LIST) })
    expect(await outcome(dir, options)).toEqual(green(allPassed('app')))
  })

  test('a second signature over other content is the failure that is reported', async () => {
    const dir = await release({ 'SUMS.sig': await detach(privateKey, 'an older list') })
    const { problems } = await run(dir, options)
    expect(problems[0]).toMatchObject({
      code: 'bad-signature',
      message: expect.stringContaining('the content was changed')
    })
  })
})
