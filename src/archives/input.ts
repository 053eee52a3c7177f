/** The bytes of an archive, in a file or in memory. */
import { closeSync, readSync, type Stats } from 'node:fs'
import type { Pacer } from '../core/concurrency.js'
import { Failure } from '../core/errors.js'
import { MIB } from '../core/limits.js'
import { openFile, requireUnchanged } from '../files/open-file.js'
import { readFinding } from '../files/system-errors.js'

export const CHUNK_BYTES = MIB

export interface OpenInput {
  readonly size: number
  /** Returns the bytes at a position, or fewer at the end. The caller may keep them. */
  read(position: number, length: number): Buffer
  /** Throws if the bytes have changed since the input was first opened. */
  requireUnchanged(): void
  close(): void
}

/** Each pass over an archive opens it anew, so that no file stays open between passes. */
export type Input = () => OpenInput

function orFailure<Result>(work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw new Failure(readFinding(error))
  }
}

export function fileInput(path: string): Input {
  let first: Stats | undefined
  return () => {
    const { fd, stats } = orFailure(() => openFile(path))
    const original = (first ??= stats)
    return {
      size: original.size,
      read(position, length) {
        const data = Buffer.allocUnsafe(Math.max(0, Math.min(length, original.size - position)))
        let filled = 0
        while (filled < data.length) {
          const bytesRead = orFailure(() =>
            readSync(fd, data, filled, data.length - filled, position + filled)
          )
          if (bytesRead === 0) requireUnchanged({ fd, stats: original }, position + filled)
          filled += bytesRead
        }
        return data
      },
      requireUnchanged: () => requireUnchanged({ fd, stats: original }, original.size),
      close: () => closeSync(fd)
    }
  }
}

export function memoryInput(data: Buffer): Input {
  return () => ({
    size: data.length,
    read: (position, length) => data.subarray(position, position + length),
    requireUnchanged() {},
    close() {}
  })
}

/** Closes the input. A file that is still being written is reported as that, and not as damaged. */
export function closeUnchanged(opened: OpenInput): void {
  try {
    opened.requireUnchanged()
  } finally {
    opened.close()
  }
}

/** Returns the result of `work` on the opened input, and closes it. */
export async function withInput<Result>(
  input: Input,
  work: (opened: OpenInput) => Result | Promise<Result>
): Promise<Result> {
  const opened = input()
  try {
    return await work(opened)
  } finally {
    opened.close()
  }
}

/** Returns the same input for many small reads in a row, which it serves from one large read. */
export function buffered(input: OpenInput): OpenInput {
  let start = 0
  let window: Buffer = Buffer.alloc(0)
  const read = (position: number, length: number): Buffer => {
    if (position < start || position + length > start + window.length) {
      // After a jump, the next read may be far away again, so little is read ahead.
      const isInOrder = position >= start && position <= start + window.length
      window = input.read(position, Math.max(length, isInOrder ? CHUNK_BYTES : 4096))
      start = position
    }
    return window.subarray(position - start, position - start + length)
  }
  return { ...input, read }
}

export async function* chunksOf(
  input: OpenInput,
  pacer: Pacer,
  start = 0,
  end = input.size
): AsyncGenerator<Buffer> {
  for (let position = start; position < end; position += CHUNK_BYTES) {
    if (pacer.shouldYield) await pacer.yieldToEventLoop()
    yield input.read(position, Math.min(CHUNK_BYTES, end - position))
  }
}
