import { closeSync, constants, fstatSync, openSync, read, readSync, type Stats } from 'node:fs'
import { Failure } from '../core/errors.js'

// Callers look at a path's type first. O_NONBLOCK covers a FIFO that takes its place afterwards.
const FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0)

export interface OpenFile {
  fd: number
  stats: Stats
}

export function openFile(path: string): OpenFile {
  const fd = openSync(path, FLAGS)
  try {
    const stats = fstatSync(fd)
    if (stats.isFile()) return { fd, stats }
    throw new Failure({ code: 'not-a-file', message: 'Not a regular file.' })
  } catch (error) {
    closeSync(fd)
    throw error
  }
}

/** Call after the last read. A writer can set the modification time back, but not the change time. */
export function requireUnchanged({ fd, stats: before }: OpenFile, bytesRead: number): void {
  const after = fstatSync(fd)
  if (
    bytesRead === before.size &&
    after.size === before.size &&
    after.mtimeMs === before.mtimeMs &&
    // A hard link that comes or goes moves the change time too, and leaves the content alone.
    (after.ctimeMs === before.ctimeMs || (after.nlink !== before.nlink && after.nlink > 0))
  ) {
    return
  }
  throw new Failure({
    code: 'changed-while-reading',
    message: 'The file changed while it was read.',
    hint: 'Another process is still writing it. Wait for that process first.'
  })
}

/** Yields a file's bytes in `buffer`. Like `readChunks`, it stops once a file has grown. */
export function* blockingChunks(file: OpenFile, buffer: Uint8Array): Generator<Uint8Array> {
  let position = 0
  while (position <= file.stats.size) {
    const length = readSync(file.fd, buffer, 0, buffer.length, position)
    if (length === 0) break
    position += length
    yield buffer.subarray(0, length)
  }
  requireUnchanged(file, position)
}

/** Reads on a system thread. Resolves to the part of `buffer` that was filled. */
function readAt(fd: number, buffer: Uint8Array, position: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    read(fd, buffer, 0, buffer.length, position, (error, length) =>
      error ? reject(error) : resolve(buffer.subarray(0, length))
    )
  })
}

/**
 * Yields a file's bytes, each chunk read while the caller works on the one before.
 * Reading ends once it passes the size at opening, so a file that keeps growing fails at once.
 */
export async function* readChunks(
  path: string,
  nextBuffer: (bytesLeft: number) => Uint8Array,
  signal: AbortSignal
): AsyncGenerator<Uint8Array> {
  const file = openFile(path)
  let position = 0
  let reading = readAt(file.fd, nextBuffer(file.stats.size), 0)
  try {
    for (;;) {
      const chunk = await reading
      signal.throwIfAborted()
      position += chunk.length
      if (chunk.length === 0 || position > file.stats.size) break
      reading = readAt(file.fd, nextBuffer(file.stats.size - position), position)
      reading.catch(() => undefined)
      yield chunk
    }
    requireUnchanged(file, position)
  } finally {
    await reading.catch(() => undefined)
    closeSync(file.fd)
  }
}
