/** What the parsers return, and helpers for the names in a list. */
import type { Algorithm } from '../core/algorithms.js'
import type { Digests } from '../core/report.js'

export interface Digest {
  /** Lower-case hex. */
  digest: string
  /** Set only if the list states it, by a tag or a label. */
  algorithm?: Algorithm
  /** The name of an unsupported algorithm. If this is set, `digest` must never be compared. */
  unsupported?: string
  /**
   * The algorithm comes only from a remark or from the list's file name. A preferred algorithm of
   * the same length replaces it.
   */
  isGuess?: boolean
}

/** One digest that a list states for one file. A line with two digests gives two entries. */
export interface Entry extends Digest {
  /** Null where the line names no file. */
  name: string | null
  line: number
  size?: number
  /** All spellings of the name, including `name`, likeliest first. The files decide among them. */
  spellings?: string[]
  /**
   * The ways to parse the same line. `<sha256>  app 12` may list `app` with a size, or a file named
   * `app 12`. `disambiguate` prefers the first alternative whose file exists.
   */
  alternatives?: Entry[]
  /**
   * For an entry without a name, the alternative to use if none is a file of the run but other
   * entries have names. `- kubeadm: <sha256>` then lists a file that is missing.
   */
  fallback?: Entry
  /** The tool that printed the name shortened it, as PowerShell does with `C:\build\ap...`. */
  isTruncated?: boolean
  /** It comes from a manifest of unknown format, in which other files may have been overlooked. */
  fromGenericManifest?: boolean
}

/**
 * A line that may be harmless text or a damaged entry, depending on the files of the run. A line
 * with only `app.zip` on it is a title, unless `app.zip` exists and has no entry.
 */
export interface AmbiguousLine {
  /**
   * The condition under which `message` is reported. "Selected" means that the run would check a
   * file of that name, whether or not it exists.
   *
   * As an error:
   * - `unlisted-file-exists`: one of `names` exists and is selected, but has no entry.
   * - `name-is-selected`: one of `names` is selected.
   * - `no-file-exists`: none of `names` exists.
   * - `several-files-exist`: more than one of `names` exists.
   * - `list-has-no-names`: no entry has a name. The whole list is then refused.
   *
   * As a warning:
   * - `commented-file-is-unlisted`: the same condition as `unlisted-file-exists`.
   * - `selected-file-is-missing`: none of `names` exists, and one of them is selected.
   * - `no-name-is-listed`: no entry has any of `names`, once the alternatives are chosen.
   */
  when:
    | 'unlisted-file-exists'
    | 'name-is-selected'
    | 'no-file-exists'
    | 'several-files-exist'
    | 'list-has-no-names'
    | 'commented-file-is-unlisted'
    | 'selected-file-is-missing'
    | 'no-name-is-listed'
  names: string[]
  message: string
  hint?: string
  /** The warning to report if the condition does not hold. */
  warning?: string
  /** It is a title or prose without a digest, so any other line's warning is shown first. */
  isPlainProse?: boolean
  /** If one of `names` exists, the line counts as this entry and nothing is reported. */
  entry?: Entry
  file: string
  line: number
}

/** Stands for a lone `-` in an inline list without names: that file has no digest to check. */
export const SKIP: Digest = { digest: '' }

export interface Name {
  name: string | null
  spellings?: string[]
  size?: number
}

export const NO_NAME: Name = { name: null }

/** Returns the trimmed name. The spaces may be part of it, so they are kept in `spellings`. */
export function paddedName(written: string): Name & { name: string } {
  const name = written.trim()
  if (name === written) return { name }
  return { name: name || written, spellings: [...new Set([written, written.trimStart(), name])] }
}

const ESCAPES: Record<string, string> = { '\\': '\\', n: '\n', r: '\r' }

/** Returns the name with coreutils' escapes undone, or undefined if it has an unknown escape. */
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

/** What a list that sumgate writes says about one file. */
export interface FileToList {
  name: string
  size: number
  /** Has a digest for each algorithm of the list. */
  digests: Digests
}
