import type { Digests } from '../core/report.js'
import type { Algorithm } from '../core/algorithms.js'
import { providerOf } from './providers.js'
import type { RunningHash } from './types.js'

/** Several digests from one pass over the bytes. `prepare` the algorithms first. */
export class Digester {
  private readonly running: [Algorithm, RunningHash][]
  size = 0

  constructor(algorithms: readonly Algorithm[]) {
    this.running = algorithms.map((algorithm) => [algorithm, providerOf(algorithm).start()])
  }

  update(chunk: Uint8Array): this {
    this.size += chunk.length
    for (const [, running] of this.running) running.update(chunk)
    return this
  }

  finish(): Digests {
    return Object.fromEntries(this.running.map(([name, running]) => [name, running.digest('hex')]))
  }
}

export function digestOf(algorithm: Algorithm, data: Uint8Array): string {
  return providerOf(algorithm).digestOf(data)
}
