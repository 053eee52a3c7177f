import type { Algorithm } from '../core/algorithms.js'
import type { Digests } from '../core/report.js'
import type { JobTable } from './job-table.js'
import type { SharedResults } from './shared-results.js'
import type { PackedResults } from './sync-reader.js'

export type Request =
  /** Work through a table. `bytesRead` comes with large files, and counts their progress. */
  | { type: 'table'; table: JobTable; bytesRead?: BigInt64Array }
  /** `paths` are separated by NUL. */
  | { type: 'block'; block: SharedResults; paths: string }
  /** Take some algorithms of a file that the main thread reads into shared memory. */
  | { type: 'begin'; algorithms: readonly Algorithm[] }
  | { type: 'chunk'; chunk: Uint8Array }
  | { type: 'finish' }

export type Reply =
  | { type: 'batch'; start: number; results: PackedResults }
  | { type: 'block-done' }
  | { type: 'chunk-done' }
  | { type: 'digests'; digests: Digests }
