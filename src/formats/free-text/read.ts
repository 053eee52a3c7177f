/** Lists that people and scripts write, and release notes: from their lines to entries. */
import { variableNameMessage } from '../dialects/pkgbuild.js'
import { NO_NAME, type Digest, type Entry } from '../entry.js'
import { joinedLinesMessage, type Scanner } from '../scanner.js'
import { traitsOf } from './identifiers.js'
import { UnparsedLines } from './unparsed-lines.js'
import { groupByFile, belongToSeveralFiles, isSentence, type FileGroup } from './groups.js'
import type { TextLine } from './text-line.js'
import { homebrewLines, HOMEBREW } from './homebrew.js'
import { parseLine, type ParsedLine, type NameCandidate } from './parse-line.js'
import { UncheckedDigests } from './unchecked-digests.js'

const MARKUP = /^(?:[-*+>•]|\d{1,3}[.)])\s|^~~~|[`|]|<[a-z/!]|\]\(|\*\*/i

const isValid = (digest: Digest | string): digest is Digest => typeof digest === 'object'

function addEntries(line: ParsedLine, candidates: NameCandidate[], scanner: Scanner): void {
  const { number, literalName, digests } = line
  const [likeliest = NO_NAME] = candidates
  // A path is also found by its last part, so one with a column in front of it must not go first.
  const isPath = /[/\\]/.test(literalName?.name ?? '')
  const all = !literalName
    ? candidates
    : isPath
      ? [...candidates, literalName]
      : [literalName, ...candidates]
  const distinct = all.filter(
    (candidate, index) =>
      candidate.name !== '' && all.findIndex(({ name }) => name === candidate.name) === index
  )
  const strayHex = line.otherWords.find(
    ({ kind, text }) => kind !== 'id' && /[0-9a-f]{32}/i.test(text)
  )
  if (strayHex) {
    const names = distinct.flatMap(({ name }) => (name?.includes(strayHex.text) ? name : []))
    scanner.addAmbiguousLine({
      line: number,
      when: 'no-file-exists',
      names,
      message: joinedLinesMessage(line.text)
    })
  }
  scanner.algorithmByLength = line.algorithmByLength
  for (const digest of digests) {
    if (
      !isValid(digest) &&
      literalName?.name &&
      digest !== digests[0] &&
      !line.text.startsWith(literalName.name)
    ) {
      // It may be part of a name that sha256sum wrote.
      scanner.addAmbiguousLine({
        line: number,
        when: 'no-file-exists',
        names: literalName.spellings ?? [literalName.name],
        message: digest
      })
      continue
    }
    const entryOf = (candidate: NameCandidate): Entry => {
      const same =
        candidate === literalName
          ? candidates.find(({ name }) => name === candidate.name)
          : undefined
      return scanner.entryOf(
        number,
        { ...candidate, ...same },
        (same && digests.length > 1 ? undefined : (same ?? candidate).digest) ?? (digest as Digest)
      )
    }
    const hasAlternatives = isValid(digest) && distinct.length > 1
    scanner.add(
      number,
      likeliest,
      digest,
      hasAlternatives ? { alternatives: distinct.map(entryOf) } : {}
    )
  }
}

/** `isOnly` where no other digest is in the text, so that what stands above may be a title. */
function addGroup({ nameLine, lines }: FileGroup, isOnlyGroup: boolean, scanner: Scanner): void {
  const name = nameLine?.names[0] ?? ''
  if (
    nameLine &&
    (/\$\{|\{\{/.test(name) || (name.includes('$') && nameLine.visibleText.includes('://')))
  ) {
    return void scanner.malformed(nameLine.number, variableNameMessage(name))
  }
  const [size, other] = new Set(
    lines.flatMap((line) => (line === nameLine ? [] : (line.size ?? [])))
  )
  if (size !== undefined && (other ?? nameLine?.size ?? size) !== size) {
    scanner.malformed(lines[0]?.number ?? 0, 'The file has two different sizes.')
  }
  const candidates: NameCandidate[] = (nameLine?.candidates ?? [NO_NAME]).map((candidate) => ({
    ...candidate,
    size: candidate.size ?? size
  }))
  if (
    isOnlyGroup &&
    nameLine?.digests.length === 0 &&
    (nameLine.hasWeakName || nameLine.otherWords.length > 0)
  ) {
    candidates.splice(nameLine.hasWeakName ? 0 : candidates.length, 0, { name: null, size })
  }
  for (const line of lines) {
    addEntries(
      line,
      line === nameLine && line.digests.length === 1
        ? candidates
        : candidates.map((candidate) => ({ ...candidate, digest: undefined })),
      scanner
    )
  }
}

/** Digests that nothing tells apart are refused once, and not blamed on a file. */
function refuseUnassignableDigests(
  lines: readonly ParsedLine[],
  nameless: readonly FileGroup[],
  scanner: Scanner
): void {
  const crowdedLine = lines.find(
    ({ digests, names, otherWords, kind, text }) =>
      kind === 'text' &&
      !/^[0-9a-f]{8,} [ *]/i.test(text) &&
      (names.length + otherWords.length <= 1 ||
        digests.length > 4 * names.length + otherWords.length) &&
      belongToSeveralFiles(
        digests.filter((digest) => isValid(digest) && !digest.algorithm && !digest.unsupported)
      )
  )
  if (crowdedLine) {
    const message = 'A line has many digests without labels, so their algorithms are unknown.'
    scanner.refuse(message, 'Use the list with tags, as rhash --bsd writes it.', crowdedLine.number)
  }
  const isText = lines.some(({ words, digests }) => words.length > 2 * digests.length)
  if (
    isText &&
    !scanner.origin.positional &&
    belongToSeveralFiles(nameless.flatMap(({ digests }) => digests))
  ) {
    const message = 'This is text with several digests, but with no file’s name beside them.'
    const hint = 'List the digests as sha256sum does, each with a name on its line.'
    scanner.refuse(message, hint, nameless[0]?.lines[0]?.number)
  }
}

async function parseLines(textLines: TextLine[], { text, origin }: Scanner): Promise<ParsedLine[]> {
  const homebrew = HOMEBREW.test(text) ? homebrewLines(textLines) : []
  if (homebrew.length > 0) textLines = homebrew
  else if (
    textLines.some((line) => line.kind !== 'comment' && MARKUP.test(line.text)) ||
    /\.md$/i.test(origin.file)
  ) {
    const { readMarkdown } = await import(/* webpackChunkName: "markdown" */ './markdown.js')
    readMarkdown(textLines)
  }
  const traits = traitsOf(text)
  const lines: ParsedLine[] = []
  for (const textLine of textLines) {
    if (textLine.kind === 'layout') continue
    const line = parseLine(textLine, lines.at(-1), traits)
    // A comment may be a heading that names a file, but it holds no entry.
    if (line.kind === 'comment') line.digests = []
    if (line.kind === 'comment' && origin.positional) line.names = []
    lines.push(line)
  }
  return lines
}

export async function readFreeText(textLines: TextLine[], scanner: Scanner): Promise<void> {
  const { entries } = scanner
  const lines = await parseLines(textLines, scanner)
  const groups = groupByFile(lines)
  const isOnlyGroup = entries.length === 0 && groups.length === 1
  const used = new Set<ParsedLine>()
  const add = (group: FileGroup): void => {
    addGroup(group, isOnlyGroup, scanner)
    for (const line of group.lines) used.add(line)
  }
  const hasOneName = ({ nameLine, digests }: FileGroup): boolean =>
    nameLine?.names.length === 1 && digests.some(isValid)

  // Lines that plainly give a name come first, since any other may only repeat their digests.
  const isPlain = (group: FileGroup): boolean =>
    hasOneName(group) && !isSentence(group.nameLine as ParsedLine)
  groups.filter(isPlain).forEach(add)
  let rest = groups.filter((group) => !isPlain(group))
  const stated = new Set(rest.length > 0 ? entries.map(({ digest }) => digest) : [])
  // Among entries, a digest by itself may be what is left of another file's.
  const isRepeat = ({ digests, words, number }: ParsedLine): boolean =>
    (words.length !== digests.length || !entries.some(({ line }) => Math.abs(line - number) < 3)) &&
    digests.every((digest) => isValid(digest) && stated.has(digest.digest))
  rest = rest.filter(({ lines }) => !lines.every(isRepeat))
  rest.filter(hasOneName).forEach(add)
  rest = rest.filter((group) => !hasOneName(group))

  const hasNames = entries.some(({ name }) => name !== null)
  refuseUnassignableDigests(
    lines,
    hasNames ? [] : rest.filter(({ nameLine }) => !nameLine),
    scanner
  )
  const unparsed = new UnparsedLines(scanner, used)
  const reported = new Set<ParsedLine>()
  for (const group of rest) {
    const isEntry = (line: ParsedLine): boolean =>
      line.otherWords.length === 0 || unparsed.isAmongEntries(line)
    if (!group.nameLine && group.digests.some(isValid) && group.lines.some(isEntry)) add(group)
    else for (const line of unparsed.reportDigests(group)) reported.add(line)
    for (const line of group.lines) used.add(line)
  }
  entries.sort((a, b) => a.line - b.line)
  const unchecked = new UncheckedDigests(scanner)
  unparsed.report(
    lines.filter((line) => !used.has(line)),
    unchecked
  )
  // An error has ended the silence already.
  if (scanner.errors > 0) return
  for (const line of lines) if (used.has(line) && !reported.has(line)) unchecked.report(line)
}
