/** Reads or hashes a stream of chunks, such as a download. */
import { tooLarge, type SizeLimit } from '../core/limits.js'
import type { Algorithm } from '../core/algorithms.js'
import { Digester } from './digester.js'
import { loadAlgorithms } from './providers.js'
import type { Content } from './types.js'

/** Returns all chunks as one buffer. Throws as soon as they exceed `limit`. */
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

/** Returns a digester that has been fed all chunks. */
export async function feedChunks(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  algorithms: readonly Algorithm[]
): Promise<Digester> {
  await loadAlgorithms(algorithms)
  const digester = new Digester(algorithms)
  for await (const chunk of chunks) digester.update(chunk)
  return digester
}

export async function digestChunks(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  algorithms: readonly Algorithm[]
): Promise<Content> {
  return (await feedChunks(chunks, algorithms)).content()
}

/**
 * Yields the same chunks and gives their digests to `onEnd`, so that the data is read only once.
 */
export async function* passThroughAndDigest(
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
