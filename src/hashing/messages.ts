/** The messages between the main thread and a hashing worker. */
import type { Algorithm } from '../core/algorithms.js'
import type { Digests } from '../core/report.js'
import type { JobTable } from './job-table.js'
import type { SharedResults } from './shared-results.js'
import type { PackedResults } from './sync-reader.js'

export type Request =
  /**
   * Hash batches of the table. Large files are hashed only if `bytesRead` is there to count
   * progress.
   */
  | { type: 'table'; table: JobTable; bytesRead?: BigInt64Array }
  /** Hash a block of files for the prehasher. `paths` are separated by NUL. */
  | { type: 'block'; block: SharedResults; paths: string }
  /** Compute some algorithms for a file that the main thread reads. `chunk` and `finish` follow. */
  | { type: 'begin'; algorithms: readonly Algorithm[] }
  | { type: 'chunk'; chunk: Uint8Array }
  | { type: 'finish' }

export type Reply =
  | { type: 'batch'; start: number; results: PackedResults }
  | { type: 'block-done' }
  | { type: 'chunk-done' }
  | { type: 'digests'; digests: Digests }
