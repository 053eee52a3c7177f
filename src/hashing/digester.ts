import type { Hash } from 'node:crypto'
import type { Digests } from '../core/report.js'
import type { Algorithm } from '../core/algorithms.js'
import { detectHollow, START_BYTES } from '../detect/hollow.js'
import { providerOf } from './providers.js'
import type { Content, RunningHash } from './types.js'

/** Computes several digests in one pass over the bytes. Call `loadAlgorithms` first. */
export class Digester {
  private readonly running: [Algorithm, RunningHash][]
  /** The first bytes, which show whether the file is an error page or a Git LFS pointer. */
  private start: Uint8Array = new Uint8Array()
  size = 0

  constructor(algorithms: readonly Algorithm[]) {
    this.running = algorithms.map((algorithm) => [algorithm, providerOf(algorithm).start()])
  }

  update(chunk: Uint8Array): this {
    if (this.size < START_BYTES) {
      this.start = Buffer.concat([this.start, chunk.subarray(0, START_BYTES - this.size)])
    }
    this.size += chunk.length
    for (const [, running] of this.running) running.update(chunk)
    return this
  }

  /** Returns a copy of one of OpenSSL's hashes, as it is after the bytes so far. */
  copyOf(algorithm: Algorithm): Hash {
    const running = this.running.find(([name]) => name === algorithm)?.[1]
    if (!running?.copy) throw new Error(`No ${algorithm} hash can be copied.`)
    return running.copy()
  }

  finish(): Digests {
    return Object.fromEntries(this.running.map(([name, running]) => [name, running.digest('hex')]))
  }

  /** Returns the digests with the size and the kind of content. Call it instead of `finish`. */
  content(): Content {
    const { size } = this
    const hollow = detectHollow(this.start, size)
    return { size, digests: this.finish(), ...(hollow && { hollow }) }
  }
}

export function digestOf(algorithm: Algorithm, data: Uint8Array): string {
  return providerOf(algorithm).digestOf(data)
}
