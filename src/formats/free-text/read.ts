/**
 * Reads the lines that no dialect accepted: lists with custom columns, and release notes.
 *
 *   ## Downloads
 *   - `app.zip` (1234 bytes)
 *     - SHA-256: `<sha256>`
 *
 * The steps are:
 *
 *   1. markdown.ts or homebrew.ts removes the markup, and finds the blocks.
 *   2. parse-line.ts finds each line's names, digests and size, with words.ts and identifiers.ts.
 *   3. groups.ts assigns each digest to a name, and this file adds the entries.
 *   4. unparsed-lines.ts reports the lines that gave no entry.
 *   5. unchecked-digests.ts reports any digest on the other lines that is in no entry.
 */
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

/**
 * Signs of Markdown or HTML: a bullet, a fence, a backtick, a table, a tag, a link or bold text.
 */
const MARKUP = /^(?:[-*+>•]|\d{1,3}[.)])\s|^~~~|[`|]|<[a-z/!]|\]\(|\*\*/i

const isValid = (digest: Digest | string): digest is Digest => typeof digest === 'object'

/** Adds an entry for each digest on the line. Several name candidates become its alternatives. */
function addEntries(line: ParsedLine, candidates: NameCandidate[], scanner: Scanner): void {
  const { number, literalName, digests } = line
  const [likeliest = NO_NAME] = candidates
  // The literal name goes first, unless it is a path. A path is also found by its base name, so
  // `1234 dist/app.zip` would match `app.zip`, and the size would not be checked.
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
      // What looks like a damaged digest may be part of the name, if such a file exists.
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

/**
 * Adds the entries of one file. `isOnlyGroup` says that the text has no other digests. A word above
 * the digest may then be a title, so "no name" becomes one of the alternatives.
 */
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

/**
 * Refuses the whole text if it has several digests that cannot be told apart: untagged ones of the
 * same length on one line, or ones without names in prose. Guessing would blame a sound file.
 */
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

  // Lines that clearly name a file come first, because a sentence may only repeat their digests.
  const isPlain = (group: FileGroup): boolean =>
    hasOneName(group) && !isSentence(group.nameLine as ParsedLine)
  groups.filter(isPlain).forEach(add)
  let rest = groups.filter((group) => !isPlain(group))
  const stated = new Set(rest.length > 0 ? entries.map(({ digest }) => digest) : [])
  // A repeated digest is skipped, unless it stands alone near an entry. There it may be the entry
  // of an identical file that has lost its name.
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
  // After an error the run fails anyway, so no digest can be lost unnoticed.
  if (scanner.errors > 0) return
  for (const line of lines) if (used.has(line) && !reported.has(line)) unchecked.report(line)
}
