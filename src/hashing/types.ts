import type { Algorithm } from '../core/algorithms.js'
import type { Digests, Finding } from '../core/report.js'
import type { Hollow } from '../detect/hollow.js'

export interface HashJob {
  path: string
  algorithms: readonly Algorithm[]
  /** As a list states it. A download that is longer is stopped. */
  size?: number
  /** What `Prehasher.add` returned for this path. The digest may then be known already. */
  prehashId?: number
  /** If the file has this digest, the result shares the string, which saves memory. */
  likelyDigest?: string
}

export interface Content {
  size: number
  digests: Digests
  /** What the bytes turned out to be. Sure to be looked for only under an archive's name. */
  hollow?: Hollow
}

export type HashResult = Content | Finding

export function isContent(result: HashResult): result is Content {
  return 'digests' in result
}

export interface RunningHash {
  update(chunk: Uint8Array): unknown
  digest(encoding: 'hex'): string
}

/** What computes one algorithm. */
export interface Provider {
  start(): RunningHash
  digestOf(data: Uint8Array): string
}
