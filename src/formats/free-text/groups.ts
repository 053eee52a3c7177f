/**
 * Groups the lines by the file that they describe. A digest belongs to the one name on its line, in
 * its block, or just above it. These lines are one group:
 *
 *   app.zip
 *   Size: 1234 bytes
 *   SHA256: <sha256>
 */
import type { Digest } from '../entry.js'
import { isCompound, isFileLike, lastSegment } from '../names.js'
import { hasBareName } from './bare-names.js'
import type { ParsedLine } from './parse-line.js'
import { isSectionHeader } from './text-line.js'

/** The lines that describe one file. */
export interface FileGroup {
  /** The line that names the file, if any does. */
  nameLine?: ParsedLine
  /** The line above the digests, or a label that lost to a URL. It may hold the name instead. */
  caption?: ParsedLine
  lines: ParsedLine[]
  digests: (Digest | string)[]
}

const MAX_LINES_BETWEEN = 8
const MAX_DIGESTS = 64

export const isSentence = ({ otherWords, kind }: ParsedLine): boolean =>
  kind !== 'row' && otherWords.length > 2

/** Returns whether there are more distinct digests than algorithms, as with two SHA-256 values. */
export function belongToSeveralFiles(digests: readonly (Digest | string)[]): boolean {
  const valid = digests.filter((digest) => typeof digest === 'object')
  const kinds = valid.map(
    ({ algorithm, unsupported, digest }) => `${algorithm ?? unsupported} ${digest.length}`
  )
  return new Set(valid.map(({ digest }) => digest)).size > new Set(kinds).size
}

/**
 * Returns how clearly a line names a file:
 * - 3: a file name alone, in a heading or after a label (`### app.zip`)
 * - 2: a file name in a sentence (`Download app.zip and unpack it`)
 * - 1: a name without an extension, alone (`app`)
 * - 0: such a name among other words
 */
function rankOf({ hasWeakName, otherWords, kind, text }: ParsedLine): number {
  const isSubject =
    otherWords.length === 0 ||
    (otherWords.length < 4 && /^#+ |^[^.:]*:.*\.\w+\W*$/.test(text) && kind !== 'item')
  return hasWeakName ? Number(otherWords.length === 0) : isSubject ? 3 : 2
}

/** Returns whether `line`, after `between` skipped lines, is near enough to join the group. */
function isInReach(
  { nameLine, lines, digests }: FileGroup,
  line: ParsedLine,
  between: number
): boolean {
  const last = lines.at(-1) as ParsedLine
  if (last.entriesAbove !== line.entriesAbove || between > MAX_LINES_BETWEEN) return false
  if (isSectionHeader(line)) return false
  if (!nameLine || nameLine.digests.length > 0) return last.block === line.block && between === 0
  // A URL without an extension is likelier a web page, unless the digest follows at once.
  const mayBePage = nameLine.hasWeakName && nameLine.visibleText.includes('://')
  if (mayBePage && between > 0 && last.block !== line.block) return false
  const isHeading = line.text.startsWith('##')
  if (rankOf(nameLine) !== 2 || digests.length > 0) {
    return !isHeading || line.otherWords.length === 0
  }
  // The name was only mentioned in passing, as in a change log, so the digest must follow closely.
  const isDownload = between === 0 && /:\/\/|^[^:.]{1,40}: *"?\S+$/.test(nameLine.visibleText)
  if (nameLine.kind === 'item') {
    return line.block === nameLine.block || line.indent > nameLine.indent || isDownload
  }
  return !isHeading && (between < 2 || line.block === nameLine.block)
}

/** Returns whether the digests on `line` belong to the group's file. */
function acceptsDigests(group: FileGroup, line: ParsedLine): boolean {
  const { nameLine, digests } = group
  if (digests.length > MAX_DIGESTS || belongToSeveralFiles([...digests, ...line.digests])) {
    return false
  }
  // Below a file name that has no digest yet, the word in `here <sha256>` is only a caption.
  if (line.names.length > 0) {
    return (
      digests.length === 0 &&
      !nameLine?.hasWeakName &&
      line.hasWeakName &&
      !isCompound(line.names.join())
    )
  }
  // `- kubectl: <sha256>` is an entry of its own, unless it is nested below a name that needs it.
  const isSibling =
    line.kind === 'item' && nameLine?.kind === 'item' && line.indent <= nameLine.indent
  const standsAlone = !nameLine || digests.length > 0 ? line.kind !== 'text' : isSibling
  if (standsAlone && hasBareName(line)) return false
  if (digests.length === 0) return true
  // Below a complete entry, a further digest needs a label or an indent. Without one, it may be
  // another entry that has lost its name.
  const isLabelled =
    /[:=].*\w{8}/.test(line.visibleText.slice(0, 256)) || line.indent > (nameLine?.indent ?? 0)
  return !isSentence(line) && (!nameLine?.digests.length || (isLabelled && line.words.length > 1))
}

/**
 * Returns one line with the names of two adjacent lines. If the lower name only repeats or extends
 * the upper one, as its URL or its `.asc` file does, it is ignored.
 */
function mergeNameLines(above: ParsedLine, line: ParsedLine): ParsedLine {
  const [upper = '', lower = ''] = [above, line].map(({ names }) => lastSegment(names.at(-1) ?? ''))
  if (lower.startsWith(upper)) return above
  return { ...line, names: [...above.names, ...line.names].slice(-5) }
}

/**
 * Returns whether `line` is the download URL of a group that so far has only a label for a name, or
 * a name from another paragraph. The digest may stand above or below it:
 *
 *   name = "app_linux"
 *   sha256 = "<sha256>"
 *   url = "https://example.com/app.zip"
 */
function isUrlOf({ nameLine, lines, digests }: FileGroup, line: ParsedLine): boolean {
  if (!nameLine || nameLine.digests.length > 0 || line.digests.length > 0) return false
  const isDownload = line.names.length === 1 && !line.hasWeakName && line.text.includes('://')
  if (!isDownload || lines.at(-1)?.block !== line.block) return false
  const isLabel =
    isSectionHeader(nameLine) ||
    (/^\W*name\b/i.test(nameLine.text) && !nameLine.names.some(isFileLike))
  const isOfOtherParagraph =
    digests.length > 0 && nameLine.block !== line.block && /^\W*urls?\b/.test(line.text)
  return isLabel || isOfOtherParagraph
}

/** Returns the groups that have at least one digest. */
export function groupByFile(lines: readonly ParsedLine[]): FileGroup[] {
  const groups: FileGroup[] = []
  let open: FileGroup | undefined
  /** The lines that were skipped since the last line of the open group. */
  let skipped: ParsedLine[] = []
  const join = (line: ParsedLine, group: FileGroup = { lines: [], digests: [] }): FileGroup => {
    if (group.lines.length === 0) groups.push(group)
    else {
      group.lines.push(
        ...skipped.filter(({ otherWords, names }) => otherWords.length + names.length === 0)
      )
    }
    group.lines.push(line)
    group.digests.push(...line.digests)
    skipped = []
    return group
  }
  const start = (line: ParsedLine, above?: ParsedLine): FileGroup => {
    const group = join(line)
    if (line.names.length > 0) group.nameLine = line
    else if (above?.digests.length === 0 && above.entriesAbove === line.entriesAbove) {
      group.caption = above
    }
    return group
  }

  for (const [index, line] of lines.entries()) {
    if (open && !isInReach(open, line, skipped.length)) open = undefined
    const nameLine = open?.digests.length === 0 ? open.nameLine : undefined
    const rank = line.names.length > 0 ? rankOf(line) : 0
    if (line.digests.length > 0) {
      open = open && acceptsDigests(open, line) ? join(line, open) : start(line, lines[index - 1])
    } else if (open && isUrlOf(open, line)) {
      Object.assign(join(line, open), { nameLine: line, caption: open.nameLine })
    } else if (open && !open.nameLine && rank === 3) {
      // The name stands below its digest.
      join(line, open).nameLine = line
      open = undefined
    } else if (
      open &&
      nameLine &&
      rank === 3 &&
      rankOf(nameLine) === 3 &&
      skipped.length === 0 &&
      nameLine.kind === line.kind &&
      open.lines.at(-1)?.number === line.number - 1
    ) {
      // Two names stand right above each other, before any digest.
      join(line, open).nameLine = mergeNameLines(nameLine, line)
    } else if (rank > 0 && (!nameLine || rank >= rankOf(nameLine) || line.kind === 'comment')) {
      open = start(line)
    } else if (open && line.size !== undefined && line.otherWords.length === 0) join(line, open)
    else if (open) skipped.push(line)
  }
  return groups.filter(({ digests }) => digests.length > 0)
}
