import type { Books } from '../load/books.js'
import type { Scope } from '../../lists/scope.js'
import type { Target } from '../load/target.js'
import type { Settings } from '../../options/inputs.js'
import type { Hints } from '../../hints/hints.js'

/** A judged run that has missing or unlisted files. */
export interface Gaps extends Scope {
  books: Books
  /** Every missing or unlisted file is among them. */
  targets: readonly Target[]
  settings: Settings
  hints: Hints
}
