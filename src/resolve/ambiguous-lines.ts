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
  /** Returns whether the name is selected: the run would check it, even if it is missing. */
  covers: (name: string) => boolean
  /** For a name that is not selected, returns whether a `!` line of `files` is the reason. */
  excludes?: (name: string) => boolean
}

const WARNINGS: readonly AmbiguousLine['when'][] = [
  'commented-file-is-unlisted',
  'selected-file-is-missing',
  'no-name-is-listed'
]

function namesOf({ spellings, name }: Entry): string[] {
  return spellings ?? (name === null ? [] : [name])
}

/**
 * Returns the alternative that the line means: the first whose file exists. If none exists, a
 * selected name is preferred, so that its file is reported as missing.
 *
 * Only selected alternatives are eligible. Otherwise an unselected file `app` could take the entry
 * for `app 12`, and hide that `app 12` is missing.
 *
 * An excluded name has no alternatives, or `!*.pdb` would turn `app.pdb - <sha256>` into an entry
 * for the missing file `app.pdb -`.
 */
function chooseAlternative(entry: Entry, lookup: NameLookup): Entry {
  const all = entry.alternatives
  if (!all) return entry
  const isSelected = (alternative: Entry): boolean =>
    alternative.name === null || namesOf(alternative).some((name) => lookup.covers(name))
  const exists = (alternative: Entry): boolean =>
    namesOf(alternative).some((name) => lookup.has(name))
  const likeliest = entry.fallback ?? entry
  if (!isSelected(likeliest)) {
    const isExcluded = (name: string): boolean => lookup.excludes?.(name) ?? false
    if (!all.some(isSelected) || namesOf(likeliest).some(isExcluded)) return entry
  }
  const found = all.find((alternative) => isSelected(alternative) && exists(alternative))
  return found ?? (isSelected(entry) ? entry : (all.find(isSelected) ?? entry))
}

/** Returns the entry under its fallback name, if it has one. */
function useFallback(entry: Entry, lookup: NameLookup): Entry {
  if (!entry.fallback) return entry
  const alternatives = entry.alternatives?.filter(({ name }) => name !== null)
  return chooseAlternative({ ...entry.fallback, alternatives }, lookup)
}

/** Returns whether the line's condition is met. `listed` has the names of all entries. */
function conditionHolds(
  { when, names }: AmbiguousLine,
  listed: ReadonlySet<string>,
  { has, covers }: NameLookup
): boolean {
  switch (when) {
    case 'unlisted-file-exists':
    case 'commented-file-is-unlisted':
      return names.some((name) => !listed.has(name) && has(name) && covers(name))
    case 'name-is-selected':
      return names.some((name) => covers(name))
    case 'no-file-exists':
      return !names.some((name) => has(name))
    case 'several-files-exist':
      return names.filter((name) => has(name)).length > 1
    case 'list-has-no-names':
      return listed.size === 0
    case 'selected-file-is-missing':
      return !names.some((name) => has(name)) && names.some((name) => covers(name))
    case 'no-name-is-listed':
      return !names.some((name) => listed.has(name))
  }
}

/** Returns an error for each line that could hide a file of the run, and at most one warning. */
function problemsOf(
  lines: readonly AmbiguousLine[],
  entries: readonly Entry[],
  lookup: NameLookup
): Problem[] {
  if (lines.length === 0) return []
  const listed = new Set(entries.flatMap(namesOf))
  const errors: Problem[] = []
  const warnings: AmbiguousLine[] = []
  for (const ambiguous of lines) {
    const { when, message, warning, file, line } = ambiguous
    if (!conditionHolds(ambiguous, listed, lookup)) {
      if (warning) warnings.push({ ...ambiguous, message: warning })
    } else if (WARNINGS.includes(when)) {
      warnings.push(ambiguous)
    } else {
      errors.push({ severity: 'error', code: 'malformed-line', message, file, line })
    }
  }
  const shown = warnings.find(({ isPlainProse }) => !isPlainProse) ?? warnings[0]
  if (!shown) return errors
  const { message, file, line } = shown
  const more = warnings.length > 1 ? ` (and ${count(warnings.length - 1, 'more line')})` : ''
  return [
    ...errors,
    { severity: 'warning', code: 'ignored-line', message: message + more, file, line }
  ]
}

/** Returns the entries, with one alternative chosen for each, and the ambiguous lines' problems. */
export function disambiguate(
  list: { entries: Entry[]; ambiguousLines?: readonly AmbiguousLine[] },
  lookup: NameLookup
): { entries: Entry[]; problems: Problem[] } {
  const { ambiguousLines = [] } = list
  const isEntry = ({ entry, names }: AmbiguousLine): boolean => !!entry && names.some(lookup.has)
  const added = ambiguousLines.filter(isEntry).map(({ entry }) => entry as Entry)
  const chosen =
    added.length > 0 || list.entries.some(({ alternatives }) => alternatives)
      ? [...list.entries, ...added].map((entry) => chooseAlternative(entry, lookup))
      : list.entries
  const hasNames = chosen.some(({ name }) => name !== null)
  const refusal = !hasNames && ambiguousLines.find(({ when }) => when === 'list-has-no-names')
  if (refusal) {
    const { message, hint, file, line } = refusal
    const code = 'not-a-checksum-file'
    return {
      entries: [],
      problems: [{ severity: 'error', code, message, file, line, ...(hint && { hint }) }]
    }
  }
  const usesFallbacks = hasNames && chosen.some(({ fallback }) => fallback)
  const entries = usesFallbacks ? chosen.map((entry) => useFallback(entry, lookup)) : chosen
  const unresolved = ambiguousLines.filter((ambiguous) => !isEntry(ambiguous))
  return { entries, problems: problemsOf(unresolved, entries, lookup) }
}
