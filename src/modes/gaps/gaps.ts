import type { Books } from '../../expect/books.js'
import type { Scope } from '../../expect/scope.js'
import type { Target } from '../../expect/target.js'
import type { Settings } from '../../options/inputs.js'
import type { Hints } from '../judging/hints.js'

/** A judged run that has missing or unlisted files. */
export interface Gaps extends Scope {
  books: Books
  /** Every missing or unlisted file is among them. */
  targets: readonly Target[]
  settings: Settings
  hints: Hints
}
