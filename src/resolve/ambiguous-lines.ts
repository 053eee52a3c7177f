/**
 * Decides what the ambiguous lines of a list mean. The parsers never look at the disk, so they
 * leave this open until the run's files are known.
 */
import { count } from '../core/message-parts.js'
import type { Problem } from '../core/report.js'
import type { AmbiguousLine, Entry } from '../formats/entry.js'

/** Answers questions about a name as the list writes it. */
export interface NameLookup {
  /** Returns whether a file of this name exists. */
  has: (name: string) => boolean
  /**
   * Returns whether the name is selected: the run would check such a file, even if it is missing.
   */
  covers: (name: string) => boolean
}

function namesOf({ spellings, name }: Entry): string[] {
  return spellings ?? (name === null ? [] : [name])
}

/**
 * Returns the alternative that the line means: the first whose file exists. If none exists, a
 * selected name is preferred, so that its file is reported as missing.
 *
 * If the entry's own name is selected, only selected alternatives are eligible. Otherwise an
 * unselected file `app` could take the entry for `app 12`, and hide that `app 12` is missing. The
 * same holds if the line may have no name at all.
 */
function chooseAlternative(entry: Entry, lookup: NameLookup): Entry {
  const all = entry.alternatives
  if (!all) return entry
  const isSelected = (alternative: Entry): boolean =>
    alternative.name === null || namesOf(alternative).some((name) => lookup.covers(name))
  const eligible =
    isSelected(entry) || all.some(({ name }) => name === null) ? all.filter(isSelected) : all
  const exists = (alternative: Entry): boolean =>
    namesOf(alternative).some((name) => lookup.has(name))
  return eligible.find(exists) ?? (isSelected(entry) ? entry : (eligible.find(isSelected) ?? entry))
}

/** Returns an error for each line that could hide a file of the run, and at most one warning. */
function problemsOf(
  lines: readonly AmbiguousLine[],
  entries: readonly Entry[],
  lookup: NameLookup
): Problem[] {
  if (lines.length === 0) return []
  const listed = new Set(entries.flatMap(namesOf))
  const conditionHolds = ({ when, names }: AmbiguousLine): boolean => {
    if (when === 'name-is-selected') return names.some((name) => lookup.covers(name))
    if (when === 'no-name-is-listed') return !names.some((name) => listed.has(name))
    if (when === 'unlisted-file-exists') {
      return names.some((name) => !listed.has(name) && lookup.has(name) && lookup.covers(name))
    }
    const isAbsent = !names.some((name) => lookup.has(name))
    return isAbsent && (when === 'no-file-exists' || names.some((name) => lookup.covers(name)))
  }
  const problems: Problem[] = []
  const warnings: Problem[] = []
  for (const ambiguous of lines) {
    const { when, message, warning, file, line } = ambiguous
    const warn = (text: string): Problem => ({
      severity: 'warning',
      code: 'ignored-line',
      message: text,
      file,
      line
    })
    if (!conditionHolds(ambiguous)) {
      if (warning) warnings.push(warn(warning))
    } else if (when === 'selected-file-is-missing' || when === 'no-name-is-listed')
      warnings.push(warn(message))
    else problems.push({ severity: 'error', code: 'malformed-line', message, file, line })
  }
  // What speaks of a digest or of a name's encoding says more than a title does.
  const first =
    warnings.find(({ message }) => !message.startsWith('Taken as a title')) ?? warnings[0]
  if (!first) return problems
  const more = warnings.length > 1 ? ` (and ${count(warnings.length - 1, 'more line')})` : ''
  return [...problems, { ...first, message: first.message + more }]
}

/** Returns the entries, with one alternative chosen for each, and the ambiguous lines' problems. */
export function disambiguate(
  {
    entries: parsed,
    ambiguousLines = []
  }: { entries: Entry[]; ambiguousLines?: readonly AmbiguousLine[] },
  lookup: NameLookup
): { entries: Entry[]; problems: Problem[] } {
  const isEntry = ({ entry, names }: AmbiguousLine): boolean => !!entry && names.some(lookup.has)
  const more = ambiguousLines.filter(isEntry).map(({ entry }) => entry as Entry)
  const entries =
    more.length > 0 || parsed.some(({ alternatives }) => alternatives)
      ? [...parsed, ...more].map((entry) => chooseAlternative(entry, lookup))
      : parsed
  const unresolved = ambiguousLines.filter((ambiguous) => !isEntry(ambiguous))
  return { entries, problems: problemsOf(unresolved, entries, lookup) }
}
