import { expect, test } from '@jest/globals'
import { brief, red, run } from '../../support/engine.js'
import { folder, put } from '../../support/files.js'
import { asLegacy, instance, jsonLines } from '../../support/sigstore.js'

const TRUST = { signer: 'acme/tool', trustedRoot: 'root.json' }
const JUNK = [undefined, 7, 'AAAA', [{}]]

function* variants(value) {
  yield* JUNK
  if (typeof value !== 'object' || value === null) return
  for (const [key, part] of Object.entries(value)) {
    for (const changed of variants(part)) {
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: changed })
    }
  }
}

test.each([
  ['a signature', (sigstore) => sigstore.signBlob('signed', { timestamp: true })],
  ['an attestation', (sigstore) => sigstore.attest({ app: 'signed' })],
  ['a legacy bundle', async (sigstore) => asLegacy(await sigstore.signBlob('signed'))]
])('junk in any member of %s is no crash, and lets no other content pass', async (_kind, make) => {
  const sigstore = await instance()
  const dir = folder({ app: 'other', 'root.json': jsonLines(sigstore.root) })
  const bundles = [...variants(await make(sigstore))]
  expect(bundles.length).toBeGreaterThan(30)
  for (const bundle of bundles) {
    put(dir, { 'app.bundle': jsonLines(bundle) })
    const report = await run(dir, { ...TRUST, files: 'app', ext: '.bundle' })
    expect([bundle, brief(report)]).toEqual([bundle, red({ app: 'bad-signature' })])
  }
})
