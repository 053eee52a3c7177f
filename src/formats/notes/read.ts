/** Lists that people and scripts write, and release notes: from their lines to entries. */
import { madeOfVariables } from '../dialects/pkgbuild.js'
import { NO_NAME, type Digest } from '../entry.js'
import type { Scanner } from '../scanner.js'
import { Leftovers } from './leftovers.js'
import { groupsOf, haveRivals, isSentence, kindOf, type Group } from './owners.js'
import type { Passage } from './passage.js'
import { statementOf, type Habits, type Statement, type Way } from './statement.js'

const MARKUP = /^(?:[-*+>•]|\d{1,3}[.)])\s|^~~~|[`|]|<[a-z/!]|\]\(|\*\*/i

function habitsOf({ text }: Scanner): Habits {
  const crcs = text.match(/ {2}[0-9a-f]{8}(?= {2}[0-9a-f]{32})/gi) ?? []
  const isAlone = crcs.length === 1 && !/ {2}\d{1,7} {2}\w{32}/.test(text)
  return {
    hasCommits: /\b(?:[0-9a-f]{32}|[0-9a-f]{56,128})\b|^#+ .{0,20}(?:change|commit)/im.test(text),
    hasLongDigests: /[0-9a-f]{32}|[\w+/]{22}=/i.test(text),
    hasCrcColumn: isAlone || crcs.some((word) => !/ [1-9]\d+$/.test(word))
  }
}

function addEntry(line: Statement, digest: Digest | string, ways: Way[], scanner: Scanner): void {
  const [first = NO_NAME, ...others] = ways.filter(
    (way, index) => ways.findIndex(({ name }) => name === way.name) === index && way.name !== ''
  )
  scanner.labelling = line.labelling
  const alternatives =
    typeof digest === 'string'
      ? []
      : others.map((way) => scanner.entryOf(line.number, way, way.digest ?? digest))
  scanner.add(line.number, first, digest, alternatives.length > 0 ? { alternatives } : {})
}

/** `isOnly` where no other digest is in the text, so that what stands above may be a title. */
function addGroup({ lines }: Group, owner: Statement, isOnly: boolean, scanner: Scanner): void {
  const [name = ''] = owner.names
  if (/\$\{|\{\{/.test(name) || (name.includes('$') && owner.seen.includes('://'))) {
    return void scanner.malformed(owner.number, madeOfVariables(name))
  }
  const sizes = new Set(lines.flatMap(({ size }) => size ?? []))
  if (sizes.size > 1) scanner.malformed(owner.number, 'The file has two different sizes.')
  const [size] = owner.size === undefined ? sizes : []
  let ways = owner.ways.map((way) => ({ ...way, size: way.size ?? size }))
  if (isOnly && owner.digests.length === 0 && (owner.isWeak || owner.others.length > 0)) {
    ways = ways.toSpliced(owner.isWeak ? 0 : ways.length, 0, { name: null, size })
  }
  for (const line of lines) {
    const own = line === owner ? ways : ways.map((way) => ({ ...way, digest: undefined }))
    for (const digest of line.digests) addEntry(line, digest, own, scanner)
  }
}

/** Digests that nothing tells apart are refused once, and not blamed on a file. */
function refuseRivals(
  lines: readonly Statement[],
  nameless: readonly Statement[],
  scanner: Scanner
): void {
  const many = lines.find(
    ({ digests, names, others, kind }) =>
      kind === 'text' &&
      names.length + others.length <= Math.max(1, digests.length / 4) &&
      haveRivals(digests.filter((digest) => kindOf(digest).startsWith(' ')))
  )
  if (many) {
    const message = 'A line has many digests without labels, so their algorithms are unknown.'
    scanner.refuse(message, 'Use the list with tags, as rhash --bsd writes it.', many.number)
  }
  const isText = lines.some(({ words, digests }) => words.length > 2 * digests.length)
  if (
    isText &&
    !scanner.origin.positional &&
    haveRivals(nameless.flatMap(({ digests }) => digests))
  ) {
    const message = 'This is text with several digests, but with no file’s name beside them.'
    const hint = 'List the digests as sha256sum does, each with a name on its line.'
    scanner.refuse(message, hint, nameless[0]?.number)
  }
}

export async function readNotes(passages: Passage[], scanner: Scanner): Promise<void> {
  if (passages.some(({ text }) => MARKUP.test(text))) {
    const { readMarkdown } = await import(/* webpackChunkName: "markdown" */ './markdown.js')
    readMarkdown(passages)
  }
  const { entries, origin } = scanner
  const habits = habitsOf(scanner)
  const lines = passages.flatMap((line) =>
    line.kind === 'layout' ? [] : statementOf(line, habits)
  )
  for (const line of lines) if (line.kind === 'comment') line.digests = []
  const groups = groupsOf(lines, origin.positional === true)
  const isOnly = entries.length === 0 && groups.length === 1

  // Lines that plainly give a name come first, since a sentence may only repeat their digests.
  const used = new Set<Statement>()
  const unclear: Group[] = []
  const add = (group: Group, owner: Statement): void => {
    addGroup(group, owner, isOnly, scanner)
    for (const line of group.lines) used.add(line)
  }
  for (const group of groups) {
    const { owner } = group
    if (owner?.names.length === 1 && !isSentence(owner)) add(group, owner)
    else unclear.push(group)
  }
  const stated = new Set(unclear.length > 0 ? entries.map(({ digest }) => digest) : [])
  const isNew = (digest: Digest | string): boolean =>
    typeof digest === 'string' || !stated.has(digest.digest)
  const unowned = unclear.flatMap((group) => {
    const { owner } = group
    const fresh = group.lines.filter(({ digests, words }) =>
      digests.some((digest) => isNew(digest) || words.length === 1)
    )
    const isWhole = fresh.every(({ digests }) =>
      digests.every((digest) => typeof digest === 'object')
    )
    if (owner?.names.length !== 1 || !isWhole || fresh.length === 0)
      return fresh.map((line) => ({ line, names: owner?.names ?? [] }))
    add(group, owner)
    return []
  })

  const hasNames = entries.some(({ name }) => name !== null)
  const nameless = unowned.flatMap(({ line, names }) =>
    names.length === 0 && !hasNames ? line : []
  )
  refuseRivals(lines, nameless, scanner)
  const leftovers = new Leftovers(scanner, lines, used)
  for (const { line, names } of unowned) {
    used.add(line)
    const isEntry =
      names.length === 0 && (!hasNames || origin.positional || leftovers.isAmongEntries(line))
    if (!isEntry) leftovers.addDigests(line, names)
    else
      for (const digest of line.digests)
        addEntry(line, digest, [{ name: null, size: line.size }, ...line.ways], scanner)
  }
  entries.sort((a, b) => a.line - b.line)
  leftovers.judge(lines.filter((line) => !used.has(line)))
}
