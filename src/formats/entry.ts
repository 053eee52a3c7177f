import type { Algorithm } from '../core/algorithms.js'

export interface Digest {
  /** Lower-case hex. */
  digest: string
  /** Only where the text itself says so. */
  algorithm?: Algorithm
  /** The name of an algorithm that sumgate lacks. `digest` must then be compared with nothing. */
  unsupported?: string
  /** Only a mention or the list's name says so, and a preferred algorithm that fits overrules it. */
  isGuess?: boolean
}

export interface Entry extends Digest {
  /** Null where the line names no file. */
  name: string | null
  line: number
  size?: number
  /** What else the name may mean, likeliest first. The disk decides. Includes `name`. */
  spellings?: string[]
  /** The ways to read the same line. The ledger takes the first whose file is there, else this one. */
  alternatives?: Entry[]
  /** The tool that printed the name cut it short. */
  isTruncated?: boolean
  /** Found by the rule for unknown manifests, which may have overlooked others. */
  fromGenericManifest?: boolean
}

/** A line whose meaning depends on the run. */
export interface AmbiguousLine {
  /**
   * It is an error if one of `names` is `there`: a file of the run that has no entry. Or if one is
   * `owed`: the run would check it, present or not. Or if all are `absent`. It is a warning if all
   * are absent and one is owed, where the names' encoding is `unknown`, or if the entries took
   * none of them, so that all are `unchosen`.
   */
  when:
    | 'unlisted-file-exists'
    | 'name-is-selected'
    | 'no-file-exists'
    | 'selected-file-is-missing'
    | 'no-name-is-listed'
  names: string[]
  message: string
  /** What to say otherwise. */
  warning?: string
  /** What the line is if one of `names` is there. */
  entry?: Entry
  file: string
  line: number
}

/** Stands in an unnamed list for a file that has no digest to check. */
export const SKIP: Digest = { digest: '' }

export interface Name {
  name: string | null
  spellings?: string[]
  size?: number
}

export const NO_NAME: Name = { name: null }

/** A name whose surrounding spaces may be padding, or may be part of it. */
export function paddedName(written: string): Name & { name: string } {
  const name = written.trim()
  if (name === written) return { name }
  return { name: name || written, spellings: [...new Set([written, written.trimStart(), name])] }
}

const ESCAPES: Record<string, string> = { '\\': '\\', n: '\n', r: '\r' }

/** Undoes coreutils' escapes. Undefined if there is one that coreutils would not write. */
export function unescapeName(written: string): string | undefined {
  let known = true
  const name = written.replace(/\\(.?)/gs, (_all, letter: string) => {
    known &&= Object.hasOwn(ESCAPES, letter)
    return ESCAPES[letter] ?? ''
  })
  return known ? name : undefined
}

export const BAD_ESCAPE_MESSAGE =
  'The line starts with a backslash, but its name has an unknown escape.'

export const TRUNCATION_HINT = 'Was the file cut short?'

/** A digest that a file must have, with the algorithm in which it is checked. */
export interface Expected {
  entry: Entry
  algorithm: Algorithm
  /** The checksum file or sidecar that states it. */
  file: string
}
