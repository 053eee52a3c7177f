/** What there is to report about each list, once the files of its entries are known. */
import { isAbsolute, win32 } from 'node:path'
import type { Findings } from '../../core/findings.js'
import { count, shorten } from '../../core/message-parts.js'
import type { Check, Finding } from '../../core/report.js'
import { failed } from '../../core/rows.js'
import { below, isOutside } from '../../files/paths.js'
import type { Entry } from '../../formats/entry.js'
import type { AbsolutePaths } from '../../options/types.js'
import type { ListResult } from '../../resolve/types.js'
import type { LoadedList } from '../evidence.js'

type Result = ListResult<LoadedList>

/** Whether a name is absolute, or leads out of both the list's folder and the working directory. */
function pointsOutside({ folder }: LoadedList, name: string, path: string): boolean {
  // On Linux, `C:\app.zip` can be the plain name of a file.
  if (win32.isAbsolute(name) && (isAbsolute(name) || !path.endsWith(name))) return true
  return isOutside(path) && below(folder, path) === undefined
}

function aboutNames(list: LoadedList, entries: Entry[], what: string, hint: string): Finding {
  const [first] = entries
  const message = `${count(entries.length, 'name is', 'names are')} ${what}, such as ${shorten(first?.name ?? '', 200)}.`
  return { code: 'absolute-path', message, hint, file: list.file, line: first?.line }
}

/** Counts the entries that `files` does not select, and returns those with an absolute name. */
function reviewUnselected({ list, files, pathOf }: Result, findings: Findings): Entry[] {
  const absolute: Entry[] = []
  for (let at = files.indexOf(undefined); at >= 0; at = files.indexOf(undefined, at + 1)) {
    const entry = list.entries[at] as Entry
    const path = entry.name === null ? undefined : pathOf(entry)
    if (path !== undefined && path === list.path) {
      const message =
        'The list’s entry for itself was skipped, because a file cannot contain its own checksum.'
      findings.warn({ code: 'ignored-line', message, file: list.file, line: entry.line })
      continue
    }
    list.checksumFile.info.notSelected++
    const name = entry.name ?? ''
    if (path && win32.isAbsolute(name) && (isOutside(path) || !isAbsolute(name))) {
      absolute.push(entry)
    }
  }
  return absolute
}

/** Returns the entries that have a file in the run, but by a name that points outside. */
function entriesPointingOutside({ list, files }: Result): { entry: Entry; path: string }[] {
  const found: { entry: Entry; path: string }[] = []
  list.entries.forEach((entry, at) => {
    const path = files[at]?.path
    if (path === undefined || entry.name === null) return
    if (pointsOutside(list, entry.name, path)) found.push({ entry, path })
  })
  return found
}

/** A pinned digest that checks nothing would leave the user trusting `checksums-file` unawares. */
function warnIfPinsAreUnused({ list, files }: Result, findings: Findings): void {
  if (list.checksumFile.info.origin !== 'inline' || files.some((file) => file?.kind)) return
  const [first] = list.entries
  findings.warn({
    code: 'no-match',
    message: `No digest in checksums was used: ${shorten(first?.name ?? 'its file', 200)} is not among the files that were checked.`,
    hint: 'These files were checked only against checksums-file. Are the names in checksums those of another version?',
    file: list.file,
    line: first?.line
  })
}

/**
 * Completes each list's part of the report, and raises its warnings. Returns the failed check of
 * each file that `absolute-paths: stop` refuses.
 */
export function reviewLists(
  results: readonly Result[],
  policy: AbsolutePaths,
  findings: Findings
): Map<string, Check> {
  const refused = new Map<string, Check>()
  const unselectedAbsolute = results.map((result) => reviewUnselected(result, findings))
  let hasUsedSuchNames = false
  for (const result of results) {
    const { list } = result
    list.checksumFile.info.reading = result.reading
    const outside = entriesPointingOutside(result)
    if (outside.length === 0) continue
    hasUsedSuchNames = true
    if (policy === 'warn') {
      const hint =
        'To refuse such names, set absolute-paths: stop. To accept them without a warning, set absolute-paths: silent.'
      const entries = outside.map(({ entry }) => entry)
      findings.warn(aboutNames(list, entries, 'absolute or outside the working directory', hint))
    }
    for (const { entry, path } of policy === 'stop' ? outside : []) {
      if (refused.has(path)) continue
      const message = `The name ${entry.name} is absolute, or leads out of the working directory.`
      const where = { file: list.file, line: entry.line }
      refused.set(path, failed('absolute-path', { code: 'absolute-path', message, ...where }))
    }
  }
  results.forEach((result, which) => {
    const entries = unselectedAbsolute[which] ?? []
    if (entries.length > 0 && !hasUsedSuchNames && policy !== 'silent') {
      const what =
        'absolute and left unchecked, because sumgate cannot tell whether you selected such a file'
      const hint = 'Write the list in the folder of its files, so that its names are relative.'
      findings.warn(aboutNames(result.list, entries, what, hint))
    }
    if (results.length > 1) warnIfPinsAreUnused(result, findings)
  })
  return refused
}
