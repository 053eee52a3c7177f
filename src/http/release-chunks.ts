import { free } from '../core/memory.js'

/**
 * Empties each chunk of an answer when the next is asked for, so the reader must be done with it
 * by then, a write of it included. Left to the collector, chunks cost a full collection every
 * 64 MiB, which is a fifth of a fast download's time and half of its memory.
 */
export function releaseAfterUse(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]()
  let previous: Uint8Array | undefined
  const next = async (): Promise<IteratorResult<Uint8Array>> => {
    if (previous) free(previous)
    const result = await iterator.next()
    previous = result.done ? undefined : result.value
    return result
  }
  return { [Symbol.asyncIterator]: () => ({ next }) }
}
