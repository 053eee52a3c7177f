/**
 * Reads a trusted root: the certificate authorities, logs and timestamp authorities that bundles
 * are verified against.
 */
import { TrustedRoot } from '@sigstore/protobuf-specs'
import { toTrustMaterial, type TrustMaterial } from '@sigstore/verify'
import { errorMessage, Failure } from '../../core/errors.js'
import { shorten } from '../../core/message-parts.js'
import type { Report } from '../../core/report.js'
import { parseJsonLines, textAt } from './json.js'

export const PUBLIC_MIRROR = 'https://tuf-repo-cdn.sigstore.dev'
export const ROOT_TARGET = 'trusted_root.json'

export interface Roots {
  /**
   * One for each Sigstore instance. They are never merged, so that a certificate from one instance
   * cannot be combined with a log or a timestamp from another.
   */
  instances: TrustMaterial[]
  origin: NonNullable<Report['trustedRoot']>
  /** A sentence that says why gh, although it is installed, did not supply GitHub's root. */
  ghFailure?: string
}

export function unusableRoot(why: string): Failure {
  return new Failure({
    code: 'bad-key',
    message: `trusted-root cannot be used: ${shorten(why, 200)}.`,
    hint: 'Give a trusted_root.json, what gh attestation trusted-root prints, or latest.'
  })
}

function readInstance(json: unknown): TrustMaterial {
  if (!textAt(json, 'mediaType')?.startsWith('application/vnd.dev.sigstore.trustedroot')) {
    throw new Error('it does not have the mediaType of a trusted root')
  }
  const root = TrustedRoot.fromJSON(json)
  const { certificateAuthorities, timestampAuthorities, tlogs, ctlogs } = root
  const periods = [
    ...[...certificateAuthorities, ...timestampAuthorities].map(({ validFor }) => validFor),
    ...[...tlogs, ...ctlogs].map(({ publicKey }) => publicKey?.validFor)
  ]
  if (periods.length === 0) throw new Error('it holds no authority and no log')
  // The library would treat a key without a start date as having always been valid.
  if (periods.some((period) => Number.isNaN(period?.start?.getTime() ?? NaN))) {
    throw new Error('one of its keys has no validFor.start')
  }
  return toTrustMaterial(root)
}

/** Returns the roots in `text`, which is one JSON document or one per line. */
export function readRoots(text: string, origin: Roots['origin']): Roots {
  const documents = parseJsonLines(text)
  if (!documents) throw unusableRoot('it is not JSON')
  try {
    return { instances: documents.map(readInstance), origin }
  } catch (error) {
    throw unusableRoot(errorMessage(error))
  }
}

/** Returns the root of the public instance that ships with `@sigstore/tuf`. */
export async function builtInRoots(): Promise<Roots> {
  const seeds = await import(/* webpackChunkName: "sigstore-root" */ '@sigstore/tuf/seeds.json', {
    with: { type: 'json' }
  })
  const encoded = seeds.default[PUBLIC_MIRROR].targets[ROOT_TARGET]
  return readRoots(Buffer.from(encoded, 'base64').toString(), 'built-in')
}
