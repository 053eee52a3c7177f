/** Reads regular files, and fails if one changes while it is being read. */
import { closeSync, constants, fstatSync, openSync, read, readSync, type Stats } from 'node:fs'
import { Failure } from '../core/errors.js'

// Callers check a path's type first. If a FIFO replaces the file after that, O_NONBLOCK keeps
// `open` from hanging.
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

/**
 * Throws if the file has changed since it was opened. Call it after the last read. It compares the
 * change time too, because a writer can set the modification time back.
 */
export function requireUnchanged({ fd, stats: before }: OpenFile, bytesRead: number): void {
  const after = fstatSync(fd)
  const hasSameSize = bytesRead === before.size && after.size === before.size
  // Adding or removing a hard link also updates the change time, but leaves the content alone.
  const wasRelinked = after.nlink !== before.nlink && after.nlink > 0
  const hasSameTimes =
    after.mtimeMs === before.mtimeMs && (after.ctimeMs === before.ctimeMs || wasRelinked)
  if (hasSameSize && hasSameTimes) return
  throw new Failure({
    code: 'changed-while-reading',
    message: 'The file changed while it was read.',
    hint: 'Another process is still writing it. Wait for that process first.'
  })
}

/**
 * Yields a file's bytes, each chunk in the same `buffer`. Like `readChunks`, it fails if the file
 * grows.
 */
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

/** Returns the part of `buffer` that one asynchronous read has filled. */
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
