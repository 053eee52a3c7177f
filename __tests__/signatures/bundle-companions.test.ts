import { expect, test } from '@jest/globals'
import { generateKey } from 'openpgp'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { folder, put, read, remove } from '../support/files.js'
import { GitHub } from '../support/github.js'
import { action } from '../support/processes.js'

const { privateKey, publicKey } = await generateKey({ userIDs: [{ name: 'test' }] })
const FILES = { 'main.js': 'a', 'main.js.bundle': 'b' }

test.each([[{}], [{ signer: 'acme/tool' }]])(
  'a .bundle with a signed sidecar of its own is checked: %j',
  async (more) => {
    const dir = folder(FILES)
    await run(dir, { mode: 'generate', files: '*', privateKey })
    const options = { files: '*', publicKey, ...more }
    expect(await outcome(dir, options)).toEqual(green(allPassed(...Object.keys(FILES))))
    put(dir, { 'main.js.bundle': 'changed' })
    expect(await outcome(dir, options)).toEqual(
      red({ 'main.js': 'passed', 'main.js.bundle': 'mismatch' })
    )
  }
)

test('under an OpenPGP key, an extra .bundle is unlisted', async () => {
  const dir = folder(FILES)
  await run(dir, { mode: 'generate', files: 'main.js', checksumsFile: 'SUMS', privateKey })
  expect(await outcome(dir, { files: '*', checksumsFile: 'SUMS', publicKey })).toEqual(
    red({ 'main.js': 'passed', 'main.js.bundle': 'unlisted' })
  )
})

test('a bundle beside a local list does not hide the signature on the release', async () => {
  const dir = folder({ a: 'a', 'SUMS.sigstore.json': '{}' })
  await run(dir, { mode: 'generate', files: 'a', checksumsFile: 'SUMS', privateKey })
  const github = await GitHub.start()
  try {
    github.release('v1', { a: 'a', 'SUMS.asc': read(dir, 'SUMS.asc') })
    github.release('v2', { a: 'a' })
    remove(dir, 'SUMS.asc')
    const inputs = {
      repository: 'acme/app',
      token: '',
      'checksums-file': 'SUMS',
      'public-key': publicKey
    }
    const gate = async (release) =>
      brief(
        (await action(dir, { ...inputs, release }, { env: { GITHUB_API_URL: github.url } })).report
      )
    expect(await gate('v1')).toEqual(green(allPassed('a')))
    expect(await gate('v2')).toEqual(red({}, ['bad-signature']))
  } finally {
    github.stop()
  }
})
