/** What is worth saying about a list once its entries are booked. */
import { isAbsolute, win32 } from 'node:path'
import type { Findings } from '../../core/findings.js'
import { count, shorten } from '../../core/message-parts.js'
import type { Check } from '../../core/report.js'
import { failed } from '../../core/rows.js'
import { below, isOutside } from '../../files/paths.js'
import type { Entry } from '../../formats/entry.js'
import type { Account } from '../../resolve/types.js'
import type { Ledger } from '../../resolve/ledger.js'
import type { AbsolutePaths } from '../../options/types.js'
import type { BookedRow, Listed } from './books.js'

function reachesOut({ folder }: Listed, name: string, path: string): boolean {
  // Absolute on any OS, unless it turned out to be a file's very name.
  if (win32.isAbsolute(name) && (isAbsolute(name) || !path.endsWith(name))) return true
  return isOutside(path) && below(folder, path) === undefined
}

function warnOfNames(
  list: Listed,
  entries: Entry[],
  what: string,
  hint: string
): Parameters<Findings['warn']>[0] | undefined {
  const [first] = entries
  if (!first) return undefined
  const message = `${count(entries.length, 'name is', 'names are')} ${what}, such as ${shorten(first.name ?? '', 200)}.`
  return { code: 'absolute-path', message, hint, file: list.file, line: first.line }
}

/** Counts the entries that lie outside `files`, and gives those of them that are absolute. */
function reviewUnbooked({ list, rows, pathOf }: Account<Listed>, findings: Findings): Entry[] {
  const absolute: Entry[] = []
  for (
    let index = rows.indexOf(undefined);
    index >= 0;
    index = rows.indexOf(undefined, index + 1)
  ) {
    const entry = list.entries[index] as Entry
    const path = entry.name === null ? undefined : pathOf(entry)
    if (path !== undefined && path === list.path) {
      const message = 'The list’s entry for itself cannot be right, and was skipped.'
      findings.warn({ code: 'ignored-line', message, file: list.file, line: entry.line })
      continue
    }
    list.source.info.notSelected++
    const name = entry.name ?? ''
    if (path && win32.isAbsolute(name) && (isOutside(path) || !isAbsolute(name))) {
      absolute.push(entry)
    }
  }
  return absolute
}

/** Gives the checks that refuse a row under `absolute-paths: stop`. */
export function reviewAccounts(
  { accounts }: Ledger<Listed>,
  policy: AbsolutePaths,
  findings: Findings
): Map<BookedRow, Check> {
  const refused = new Map<BookedRow, Check>()
  const unplaced = accounts.map((account) => reviewUnbooked(account, findings))
  let anyFits = false
  for (const { list, rows, reading } of accounts) {
    list.source.info.reading = reading
    const suspects = list.entries.filter(({ name, line }, index) => {
      const row = rows[index]
      if (!row || name === null || !reachesOut(list, name, row.path)) return false
      if (policy !== 'stop' || refused.has(row)) return true
      const message = `The name ${name} is absolute, or climbs out of the working directory.`
      refused.set(
        row,
        failed('absolute-path', { code: 'absolute-path', message, file: list.file, line })
      )
      return true
    })
    anyFits ||= suspects.length > 0
    const hint = 'Set absolute-paths to stop to refuse such names, or to silent to accept them.'
    const warning = warnOfNames(list, suspects, 'absolute or outside the working directory', hint)
    if (warning && policy === 'warn') findings.warn(warning)
  }
  accounts.forEach(({ list, rows }, which) => {
    const what = 'absolute, and left unchecked since nothing shows whether files covers it'
    const hint = 'Write the list in the folder of its files, so that its names are relative.'
    const warning = warnOfNames(list, unplaced[which] ?? [], what, hint)
    if (warning && !anyFits && policy !== 'silent') findings.warn(warning)
    const isUnused = list.source.info.origin === 'inline' && !rows.some((row) => row?.kind)
    if (!isUnused || accounts.length === 1) return
    const [first] = list.entries
    findings.warn({
      code: 'no-match',
      message: `No digest of checksums was used: ${shorten(first?.name ?? 'its file', 200)} is not among the files that were checked.`,
      hint: 'Only checksums-file vouches for these files. Does checksums name another version?',
      file: list.file,
      line: first?.line
    })
  })
  return refused
}
