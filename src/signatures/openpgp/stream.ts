import { createMessage, type Message } from 'openpgp'

type Stream<Chunk> = ReadableStream<Chunk>

/** openpgp replaces `getReader` on its streams, so they cannot be read with `for await`. */
export async function drain<Chunk>(
  stream: unknown,
  onChunk?: (chunk: Chunk) => void
): Promise<void> {
  const reader = (stream as Stream<Chunk>).getReader()
  for (let next = await reader.read(); !next.done; next = await reader.read()) onChunk?.(next.value)
}

/**
 * Lends `use` a message that streams `chunks`. A read error ends the stream quietly and is thrown
 * afterwards, because openpgp would leave it as an unhandled rejection in one of its clones.
 */
export async function withStreamedMessage<Result>(
  chunks: AsyncIterable<Uint8Array>,
  use: (message: Message<Stream<Uint8Array>>) => Promise<Result>
): Promise<Result> {
  const iterator = chunks[Symbol.asyncIterator]()
  const errors: unknown[] = []
  const binary = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const next = await iterator.next()
        if (!next.done) return controller.enqueue(next.value)
      } catch (error) {
        errors.push(error)
      }
      controller.close()
    }
  })
  const [outcome] = await Promise.allSettled([createMessage({ binary }).then(use)])
  await iterator.return?.()
  if (errors.length > 0) throw errors[0]
  if (outcome.status === 'rejected') throw outcome.reason
  return outcome.value
}
