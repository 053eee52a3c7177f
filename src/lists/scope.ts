import type { Pacer } from '../core/concurrency.js'
import type { Findings } from '../core/findings.js'
import type { Keyring } from '../signatures/keyring.js'
import type { Tree } from '../sources/tree.js'

/** Where expectations are looked for, and who must have signed them. */
export interface Scope {
  /** Where the run's files are. */
  tree: Tree
  /** The working directory, which may be the same. */
  localTree: Tree
  /** Absent when no signature is required. */
  keyring?: Keyring
  /** Each file has a signature over its own bytes, so a list or sidecar needs none. */
  filesAreSigned?: boolean
  /** A list names the companions and other lists too, so no file is left out as one. */
  listsEveryFile?: boolean
  findings: Findings
  pacer: Pacer
}
