/** The one rule: a digest belongs to the one name on its line, in its block, or just above it. */
import type { Digest } from '../entry.js'
import { isCompound, lastSegment } from '../names.js'
import type { ParsedLine } from './parse-line.js'

/** The line that gives a name, if one does, and all the lines that say something of that file. */
export interface FileGroup {
  nameLine?: ParsedLine
  lines: ParsedLine[]
  digests: (Digest | string)[]
}

const MAX_LINES_BETWEEN = 8
const MAX_DIGESTS = 64

export const isSentence = ({ otherWords, kind }: ParsedLine): boolean =>
  kind !== 'row' && otherWords.length > 2

/** A file has one digest of each kind, so that a second one must be another file's. */
export function belongToSeveralFiles(digests: readonly (Digest | string)[]): boolean {
  const valid = digests.filter((digest) => typeof digest === 'object')
  const kinds = valid.map(
    ({ algorithm, unsupported, digest }) => `${algorithm ?? unsupported} ${digest.length}`
  )
  return new Set(valid.map(({ digest }) => digest)).size > new Set(kinds).size
}

/** A name that stands by itself or in a heading goes before one that is mentioned, and that before a word. */
function rankOf({ hasWeakName, otherWords, kind, text }: ParsedLine): number {
  const isSubject =
    otherWords.length === 0 ||
    (otherWords.length < 4 && /^#+ |^[^.:]*:.*\.\w+\W*$/.test(text) && kind !== 'item')
  return hasWeakName ? Number(otherWords.length === 0) : isSubject ? 3 : 2
}

/** Whether `line` may still speak of the group's file. */
function isInReach(
  { nameLine, lines, digests }: FileGroup,
  line: ParsedLine,
  between: number
): boolean {
  const last = lines.at(-1) as ParsedLine
  if (last.entriesAbove !== line.entriesAbove || between > MAX_LINES_BETWEEN) return false
  if (!nameLine || nameLine.digests.length > 0) return last.block === line.block && between === 0
  const isHeading = line.text.startsWith('##')
  if (rankOf(nameLine) !== 2 || digests.length > 0)
    return !isHeading || line.otherWords.length === 0
  // A change log's item, or a sentence under another heading, mentions files that are not meant.
  const isDownload = between === 0 && /:\/\/|^[^:.]{1,40}: *"?\S+$/.test(nameLine.visibleText)
  if (nameLine.kind === 'item') {
    return line.block === nameLine.block || line.indent > nameLine.indent || isDownload
  }
  return !isHeading && (between < 2 || line.block === nameLine.block)
}

function acceptsDigests(group: FileGroup, line: ParsedLine): boolean {
  const { nameLine, digests } = group
  if (digests.length > MAX_DIGESTS || belongToSeveralFiles([...digests, ...line.digests]))
    return false
  // A plain word in front of a digest is a caption, where a file's name waits above it.
  if (line.names.length > 0) {
    return (
      digests.length === 0 &&
      !nameLine?.hasWeakName &&
      line.hasWeakName &&
      !isCompound(line.names.join())
    )
  }
  if (digests.length === 0) return true
  // Below a whole entry, only a label tells a further digest from an entry that lost its name.
  const isLabelled =
    /[:=].*\w{8}/.test(line.visibleText.slice(0, 256)) || line.indent > (nameLine?.indent ?? 0)
  return !isSentence(line) && (!nameLine?.digests.length || (isLabelled && line.words.length > 1))
}

/** Names right above each other are several, unless one is the other's address or signature. */
function mergeNameLines(above: ParsedLine, line: ParsedLine): ParsedLine {
  const [upper = '', lower = ''] = [above, line].map(({ names }) => lastSegment(names.at(-1) ?? ''))
  if (lower.startsWith(upper)) return above
  return { ...line, names: [...above.names, ...line.names].slice(-5) }
}

export function groupByFile(lines: readonly ParsedLine[]): FileGroup[] {
  const groups: FileGroup[] = []
  let open: FileGroup | undefined
  /** The lines since the open group's last. */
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
  const start = (line: ParsedLine): FileGroup =>
    Object.assign(join(line), line.names.length > 0 && { nameLine: line })

  for (const line of lines) {
    if (open && !isInReach(open, line, skipped.length)) open = undefined
    const nameLine = open?.digests.length === 0 ? open.nameLine : undefined
    const rank = line.names.length > 0 ? rankOf(line) : 0
    if (line.digests.length > 0)
      open = open && acceptsDigests(open, line) ? join(line, open) : start(line)
    else if (open && !open.nameLine && rank === 3) {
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
      join(line, open).nameLine = mergeNameLines(nameLine, line)
    } else if (rank > 0 && (!nameLine || rank >= rankOf(nameLine) || line.kind === 'comment')) {
      open = start(line)
    } else if (open && line.size !== undefined && line.otherWords.length === 0) join(line, open)
    else if (open) skipped.push(line)
  }
  return groups.filter(({ digests }) => digests.length > 0)
}
