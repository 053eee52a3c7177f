import { closeSync, readSync } from 'node:fs'
import { blockingChunks, openFile, requireUnchanged, type OpenFile } from '../files/open-file.js'
import { readFinding } from '../files/system-errors.js'
import type { Finding } from '../core/report.js'
import type { Algorithm } from '../core/algorithms.js'
import { Digester, digestOf } from './digester.js'
import { detectHollow, isArchiveName, mayBeLfsPointer, type Hollow } from '../detect/hollow.js'
import type { Content } from './types.js'

/** Large enough to make system calls cheap, small enough to stay in the processor's cache. */
export const BUFFER_BYTES = 256 * 1024

/** The results of a batch of jobs, as flat arrays, which are cheap to send between threads. */
export interface PackedResults {
  sizes: number[]
  /** Each job's digests joined in the order of its algorithms; empty if it was not hashed. */
  digests: string[]
  findings: [offset: number, finding: Finding][]
  hollow?: [offset: number, hollow: Hollow][]
}

/** Hashes files with blocking reads into one reused buffer. */
export class SyncReader {
  private readonly buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES)

  /**
   * Hashes one file, and appends its result to `into`. Without `onLargeChunk`, a file that does not
   * fit into the buffer gets only its size.
   */
  read(
    path: string,
    algorithms: readonly Algorithm[],
    into: PackedResults,
    onLargeChunk?: (bytes: number) => void
  ): void {
    let size = 0
    let digests = ''
    let hollow: Hollow | undefined
    try {
      const file = openFile(path)
      try {
        size = file.stats.size
        if (size < BUFFER_BYTES) {
          digests = this.hashSmall(file, algorithms)
          if (mayBeLfsPointer(this.buffer, size) || isArchiveName(path)) {
            hollow = detectHollow(this.buffer.subarray(0, size), size)
          }
        } else if (onLargeChunk) {
          const content = this.hashLarge(file, algorithms, onLargeChunk)
          digests = Object.values(content.digests).join('')
          hollow = content.hollow
        }
      } finally {
        closeSync(file.fd)
      }
    } catch (error) {
      into.findings.push([into.sizes.length, readFinding(error)])
    }
    if (hollow) (into.hollow ??= []).push([into.sizes.length, hollow])
    into.sizes.push(size)
    into.digests.push(digests)
  }

  private hashSmall(file: OpenFile, algorithms: readonly Algorithm[]): string {
    let length = 0
    let got: number
    do {
      got = readSync(file.fd, this.buffer, length, BUFFER_BYTES - length, length)
      length += got
    } while (got > 0 && length < file.stats.size)
    requireUnchanged(file, length)
    const data = new Uint8Array(this.buffer.buffer, 0, length)
    let digests = ''
    for (const algorithm of algorithms) digests += digestOf(algorithm, data)
    return digests
  }

  private hashLarge(
    file: OpenFile,
    algorithms: readonly Algorithm[],
    onChunk: (bytes: number) => void
  ): Content {
    const digester = new Digester(algorithms)
    for (const chunk of blockingChunks(file, this.buffer)) {
      digester.update(chunk)
      onChunk(chunk.length)
    }
    return digester.content()
  }
}
