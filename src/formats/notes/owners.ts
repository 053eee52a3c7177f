/** The one rule: a digest belongs to the one name on its line, in its block, or just above it. */
import type { Digest } from '../entry.js'
import { isCompound, lastSegment } from '../names.js'
import type { Statement } from './statement.js'

/** The line that gives a name, if one does, and all the lines that say something of that file. */
export interface Group {
  owner?: Statement
  lines: Statement[]
  digests: (Digest | string)[]
}

const MOST_LINES_BETWEEN = 8
const MOST_DIGESTS = 64

export const isSentence = ({ others, kind }: Statement): boolean =>
  kind !== 'row' && others.length > 2

/** A file has one digest of each kind, so that a second one must be another file's. */
export function haveRivals(digests: readonly (Digest | string)[]): boolean {
  const whole = digests.filter((digest) => typeof digest === 'object')
  const kinds = whole.map(
    ({ algorithm, unsupported: lacking, digest }) => `${algorithm ?? lacking} ${digest.length}`
  )
  return new Set(whole.map(({ digest }) => digest)).size > new Set(kinds).size
}

/** A name that stands by itself or in a heading goes before one that is mentioned, and that before a word. */
function rankOf({ isWeak, others, kind, text }: Statement): number {
  const isSubject =
    others.length === 0 ||
    (others.length < 4 && /^#+ |^[^.:]*:.*\.\w+\W*$/.test(text) && kind !== 'item')
  return isWeak ? Number(others.length === 0) : isSubject ? 3 : 2
}

/** Whether `line` may still speak of the group's file. */
function reaches({ owner, lines, digests }: Group, line: Statement, between: number): boolean {
  const last = lines.at(-1) as Statement
  if (last.entriesAbove !== line.entriesAbove || between > MOST_LINES_BETWEEN) return false
  if (!owner || owner.digests.length > 0) return last.block === line.block && between === 0
  const isHeading = line.text.startsWith('##')
  if (rankOf(owner) !== 2 || digests.length > 0) return !isHeading || line.others.length === 0
  // A change log's item, or a sentence under another heading, mentions files that are not meant.
  const isDownload = between === 0 && /:\/\/|^[^:.]{1,40}: *"?\S+$/.test(owner.seen)
  if (owner.kind === 'item') {
    return line.block === owner.block || line.indent > owner.indent || isDownload
  }
  return !isHeading && (between < 2 || line.block === owner.block)
}

function takes(group: Group, line: Statement): boolean {
  const { owner, digests } = group
  if (digests.length > MOST_DIGESTS || haveRivals([...digests, ...line.digests])) return false
  // A plain word in front of a digest is a caption, where a file's name waits above it.
  if (line.names.length > 0) {
    return digests.length === 0 && !owner?.isWeak && line.isWeak && !isCompound(line.names.join())
  }
  if (digests.length === 0) return true
  // Below a whole entry, only a label tells a further digest from an entry that lost its name.
  const isLabelled =
    /[:=].*\w{8}/.test(line.seen.slice(0, 256)) || line.indent > (owner?.indent ?? 0)
  return !isSentence(line) && (!owner?.digests.length || (isLabelled && line.words.length > 1))
}

/** Names right above each other are several, unless one is the other's address or signature. */
function stacked(above: Statement, line: Statement): Statement {
  const [upper = '', lower = ''] = [above, line].map(({ names }) => lastSegment(names.at(-1) ?? ''))
  if (lower.startsWith(upper)) return above
  return { ...line, names: [...above.names, ...line.names].slice(-5) }
}

export function groupsOf(lines: readonly Statement[]): Group[] {
  const groups: Group[] = []
  let open: Group | undefined
  /** The lines since the open group's last. */
  let passed: Statement[] = []
  const join = (line: Statement, group: Group = { lines: [], digests: [] }): Group => {
    if (group.lines.length === 0) groups.push(group)
    else {
      group.lines.push(...passed.filter(({ others, names }) => others.length + names.length === 0))
    }
    group.lines.push(line)
    group.digests.push(...line.digests)
    passed = []
    return group
  }
  const start = (line: Statement): Group =>
    Object.assign(join(line), line.names.length > 0 && { owner: line })

  for (const line of lines) {
    if (open && !reaches(open, line, passed.length)) open = undefined
    const owner = open?.digests.length === 0 ? open.owner : undefined
    const rank = line.names.length > 0 ? rankOf(line) : 0
    if (line.digests.length > 0) open = open && takes(open, line) ? join(line, open) : start(line)
    else if (open && !open.owner && rank === 3) {
      join(line, open).owner = line
      open = undefined
    } else if (
      open &&
      owner &&
      rank === 3 &&
      rankOf(owner) === 3 &&
      passed.length === 0 &&
      owner.kind === line.kind &&
      open.lines.at(-1)?.number === line.number - 1
    ) {
      join(line, open).owner = stacked(owner, line)
    } else if (rank > 0 && (!owner || rank >= rankOf(owner) || line.kind === 'comment')) {
      open = start(line)
    } else if (open && line.size !== undefined && line.others.length === 0) join(line, open)
    else if (open) passed.push(line)
  }
  return groups.filter(({ digests }) => digests.length > 0)
}
