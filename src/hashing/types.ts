import type { Digests, Finding } from '../core/report.js'
import type { Algorithm } from '../core/algorithms.js'

export interface HashJob {
  path: string
  algorithms: readonly Algorithm[]
}

export interface Content {
  size: number
  digests: Digests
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
