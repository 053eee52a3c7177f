/** A name on one line, with its digests and its size on the lines below. */
import { labelIn } from '../algorithm-names.js'
import { checkLastColumns } from '../cut-short.js'
import { looksLikeDigest, readDigest } from '../digest.js'
import type { Digest } from '../entry.js'
import { isFileLike, isUrl, lastSegment, nameIn, unquoted } from '../names.js'
import type { Line, Scanner } from '../scanner.js'
import { bytesIn } from '../size.js'
import { readUntagged } from '../untagged.js'
import { isLayout, withoutCaption, withoutMarkup } from './markup.js'
import type { Prose } from './prose.js'
import { hasDigest } from './traces.js'

const NAME_LABEL = /^(?:file ?name|file|name|path|asset|artifact) {0,16}[:=] *(?=\S)/i
const FIELD = /^([^:=]{1,40}?)[ \t]{0,32}[:=][ \t]{0,32}(.*)$/s
const MOST_OTHER_LINES = 6

type Part =
  | { kind: 'digest'; digest: Digest | string; isLabelled: boolean }
  | { kind: 'size'; size: number }
  | { kind: 'label'; tag?: string }
  | { kind: 'layout' | 'field' }

function digestPart(value: string, tag: string | undefined, isLabelled: boolean): Part {
  const digest = tag === undefined ? readUntagged(value) : readDigest(value, tag)
  return { kind: 'digest', digest, isLabelled }
}

/** Undefined for a line that cannot belong to a name above it. */
function partOf(line: Line, pending: string | undefined, scanner: Scanner): Part | undefined {
  if (isLayout(line.text)) return { kind: 'layout' }
  const text = withoutMarkup(line.text)
  if (isUrl(text)) return undefined
  if (text.length > 8 && typeof readUntagged(text) !== 'string') {
    return digestPart(text, pending, pending !== undefined || text.includes(':'))
  }
  const [, key = '', value = ''] =
    FIELD.exec(text) ?? /^(\S{3,16})[ \t]+(\S{20,})$/.exec(text) ?? []
  if (!key || NAME_LABEL.test(text) || isFileLike(key)) return undefined
  const label = key.replace(/^file ?|[ -]?(?:hash|digest|checksum)$/gi, '').replace(/[ ()]/g, '')
  const tag = labelIn(label)
  if (tag !== undefined || (label === '' && !/^file$/i.test(key))) {
    if (scanner.isFile(key)) return undefined
    if (value === '') return { kind: 'label', tag }
    return /\s/.test(value) ? undefined : digestPart(unquoted(value), tag, true)
  }
  const size = /^(?:size|length|bytes)(?:bytes)?$/i.test(label) ? bytesIn(value) : undefined
  if (size !== undefined) return { kind: 'size', size }
  const isPlain = value !== '' && FIELD.test(text) && !hasDigest(text)
  return isPlain && !/^algorithm$/i.test(key) ? { kind: 'field' } : undefined
}

/** Each line of a log would otherwise be read again for each of the lines above it. */
const fields = new WeakSet<Line>()

/** The lines from `skip` on that belong together, up to the last digest or size. */
function partsFrom(skip: number, scanner: Scanner): Part[] {
  const parts: Part[] = []
  let whole = 0
  let pending: string | undefined
  while (parts.length - whole <= MOST_OTHER_LINES && parts.length < 64) {
    const line = scanner.peek(skip + parts.length)
    const part: Part | undefined =
      line && (fields.has(line) ? { kind: 'field' } : partOf(line, pending, scanner))
    if (!line || !part) break
    if (part.kind === 'field') fields.add(line)
    if (part.kind !== 'layout') pending = part.kind === 'label' ? part.tag : undefined
    parts.push(part)
    if (part.kind === 'digest' || part.kind === 'size') whole = parts.length
  }
  return parts.some(({ kind }) => kind === 'digest') ? parts.slice(0, whole) : []
}

export class Blocks {
  constructor(
    private readonly scanner: Scanner,
    private readonly prose: Prose
  ) {}

  read(line: Line): boolean {
    const { scanner } = this
    // Where a digest came first, each name may as well belong to the digest above it.
    if (scanner.entries.at(-1)?.name === null || line.text.length > 1024) return false
    const parts = partsFrom(0, scanner)
    if (parts.length === 0) return false
    const written = withoutMarkup(line.text.replace(/^#+ +/, '')).replace(/ ?:$|^\[(.+)\]$/, '$1')
    const [, short = written, bracket = ''] = scanner.isFile(written)
      ? []
      : (/^(.*\S) +\(([^()]{1,40})\)$/.exec(written) ?? [])
    const captioned = /`|\]\(|\*\*/.test(line.text) ? withoutCaption(short, scanner) : short
    const name = scanner.isFile(short) ? short : nameIn(unquoted(captioned.replace(NAME_LABEL, '')))
    const hasOwnDigest = line.text
      .split(/[\s:,|`]+/)
      .some((word) => !/[./]/.test(word) && looksLikeDigest(word))
    const isEntry =
      hasOwnDigest || /[=,|]|:(?![\\/])/.test(name) || /\s[0-9a-f]{8}$|^[0-9a-f]{8}\s/i.test(name)
    if (!name || (isEntry && !scanner.isFile(name))) return false
    if (!this.isName(name, NAME_LABEL.test(short), parts)) return false

    const sizes = new Set(parts.flatMap((part) => (part.kind === 'size' ? part.size : [])))
    const inBrackets = /b/i.test(bracket) ? bytesIn(bracket) : undefined
    if (inBrackets !== undefined) sizes.add(inBrackets)
    const [size] = sizes
    if (sizes.size > 1) scanner.malformed(line.number, 'The file has two different sizes.')
    if (bracket && inBrackets === undefined) this.prose.add({ ...line, text: bracket })
    for (const part of parts) {
      const below = scanner.take() as Line
      if (part.kind === 'field') this.prose.add(below)
      if (part.kind !== 'digest') continue
      scanner.add(below.number, { name }, part.digest, size === undefined ? {} : { size })
    }
    if (!scanner.peek()) checkLastColumns(scanner)
    return true
  }

  /** Above a list's only digest there may also be a title. */
  private isName(name: string, isLabelled: boolean, parts: readonly Part[]): boolean {
    const { scanner } = this
    const isThere = scanner.isFile(name)
    if (!isThere && labelIn(name.split(' ', 1)[0] ?? '')) return false
    const next = parts.length + Number(isLayout(scanner.peek(parts.length)?.text ?? 'end'))
    const isOneOfSeveral = scanner.entries.length > 0 || partsFrom(next + 1, scanner).length > 0
    const hasLabels = parts.some((part) => part.kind === 'digest' && part.isLabelled)
    if (scanner.origin.positional && !hasLabels && !isThere) return false
    if (isOneOfSeveral) {
      if (isThere || isLabelled) return true
      const namesAFile = name.split(' ').some((word) => scanner.isFile(word))
      return !namesAFile && (isFileLike(name) || !name.includes(' '))
    }
    const namesake = lastSegment(scanner.origin.file).replace(/\.[^.]+(?:\.txt|\.asc)?$/, '')
    if (!scanner.origin.file.endsWith(namesake) && scanner.isFile(namesake)) {
      return lastSegment(name) === namesake
    }
    return isThere || isLabelled || (isFileLike(name) && !name.includes(' '))
  }
}
