import { free } from '../core/memory.js'

/**
 * Returns the same chunks, but frees each one's memory when the next is requested. The reader must
 * be done with a chunk by then, which includes any write of it.
 *
 * Left to the garbage collector, the chunks cause a full collection every 64 MiB. That is a fifth
 * of a fast download's time and half of its memory.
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
