/** What a text leaves open, settled by what the run has. */
import { count } from '../core/message-parts.js'
import type { Problem } from '../core/report.js'
import type { AmbiguousLine, Entry } from '../formats/entry.js'

/** What a name means in the list that is being read. */
export interface NameLookup {
  /** A file of this name is there. */
  has: (name: string) => boolean
  /** The run would check a file of this name, whether or not there is one. */
  covers: (name: string) => boolean
}

function namesOf({ spellings, name }: Entry): string[] {
  return spellings ?? (name === null ? [] : [name])
}

/**
 * The disk says which file a line means. With none there, a name that is owed goes first. A file
 * outside the run cannot take over an entry that would count without it.
 */
function chooseWay(entry: Entry, around: NameLookup): Entry {
  const all = entry.alternatives
  if (!all) return entry
  const counts = (way: Entry): boolean =>
    way.name === null || namesOf(way).some((name) => around.covers(name))
  const ways = counts(entry) || all.some(({ name }) => name === null) ? all.filter(counts) : all
  const isThere = (way: Entry): boolean => namesOf(way).some((name) => around.has(name))
  return ways.find(isThere) ?? (counts(entry) ? entry : (ways.find(counts) ?? entry))
}

/** An error for each doubt that could hide a file of the run, and one warning for all the others. */
function settleDoubts(
  doubts: readonly AmbiguousLine[],
  entries: readonly Entry[],
  around: NameLookup
): Problem[] {
  if (doubts.length === 0) return []
  const listed = new Set(entries.flatMap(namesOf))
  const holds = ({ when, names }: AmbiguousLine): boolean => {
    if (when === 'owed') return names.some((name) => around.covers(name))
    if (when === 'unchosen') return !names.some((name) => listed.has(name))
    if (when === 'there') {
      return names.some((name) => !listed.has(name) && around.has(name) && around.covers(name))
    }
    const isAbsent = !names.some((name) => around.has(name))
    return isAbsent && (when === 'absent' || names.some((name) => around.covers(name)))
  }
  const problems: Problem[] = []
  const warnings: Problem[] = []
  for (const doubt of doubts) {
    const { when, message, warning, file, line } = doubt
    const warn = (text: string): Problem => ({
      severity: 'warning',
      code: 'ignored-line',
      message: text,
      file,
      line
    })
    if (!holds(doubt)) {
      if (warning) warnings.push(warn(warning))
    } else if (when === 'unknown' || when === 'unchosen') warnings.push(warn(message))
    else problems.push({ severity: 'error', code: 'malformed-line', message, file, line })
  }
  // What speaks of a digest or of a name's encoding says more than a title does.
  const first =
    warnings.find(({ message }) => !message.startsWith('Taken as a title')) ?? warnings[0]
  if (!first) return problems
  const more = warnings.length > 1 ? ` (and ${count(warnings.length - 1, 'more line')})` : ''
  return [...problems, { ...first, message: first.message + more }]
}

/** The entries of a text, each read in one way, and what is to be said of its doubts. */
export function disambiguate(
  {
    entries: written,
    ambiguousLines = []
  }: { entries: Entry[]; ambiguousLines?: readonly AmbiguousLine[] },
  around: NameLookup
): { entries: Entry[]; problems: Problem[] } {
  const isEntry = ({ entry, names }: AmbiguousLine): boolean => !!entry && names.some(around.has)
  const more = ambiguousLines.filter(isEntry).map(({ entry }) => entry as Entry)
  const entries =
    more.length > 0 || written.some(({ alternatives }) => alternatives)
      ? [...written, ...more].map((entry) => chooseWay(entry, around))
      : written
  const open = ambiguousLines.filter((doubt) => !isEntry(doubt))
  return { entries, problems: settleDoubts(open, entries, around) }
}
