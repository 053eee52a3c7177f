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
 *   2. parse-line.ts finds each line's names, digests and size, with words.ts, identifiers.ts,
 *      name-words.ts and fields.ts.
 *   3. groups.ts assigns each digest to a name, and add-entries.ts adds the entries.
 *   4. unparsed-lines.ts reports the lines that gave no entry.
 *   5. unchecked-digests.ts reports any digest on the other lines that is in no entry.
 */
import { shorten } from '../../core/message-parts.js'
import type { Scanner } from '../scanner.js'
import { addGroup, isValid, namesOneFile } from './add-entries.js'
import { groupByFile, belongToSeveralFiles, isSentence, type FileGroup } from './groups.js'
import { hasBareName, markLinesShapedLikeEntries } from './bare-names.js'
import { homebrewLines, HOMEBREW } from './homebrew.js'
import type { TextTraits } from './identifiers.js'
import { parseLine, type ParsedLine } from './parse-line.js'
import type { TextLine } from './text-line.js'
import { hasOnlyOwnDigests, UncheckedDigests } from './unchecked-digests.js'
import { UnparsedLines } from './unparsed-lines.js'
import type { Word } from './words.js'

/**
 * Signs of Markdown or HTML: a bullet, a fence, a backtick, a table, a tag, a link or bold text.
 */
const MARKUP = /^(?:[-*+>•]|\d{1,3}[.)])\s|^~~~|[`|]|<[a-z/!]|\]\(|\*\*/i

/**
 * Refuses the whole text if it has several digests that cannot be told apart: untagged ones of the
 * same length on one line, or ones without names in prose. Guessing would blame a sound file. If a
 * word beside such a digest may be a name, the refusal waits until the files are known.
 */
function refuseUnassignableDigests(
  lines: readonly ParsedLine[],
  nameless: readonly FileGroup[],
  scanner: Scanner
): void {
  const crowdedLine = lines.find(
    ({ digests, names, otherWords, kind, text }) =>
      kind === 'text' &&
      digests.length > 1 &&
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
  const isText = lines.some(
    ({ words, digests, fields }) => fields.length > 0 || words.length > 2 * digests.length
  )
  if (
    isText &&
    !scanner.origin.positional &&
    belongToSeveralFiles(nameless.flatMap(({ digests }) => digests))
  ) {
    const message = 'This is text with several digests, but with no file’s name beside them.'
    const hint = 'List the digests as sha256sum does, each with a name on its line.'
    const line = nameless[0]?.lines[0]?.number ?? 0
    const mayHaveName = ({ lines, caption }: FileGroup): boolean =>
      [...lines, caption].some((one) => one?.fields.length)
    if (!nameless.some(mayHaveName)) return scanner.refuse(message, hint, line)
    scanner.addAmbiguousLine({ line, when: 'list-has-no-names', names: [], message, hint })
  }
}

/** Makes a digest with several names on its line an error, unless the files rule out all but one. */
function requireOneName({ number, names, text }: ParsedLine, scanner: Scanner): void {
  const message = `A digest with several names (${shorten(names.join(', '), 160)}) was not checked: ${shorten(text.trim(), 160)}`
  scanner.addAmbiguousLine({ line: number, when: 'several-files-exist', names, message })
  scanner.addAmbiguousLine({ line: number, when: 'list-has-no-names', names, message })
}

async function parseLines(
  textLines: TextLine[],
  { text, origin, pacer }: Scanner,
  traits: TextTraits
): Promise<ParsedLine[]> {
  const homebrew = HOMEBREW.test(text) ? homebrewLines(textLines) : []
  if (homebrew.length > 0) textLines = homebrew
  else if (
    textLines.some((line) => line.kind !== 'comment' && MARKUP.test(line.text)) ||
    /\.md$/i.test(origin.file)
  ) {
    const { readMarkdown } = await import(/* webpackChunkName: "markdown" */ './markdown.js')
    await readMarkdown(textLines, pacer)
  }
  let above: Word[] = []
  const lines: ParsedLine[] = []
  for (const textLine of textLines) {
    if (textLine.kind === 'layout') continue
    if (pacer?.shouldYield) await pacer.yieldToEventLoop()
    const line = parseLine(textLine, above, traits)
    above = line.words
    // A comment may be a heading that names a file, but it holds no entry.
    if (line.kind === 'comment') line.digests = []
    if (line.kind === 'comment' && origin.positional) line.names = []
    if (namesOneFile(line) && !isSentence(line) && hasOnlyOwnDigests(line)) line.words = []
    lines.push(line)
  }
  return lines
}

/** Adds the entries and problems of the lines to `scanner`. It changes the lines. */
export async function readFreeText(
  textLines: TextLine[],
  scanner: Scanner,
  traits: TextTraits
): Promise<void> {
  const { entries, pacer } = scanner
  const lines = await parseLines(textLines, scanner, traits)
  markLinesShapedLikeEntries(lines)
  const groups = groupByFile(lines)
  const isOnlyGroup = entries.length === 0 && groups.length === 1
  const used = new Set<ParsedLine>()
  const add = (group: FileGroup): void => {
    addGroup(group, isOnlyGroup, scanner)
    for (const line of group.lines) used.add(line)
  }
  const hasOneName = ({ nameLine, digests }: FileGroup): boolean =>
    namesOneFile(nameLine) && digests.some(isValid)
  const hasLikelyName = ({ nameLine, lines, digests }: FileGroup): boolean =>
    digests.some(isValid) &&
    (nameLine ? nameLine.names.length === 1 && !isSentence(nameLine) : lines.some(hasBareName))

  // Lines that clearly name a file come first, because a sentence may only repeat their digests.
  let rest: FileGroup[] = []
  for (const group of groups) {
    if (pacer?.shouldYield) await pacer.yieldToEventLoop()
    if (hasLikelyName(group)) add(group)
    else rest.push(group)
  }
  const stated = new Set(rest.length > 0 ? entries.map(({ digest }) => digest) : [])
  const entryLines = new Set(rest.length > 0 ? entries.map(({ line }) => line) : [])
  // A repeated digest is skipped, unless it stands alone near an entry. There it may be the entry
  // of an identical file that has lost its name.
  const isRepeat = ({ digests, words, number }: ParsedLine): boolean =>
    (words.length !== digests.length ||
      ![-2, -1, 1, 2].some((by) => entryLines.has(number + by))) &&
    digests.every((digest) => isValid(digest) && stated.has(digest.digest))
  rest = rest.filter(({ lines }) => !lines.every(isRepeat))
  rest.filter(hasOneName).forEach(add)
  rest = rest.filter((group) => !hasOneName(group))

  const hasNames = entries.some(({ name }) => name !== null)
  refuseUnassignableDigests(
    lines,
    hasNames
      ? []
      : groups.filter(
          ({ nameLine }) => !nameLine || (nameLine.names.length === 1 && !namesOneFile(nameLine))
        ),
    scanner
  )
  if (scanner.isRefused) return
  const unparsed = new UnparsedLines(scanner, used)
  const reported = new Set<ParsedLine>()
  for (const group of rest) {
    if (pacer?.shouldYield) await pacer.yieldToEventLoop()
    const { nameLine, digests } = group
    const isEntry = (line: ParsedLine): boolean =>
      line.otherWords.length === 0 || unparsed.isAmongEntries(line)
    const hasRivals = nameLine?.digests.length === 1 && digests.every(isValid)
    if (hasRivals) requireOneName(nameLine, scanner)
    if (hasRivals || (!nameLine && digests.some(isValid) && group.lines.some(isEntry))) add(group)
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
