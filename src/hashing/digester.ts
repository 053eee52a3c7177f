import { createHash, hash } from 'node:crypto'
import type { Digests } from '../core/report.js'
import type { Algorithm } from '../core/algorithms.js'

interface RunningHash {
  update(chunk: Uint8Array): unknown
  digest(encoding: 'hex'): string
}

function opensslName(algorithm: Algorithm): string {
  if (algorithm === 'blake2b') return 'blake2b512'
  return algorithm === 'blake2s' ? 'blake2s256' : algorithm
}

function startCrc32(): RunningHash {
  const { crc32 } = process.getBuiltinModule('node:zlib')
  let value = 0
  return {
    // zlib restarts from zero when it is handed an empty buffer without storage.
    update: (chunk) => chunk.length > 0 && (value = crc32(chunk, value)),
    digest: () => value.toString(16).padStart(8, '0')
  }
}

function start(algorithm: Algorithm): RunningHash {
  return algorithm === 'crc32' ? startCrc32() : createHash(opensslName(algorithm))
}

/** Several digests from one pass over the bytes. */
export class Digester {
  private readonly running: [Algorithm, RunningHash][]
  size = 0

  constructor(algorithms: readonly Algorithm[]) {
    this.running = algorithms.map((algorithm) => [algorithm, start(algorithm)])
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
  if (algorithm !== 'crc32') return hash(opensslName(algorithm), data, 'hex')
  const running = startCrc32()
  running.update(data)
  return running.digest('hex')
}
