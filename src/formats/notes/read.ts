/** Lists that people and scripts write, and release notes: from their lines to entries. */
import { madeOfVariables } from '../dialects/pkgbuild.js'
import { NO_NAME, type Digest, type Entry } from '../entry.js'
import { joinedLines, type Scanner } from '../scanner.js'
import { habitsOf } from './identifiers.js'
import { Leftovers } from './leftovers.js'
import { groupsOf, haveRivals, isSentence, type Group } from './owners.js'
import type { Passage } from './passage.js'
import { blocksOfRecipe, RECIPE } from './recipe.js'
import { statementOf, type Statement, type Way } from './statement.js'
import { Tally } from './tally.js'

const MARKUP = /^(?:[-*+>•]|\d{1,3}[.)])\s|^~~~|[`|]|<[a-z/!]|\]\(|\*\*/i

const isWhole = (digest: Digest | string): digest is Digest => typeof digest === 'object'

function addEntries(line: Statement, ways: Way[], scanner: Scanner): void {
  const { number, written, digests } = line
  const [likeliest = NO_NAME] = ways
  // A path is also found by its last part, so one with a column in front of it must not go first.
  const isPath = /[/\\]/.test(written?.name ?? '')
  const all = !written ? ways : isPath ? [...ways, written] : [written, ...ways]
  const distinct = all.filter(
    (way, index) => way.name !== '' && all.findIndex(({ name }) => name === way.name) === index
  )
  const stray = line.others.find(({ kind, text }) => kind !== 'id' && /[0-9a-f]{32}/i.test(text))
  if (stray) {
    const names = distinct.flatMap(({ name }) => (name?.includes(stray.text) ? name : []))
    scanner.doubt({ line: number, when: 'absent', names, message: joinedLines(line.text) })
  }
  scanner.labelling = line.labelling
  for (const digest of digests) {
    if (
      !isWhole(digest) &&
      written?.name &&
      digest !== digests[0] &&
      !line.text.startsWith(written.name)
    ) {
      // It may be part of a name that sha256sum wrote.
      scanner.doubt({
        line: number,
        when: 'absent',
        names: written.spellings ?? [written.name],
        message: digest
      })
      continue
    }
    const entryOf = (way: Way): Entry => {
      const same = way === written ? ways.find(({ name }) => name === way.name) : undefined
      return scanner.entryOf(
        number,
        { ...way, ...same },
        (same && digests.length > 1 ? undefined : (same ?? way).digest) ?? (digest as Digest)
      )
    }
    const hasWays = isWhole(digest) && distinct.length > 1
    scanner.add(number, likeliest, digest, hasWays ? { alternatives: distinct.map(entryOf) } : {})
  }
}

/** `isOnly` where no other digest is in the text, so that what stands above may be a title. */
function addGroup({ owner, lines }: Group, isOnly: boolean, scanner: Scanner): void {
  const name = owner?.names[0] ?? ''
  if (owner && (/\$\{|\{\{/.test(name) || (name.includes('$') && owner.seen.includes('://')))) {
    return void scanner.malformed(owner.number, madeOfVariables(name))
  }
  const [size, other] = new Set(lines.flatMap((line) => (line === owner ? [] : (line.size ?? []))))
  if (size !== undefined && (other ?? owner?.size ?? size) !== size) {
    scanner.malformed(lines[0]?.number ?? 0, 'The file has two different sizes.')
  }
  const ways: Way[] = (owner?.ways ?? [NO_NAME]).map((way) => ({ ...way, size: way.size ?? size }))
  if (isOnly && owner?.digests.length === 0 && (owner.isWeak || owner.others.length > 0)) {
    ways.splice(owner.isWeak ? 0 : ways.length, 0, { name: null, size })
  }
  for (const line of lines) {
    addEntries(
      line,
      line === owner && line.digests.length === 1
        ? ways
        : ways.map((way) => ({ ...way, digest: undefined })),
      scanner
    )
  }
}

/** Digests that nothing tells apart are refused once, and not blamed on a file. */
function refuseRivals(
  lines: readonly Statement[],
  nameless: readonly Group[],
  scanner: Scanner
): void {
  const many = lines.find(
    ({ digests, names, others, kind, text }) =>
      kind === 'text' &&
      !/^[0-9a-f]{8,} [ *]/i.test(text) &&
      (names.length + others.length <= 1 || digests.length > 4 * names.length + others.length) &&
      haveRivals(
        digests.filter((digest) => isWhole(digest) && !digest.algorithm && !digest.unsupported)
      )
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
    scanner.refuse(message, hint, nameless[0]?.lines[0]?.number)
  }
}

async function statementsOf(passages: Passage[], { text, origin }: Scanner): Promise<Statement[]> {
  const recipe = RECIPE.test(text) ? blocksOfRecipe(passages) : []
  if (recipe.length > 0) passages = recipe
  else if (
    passages.some((line) => line.kind !== 'comment' && MARKUP.test(line.text)) ||
    /\.md$/i.test(origin.file)
  ) {
    const { readMarkdown } = await import(/* webpackChunkName: "markdown" */ './markdown.js')
    readMarkdown(passages)
  }
  const habits = habitsOf(text)
  const lines: Statement[] = []
  for (const passage of passages) {
    if (passage.kind === 'layout') continue
    const line = statementOf(passage, lines.at(-1), habits)
    // A comment may be a heading that names a file, but it holds no entry.
    if (line.kind === 'comment') line.digests = []
    if (line.kind === 'comment' && origin.positional) line.names = []
    lines.push(line)
  }
  return lines
}

export async function readNotes(passages: Passage[], scanner: Scanner): Promise<void> {
  const { entries } = scanner
  const lines = await statementsOf(passages, scanner)
  const groups = groupsOf(lines)
  const isOnly = entries.length === 0 && groups.length === 1
  const used = new Set<Statement>()
  const add = (group: Group): void => {
    addGroup(group, isOnly, scanner)
    for (const line of group.lines) used.add(line)
  }
  const hasOneName = ({ owner, digests }: Group): boolean =>
    owner?.names.length === 1 && digests.some(isWhole)

  // Lines that plainly give a name come first, since any other may only repeat their digests.
  const isPlain = (group: Group): boolean =>
    hasOneName(group) && !isSentence(group.owner as Statement)
  groups.filter(isPlain).forEach(add)
  let rest = groups.filter((group) => !isPlain(group))
  const stated = new Set(rest.length > 0 ? entries.map(({ digest }) => digest) : [])
  // Among entries, a digest by itself may be what is left of another file's.
  const isRepeat = ({ digests, words, number }: Statement): boolean =>
    (words.length !== digests.length || !entries.some(({ line }) => Math.abs(line - number) < 3)) &&
    digests.every((digest) => isWhole(digest) && stated.has(digest.digest))
  rest = rest.filter(({ lines }) => !lines.every(isRepeat))
  rest.filter(hasOneName).forEach(add)
  rest = rest.filter((group) => !hasOneName(group))

  const hasNames = entries.some(({ name }) => name !== null)
  refuseRivals(lines, hasNames ? [] : rest.filter(({ owner }) => !owner), scanner)
  const leftovers = new Leftovers(scanner, used)
  const reported = new Set<Statement>()
  for (const group of rest) {
    const isEntry = (line: Statement): boolean =>
      line.others.length === 0 || leftovers.isAmongEntries(line)
    if (!group.owner && group.digests.some(isWhole) && group.lines.some(isEntry)) add(group)
    else for (const line of leftovers.judgeDigests(group)) reported.add(line)
    for (const line of group.lines) used.add(line)
  }
  entries.sort((a, b) => a.line - b.line)
  const tally = new Tally(scanner)
  leftovers.judge(
    lines.filter((line) => !used.has(line)),
    tally
  )
  // An error has ended the silence already.
  if (scanner.errors > 0) return
  for (const line of lines) if (used.has(line) && !reported.has(line)) tally.judge(line)
}
