/** `attestation: release`: GitHub's attestation of an immutable release is the run's signed list. */
import type { Algorithm } from '../../core/algorithms.js'
import { Failure } from '../../core/errors.js'
import type { Digests } from '../../core/report.js'
import type { ChecksumFile } from '../../lists/checksum-files.js'
import type { Entry } from '../../formats/entry.js'
import type { GoodSignature, Trust } from '../../signatures/scheme.js'
import { attestationOf } from '../../signatures/sigstore/release-attestation.js'
import { nameOfSubject, strongDigests } from '../../signatures/sigstore/statement.js'
import type { Release } from '../../sources/release/release.js'
import type { Run } from '../../run/run.js'
import type { AttestationFinder } from '../evidence.js'

function listOf(assets: readonly unknown[], by: GoodSignature): ChecksumFile {
  const entries = assets.flatMap((asset, index) =>
    Object.entries(strongDigests(asset)).map(([algorithm, digest]): Entry => ({
      name: nameOfSubject(asset),
      algorithm: algorithm as Algorithm,
      digest,
      line: index + 1
    }))
  )
  const { scheme, signer, identity } = by
  return {
    info: {
      path: '(release attestation)',
      origin: 'release',
      entries: entries.length,
      notSelected: 0,
      signature: { status: 'passed', scheme, signer, identity }
    },
    folder: '.',
    entries,
    ambiguousLines: [],
    preferred: [],
    isIntact: true,
    text: ''
  }
}

/**
 * Demands that each asset is attested under its very name. Another list, `on-unlisted` or a guess
 * about a name must not let any other asset pass.
 */
function finderOf(assets: readonly unknown[], by: GoodSignature): AttestationFinder {
  const attested = new Map(assets.map((asset) => [nameOfSubject(asset), strongDigests(asset)]))
  return {
    isExplained: () => true,
    async find(digests, path) {
      const stated = Object.entries(attested.get(path) ?? {})
      const isSame = ([name, hex]: [string, string]): boolean =>
        digests[name as keyof Digests] === hex
      if (stated.length > 0 && stated.every(isSame)) return by
      const message = 'GitHub’s attestation of the release has no asset of this name and content.'
      throw new Failure({ code: 'unsigned', message })
    }
  }
}

export async function readAttestedRelease(
  { tree, settings }: Run,
  roots: Trust['roots']
): Promise<{ list: ChecksumFile; finder: AttestationFinder }> {
  const release = tree.source as Release
  const { release: wanted = 'latest', token } = settings
  const tag = /^(?:latest$|id:)/.test(wanted) ? release.info.tag : wanted
  const { assets, by } = await attestationOf(release, tag, roots, token)
  return { list: listOf(assets, by), finder: finderOf(assets, by) }
}
