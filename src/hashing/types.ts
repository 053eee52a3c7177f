import type { Hash } from 'node:crypto'
import type { Algorithm } from '../core/algorithms.js'
import type { Digests, Finding } from '../core/report.js'
import type { Hollow } from '../detect/hollow.js'

export interface HashJob {
  path: string
  algorithms: readonly Algorithm[]
  /** The size that a list states. A download is stopped once it is longer. */
  size?: number
  /** What `Prehasher.add` returned for this path. The digest may then be known already. */
  prehashId?: number
  /** If the file has this digest, the result shares the string, which saves memory. */
  likelyDigest?: string
}

export interface Content {
  size: number
  digests: Digests
  /**
   * Set if the file is empty, an error page or a Git LFS pointer. A small file on disk is tested
   * for this only if it is named like an archive or an installer.
   */
  hollow?: Hollow
}

export type HashResult = Content | Finding

export function isContent(result: HashResult): result is Content {
  return 'digests' in result
}

export interface RunningHash {
  update(chunk: Uint8Array): unknown
  digest(encoding: 'hex'): string
  /** Only OpenSSL's hashes have this. */
  copy?(): Hash
}

/** The implementation of one algorithm, for a stream (`start`) or for one buffer (`digestOf`). */
export interface Provider {
  start(): RunningHash
  digestOf(data: Uint8Array): string
}
