import type { Pacer } from '../../core/concurrency.js'
import type { Settings } from '../../options/inputs.js'
import type { Rereader } from '../../sources/rereader.js'
import type { Tree } from '../../sources/tree.js'
import type { ToExplain } from '../check/to-explain.js'
import type { Evidence } from '../evidence.js'

/** All that an explanation may use. It has no way to the report, except for a check's hint. */
export interface Context extends ToExplain {
  evidence: Evidence
  tree: Tree
  settings: Settings
  pacer: Pacer
  rereader: Rereader
}
