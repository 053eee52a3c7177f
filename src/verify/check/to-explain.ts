/** What the stage `check` passes on to `explain`. */
import type { FileRow } from '../../core/report.js'
import type { Expected } from '../../formats/entry.js'
import type { FailedFile, Hintable } from '../../hints/failed-file.js'

export type { FailedFile, Hintable }

/** A file that was not read, because two sources give different digests for it. */
export type Conflict = Omit<FailedFile, 'content'>

/** An entry without a file, or a file without an entry. Its check has failed or was skipped. */
export interface Gap {
  readonly kind: 'missing' | 'unlisted'
  readonly path: string
  readonly check: Hintable
  readonly expected: readonly Expected[]
}

/** A missing entry, and a file without an entry that is probably the same one. */
export interface NearMiss {
  /** `gap` is absent on a side that `files` does not select. */
  readonly entry: { path: string; expected: readonly Expected[]; gap?: Gap }
  readonly file: { path: string; gap?: Gap }
  /** Completes "which has …", as in "the same digest". */
  readonly likeness: string
}

export interface ToExplain {
  /** Every file that was read and failed, whether for its digest or for its signature. */
  readonly mismatches: readonly FailedFile[]
  readonly conflicts: readonly Conflict[]
  /** These include files that were only skipped, so a green run may have some. */
  readonly gaps: readonly Gap[]
  /** Present if `check` had to look for them already. */
  readonly nearMisses?: readonly NearMiss[]
}

export function gapIn({ path, checks }: FileRow, expected: readonly Expected[]): Gap | undefined {
  for (const check of checks) {
    const { name } = check
    if (name === 'exists' || name === 'listed') {
      return { kind: name === 'exists' ? 'missing' : 'unlisted', path, check, expected }
    }
  }
  return undefined
}
