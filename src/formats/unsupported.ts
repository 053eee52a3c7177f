/** Entries that cannot be checked, because the algorithm is unsupported or there is no digest. */
import { ALGORITHMS } from '../core/algorithms.js'
import { shorten } from '../core/message-parts.js'
import type { Finding } from '../core/report.js'
import type { Entry } from './entry.js'

/** The value of `Entry.unsupported` for a file that a manifest names without a digest. */
export const NO_DIGEST = ''

/** The value of `Entry.unsupported` for an attested file without a SHA-256 or better digest. */
export const TOO_WEAK = 'weak'

function namesOf(entries: readonly Entry[]): string {
  const names = new Set(
    entries.map(({ unsupported: unsupported = '' }) => shorten(unsupported, 30))
  )
  names.delete(NO_DIGEST)
  return shorten([...names].join(', '), 400)
}

/** Returns the failure for a file that has only these entries. */
export function unsupportedFailure(entries: readonly Entry[]): Finding {
  const names = namesOf(entries)
  const line = entries[0]?.line
  if (!names) return { code: 'unlisted', message: 'The file is listed without a digest.', line }
  if (names === TOO_WEAK) {
    return {
      code: 'wrong-algorithm',
      message: 'The attestation has no SHA-256 or better digest of this file.'
    }
  }
  return {
    code: 'wrong-algorithm',
    message: `The algorithm ${names} is not supported, and the file has no other digest.`,
    hint: entries[0]?.isGuess
      ? 'If the list really uses a supported algorithm, name it, as in algorithm: sha256.'
      : `sumgate supports ${ALGORITHMS.join(', ')}.`,
    line
  }
}

/** Returns one warning for unsupported entries whose files also have a supported digest. */
export function unsupportedWarning(entries: readonly Entry[]): Finding | undefined {
  const names = namesOf(entries)
  if (!names) return undefined
  return {
    code: 'ignored-line',
    message: `Digests in ${names} were not checked, because sumgate does not support that. The same files also have supported digests.`,
    line: entries.find(({ unsupported }) => unsupported)?.line
  }
}

/**
 * Returns the entries in two groups. An unsupported entry is `dropped` if the same name also has a
 * supported one. A size that only the dropped entry states is kept, so that it is still checked.
 */
export function dropRedundantUnsupported(entries: Entry[]): { kept: Entry[]; dropped: Entry[] } {
  const checked = new Map<string | null, Entry>()
  for (const entry of entries) if (entry.unsupported === undefined) checked.set(entry.name, entry)
  const kept: Entry[] = []
  const dropped: Entry[] = []
  for (const entry of entries) {
    const other = entry.unsupported === undefined ? undefined : checked.get(entry.name)
    ;(other ? dropped : kept).push(entry)
    if (other && entry.size !== undefined && entry.size !== other.size) {
      kept.push({ ...other, size: entry.size, line: entry.line })
    }
  }
  return { kept, dropped }
}
