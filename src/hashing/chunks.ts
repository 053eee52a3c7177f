import { tooLarge, type SizeLimit } from '../core/limits.js'
import type { Algorithm } from '../core/algorithms.js'
import { Digester } from './digester.js'
import { loadAlgorithms } from './providers.js'
import type { Content } from './types.js'

export async function collect(
  chunks: AsyncIterable<Uint8Array>,
  limit: SizeLimit
): Promise<Buffer> {
  const parts: Uint8Array[] = []
  let size = 0
  for await (const chunk of chunks) {
    size += chunk.length
    if (size > limit.bytes) throw tooLarge(limit)
    parts.push(chunk)
  }
  return Buffer.concat(parts, size)
}

export async function digestChunks(
  chunks: AsyncIterable<Uint8Array>,
  algorithms: readonly Algorithm[]
): Promise<Content> {
  await loadAlgorithms(algorithms)
  const digester = new Digester(algorithms)
  for await (const chunk of chunks) digester.update(chunk)
  return digester.content()
}

/** Passes chunks on, and reports their digests after the last. One read then serves two needs. */
export async function* digesting(
  chunks: AsyncIterable<Uint8Array>,
  algorithms: readonly Algorithm[],
  onEnd: (content: Content) => void
): AsyncGenerator<Uint8Array> {
  await loadAlgorithms(algorithms)
  const digester = new Digester(algorithms)
  for await (const chunk of chunks) {
    digester.update(chunk)
    yield chunk
  }
  onEnd(digester.content())
}
