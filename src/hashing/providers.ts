/** Where each algorithm comes from: OpenSSL, zlib, or WebAssembly that is loaded on first use. */
import { createHash, hash } from 'node:crypto'
import { ALGORITHMS, ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import { Failure } from '../core/errors.js'
import type { Provider, RunningHash } from './types.js'

const OPENSSL_NAMES: Partial<Record<Algorithm, string>> = {
  blake2b: 'blake2b512',
  blake2s: 'blake2s256'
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

const CRC32: Provider = {
  start: startCrc32,
  digestOf(data) {
    const running = startCrc32()
    running.update(data)
    return running.digest('hex')
  }
}

/** The providers that this thread has loaded. Null means that OpenSSL refuses the algorithm. */
const providers = new Map<Algorithm, Provider | null>([['crc32', CRC32]])

function needsWasm(algorithm: Algorithm): algorithm is 'blake3' | 'blake2b-256' {
  return algorithm === 'blake3' || algorithm === 'blake2b-256'
}

function fromOpenssl(algorithm: Algorithm): Provider | null {
  const name = OPENSSL_NAMES[algorithm] ?? algorithm
  try {
    createHash(name)
  } catch {
    return null
  }
  return { start: () => createHash(name), digestOf: (data) => hash(name, data, 'hex') }
}

/** Returns whether OpenSSL refuses the algorithm, as it refuses MD5 in FIPS mode. */
export function isRefused(algorithm: Algorithm): boolean {
  if (needsWasm(algorithm)) return false
  if (!providers.has(algorithm)) providers.set(algorithm, fromOpenssl(algorithm))
  return providers.get(algorithm) === null
}

export function providerOf(algorithm: Algorithm): Provider {
  const known = providers.get(algorithm)
  if (known) return known
  if (isRefused(algorithm)) {
    throw new Failure({
      code: 'wrong-algorithm',
      message: `This machine’s OpenSSL refuses ${ALGORITHM_INFO[algorithm].title}, as it does in FIPS mode.`,
      hint: 'Set algorithm to one that it allows, such as sha256.'
    })
  }
  const provider = providers.get(algorithm)
  if (!provider) throw new Error(`${algorithm} was used before it was prepared.`)
  return provider
}

/** Loads what the algorithms need on this thread, and fails for one that OpenSSL refuses. */
export async function loadAlgorithms(algorithms: readonly Algorithm[]): Promise<void> {
  for (const algorithm of algorithms) {
    if (needsWasm(algorithm) && !providers.has(algorithm)) {
      const { wasmProvider } = await import(/* webpackChunkName: "blake" */ './wasm.js')
      providers.set(algorithm, await wasmProvider(algorithm))
    }
    providerOf(algorithm)
  }
}

/**
 * Loads and returns the other algorithms with the same digest length that this machine can compute.
 */
export async function alternativesTo(algorithm: Algorithm): Promise<Algorithm[]> {
  const { digits } = ALGORITHM_INFO[algorithm]
  const others = ALGORITHMS.filter(
    (other) => other !== algorithm && ALGORITHM_INFO[other].digits === digits && !isRefused(other)
  )
  await loadAlgorithms(others)
  return others
}
