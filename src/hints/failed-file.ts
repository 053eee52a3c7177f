import type { Check } from '../core/report.js'
import type { Expected } from '../formats/entry.js'
import type { Content } from '../hashing/types.js'

/** A check of the report, of which only the hint may still be set. */
export type Hintable = Readonly<Omit<Check, 'hint'>> & Pick<Check, 'hint'>

/** A file that was read, and failed. */
export interface FailedFile {
  readonly path: string
  readonly checks: readonly Hintable[]
  readonly expected: readonly Expected[]
  readonly content: Content
}
