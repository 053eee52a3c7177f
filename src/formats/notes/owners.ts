/** The one rule: a digest belongs to the one name on its line, in its block, or just above it. */
import type { Digest } from '../entry.js'
import { lastSegment } from '../names.js'
import { isCompound, type Statement } from './statement.js'
import { IDENTIFIER } from './words.js'

/** The line that gives a name, if one does, and all the lines that say something of that file. */
export interface Group {
  owner?: Statement
  lines: Statement[]
}

const MOST_LINES_BETWEEN = 8

export const isSentence = ({ others, kind }: Statement): boolean =>
  kind !== 'row' && kind !== 'comment' && others.length > 2

export function kindOf(digest: Digest | string): string {
  return typeof digest === 'string'
    ? ''
    : `${digest.algorithm ?? digest.lacking ?? ''} ${digest.digest.length}`
}

/** A file has one digest of each kind, so that a second one must be another file's. */
export function haveRivals(digests: readonly (Digest | string)[]): boolean {
  const whole = digests.filter((digest) => typeof digest === 'object')
  return new Set(whole.map(({ digest }) => digest)).size > new Set(whole.map(kindOf)).size
}

const digestsOf = ({ lines }: Group): (Digest | string)[] => lines.flatMap(({ digests }) => digests)

/** Names right above each other are several. */
function stack(above: Statement, line: Statement): Statement {
  const isNext = above.number === line.number - 1 && above.kind === line.kind
  if (!isNext || above.isWeak || line.isWeak || above.others.length > 0) return line
  const isOther = (name: string): boolean =>
    !line.names.some((own) => lastSegment(own).startsWith(lastSegment(name)))
  const more = above.names.filter(isOther)
  return more.length > 0 ? { ...line, names: [...more, ...line.names].slice(-5) } : above
}

export function groupsOf(lines: readonly Statement[], isPositional: boolean): Group[] {
  const groups: Group[] = []
  /** The name that a digest without one belongs to, and how many lines have passed since. */
  let open: Group | undefined
  let between = 0
  /** Digests that still wait for a name further down in their block. */
  let waiting: Group | undefined
  const start = (line: Statement, owner?: Statement): Group => {
    groups.push({ owner, lines: [line] })
    between = 0
    return groups.at(-1) as Group
  }
  lines.forEach((line, index) => {
    const { names, digests, others, isWeak, kind, words } = line
    const above = lines[index - 1]
    if (above?.entriesAbove !== line.entriesAbove || ++between > MOST_LINES_BETWEEN)
      open = undefined
    if (above?.block !== line.block) waiting = undefined
    const owner = open?.owner
    const isServed = open !== undefined && digestsOf(open).length > 0
    // A plain word in front of a digest is a caption, where a file's name waits above it.
    const isCaption =
      isWeak &&
      !isCompound(names[0] ?? '') &&
      owner?.isWeak === false &&
      owner.digests.length === 0 &&
      !(kind === 'text' && /^[a-z]/.test(line.text))
    const isKey =
      words.length === 1 &&
      above?.names.length === 0 &&
      above.digests.length === 0 &&
      above.words.slice(-4).some(({ text }) => IDENTIFIER.test(text))
    if (isKey && (line.entriesAbove > 0 || groups.length > 0)) line.digests = []
    else if (digests.length > 0 && names.length > 0 && !isCaption) open = start(line, line)
    else if (digests.length > 0) {
      const isInReach =
        owner &&
        (owner.digests.length === 0 ||
          (between === 1 && above?.block === line.block && words.length > 1))
      if (
        open &&
        isInReach &&
        open.lines.length < 64 &&
        !haveRivals([...digestsOf(open), ...digests])
      )
        open.lines.push(line)
      else if (
        waiting &&
        waiting.lines.length < 64 &&
        !haveRivals([...digestsOf(waiting), ...digests])
      )
        waiting.lines.push(line)
      else [waiting, open] = [start(line), undefined]
      between = 0
    } else if (
      names.length > 0 &&
      !(isWeak && others.length > 0) &&
      !(kind === 'comment' && isPositional)
    ) {
      // A name that stands by itself goes before a word, and before a name in a sentence.
      const isLesser = isWeak || isSentence(line)
      if (waiting && !isLesser) {
        waiting.owner = line
        waiting.lines.push(line)
        waiting = undefined
      } else if (
        !owner ||
        isServed ||
        !isLesser ||
        kind === 'comment' ||
        (!isWeak && isSentence(owner)) ||
        (isWeak && owner.isWeak)
      ) {
        const isStacked = owner && !isServed && owner.number === line.number - 1
        const stacked = isStacked ? stack(owner, line) : line
        if (open && stacked !== line) Object.assign(open, { owner: stacked }).lines.push(line)
        else open = start(line, line)
      }
    } else if (others.length === 0) (open ?? waiting)?.lines.push(line)
    else if (
      line.text.startsWith('##') ||
      (owner && isSentence(owner) && owner.block !== line.block)
    )
      open = undefined
  })
  return groups.filter((group) => digestsOf(group).length > 0)
}
