/** Scenarios for docs/signatures.md. scenarios.ts says what a scenario holds. */
import { expect } from '@jest/globals'
import { Gpg } from '../../support/gpg.js'

const ARCHIVES = { 'tool-1.4.0-X64.tar.gz': 'test', 'tool-1.4.0-ARM64.tar.gz': 'test2' }

/** The server has two keys. It spoils the download with a good signature by the wrong one. */
function pinnedKey(inputs) {
  const name = `tool-1.4.0-${process.arch.toUpperCase()}.tar.gz`
  const content = ARCHIVES[name]
  const gpg = new Gpg()
  try {
    const [release, other] = [gpg.makeKey('release', { subkey: true }), gpg.makeKey('other')]
    return {
      site: {
        [name]: content,
        [`${name}.asc`]: release.detach(content),
        KEYS: other.public + release.public
      },
      inputs: { 'key-fingerprint': release.fingerprint.replace(/..../g, '$& ') },
      passed: [name],
      makes: { [`${inputs['save-to']}/${name}`]: content },
      check: ({ steps, gateId }) => expect(steps[gateId].summary).toContain(release.fingerprint),
      spoil: { site: { [`${name}.asc`]: other.detach(content) } },
      blame: name,
      code: 'bad-signature'
    }
  } finally {
    gpg.stop()
  }
}

function signedFile({ files: path, signature }) {
  const gpg = new Gpg()
  try {
    const key = gpg.makeKey('release')
    return {
      files: { [path]: 'test', [signature]: key.detach('test'), 'keys/release.asc': key.public },
      passed: [path],
      spoil: { run: `echo x >>${path}` },
      blame: path,
      code: 'bad-signature'
    }
  } finally {
    gpg.stop()
  }
}

export const SIGNATURE_SCENARIOS = [
  {
    name: 'the signature of one file',
    claims: { files: true, signature: true, 'public-key': true },
    needs: ['gpg'],
    world: signedFile
  },
  {
    name: 'a key that is pinned by its fingerprint',
    claims: {
      url: true,
      checksums: true,
      ext: '.asc',
      'public-key': true,
      'key-fingerprint': true
    },
    needs: ['gpg'],
    world: pinnedKey
  }
]
