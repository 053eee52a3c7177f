/**
 * Turns a group of lines into entries. Whether a digest becomes an entry never depends on the
 * files. They only choose among the names that the entry offers, so that deleting a file cannot
 * turn its digest into prose.
 */
import { variableNameMessage } from '../dialects/pkgbuild.js'
import { NO_NAME, type Digest, type Entry } from '../entry.js'
import { lastSegment, PACKAGE } from '../names.js'
import { joinedLinesMessage, type Scanner } from '../scanner.js'
import { likeliestField, withSingleWords } from './fields.js'
import type { FileGroup } from './groups.js'
import type { NameCandidate } from './name-words.js'
import type { ParsedLine } from './parse-line.js'
import { isSectionHeader } from './text-line.js'
import { isLabel } from './words.js'

/** The names that a digest may be for. */
interface Names {
  /** The name to use if no candidate is a file of the run. It may be `NO_NAME`. */
  likeliest: NameCandidate
  candidates: NameCandidate[]
  /** See `Entry.fallback`. */
  fallback?: NameCandidate
}

export const isValid = (digest: Digest | string): digest is Digest => typeof digest === 'object'

const isPath = (name: string): boolean => /[/\\]/.test(name)

/** Adds an entry for each digest on the line. Several name candidates become its alternatives. */
function addEntries(line: ParsedLine, names: Names, scanner: Scanner): void {
  const { number, literalName, digests } = line
  const { likeliest, candidates, fallback } = names
  // The literal name goes first, unless it is a path. A path is also found by its base name, so
  // `1234 dist/app.zip` would match `app.zip`, and the size would not be checked.
  const all = !literalName
    ? candidates
    : isPath(literalName.name ?? '')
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
    const extra: Partial<Entry> = {}
    if (isValid(digest) && distinct.length > 1) extra.alternatives = distinct.map(entryOf)
    if (isValid(digest) && fallback) extra.fallback = entryOf(fallback)
    scanner.add(number, likeliest, digest, extra)
  }
}

/**
 * Returns the candidates with the fields that could be the name instead. A field that extends the
 * likeliest name goes first, as `Old app.zip` does for `app.zip`.
 */
function withFields(candidates: NameCandidate[], fields: readonly string[]): Names {
  const [likeliest = NO_NAME] = candidates
  const others = fields.filter(
    (field) => !isLabel(field) && !candidates.some(({ name }) => name === field)
  )
  const isLonger = (field: string): boolean =>
    field.includes(likeliest.name ?? '/') && !isPath(field)
  const candidateOf = (name: string): NameCandidate => ({ name, size: likeliest.size })
  return {
    likeliest,
    candidates: [
      ...others.filter(isLonger).map(candidateOf),
      ...candidates,
      ...others.filter((field) => !isLonger(field)).map(candidateOf)
    ]
  }
}

/**
 * Returns the names for a digest that has no clear one: the group's several names, or else the
 * fields and words on its lines or in its caption.
 */
function unclearNames({ nameLine, caption, lines }: FileGroup, size?: number): Names {
  const own = lines.slice(0, 8).flatMap(({ fields }) => fields)
  const fields = nameLine?.names ?? (own.length > 0 ? own : (caption?.fields ?? []))
  const guess = nameLine?.names[0] ?? likeliestField([...new Set(fields)])
  const names = nameLine ? fields : withSingleWords(fields)
  const isCaption = own.length === 0 && guess?.includes(' ')
  return {
    likeliest: { name: null, size },
    candidates: [...names, null].map((name) => ({ name, size })),
    fallback: guess === undefined || isCaption ? undefined : { name: guess, size }
  }
}

/** Returns whether the line names one file. `[tools.app]` in TOML only looks as if it did. */
export function namesOneFile(line: ParsedLine | undefined): boolean {
  return line?.names.length === 1 && (!isSectionHeader(line) || PACKAGE.test(line.names[0] ?? ''))
}

/**
 * Adds the entries of one file. `isOnlyGroup` says that the text has no other digests. A word above
 * the digest may then be a title, so "no name" becomes one of the alternatives.
 */
export function addGroup(group: FileGroup, isOnlyGroup: boolean, scanner: Scanner): void {
  const { nameLine, caption, lines } = group
  const name = nameLine?.names[0] ?? ''
  if (
    nameLine &&
    ((/\$\{|\{\{|\}\}|\{[a-z_]+\}/.test(name) && !nameLine.row) ||
      (name.includes('$') && nameLine.visibleText.includes('://')))
  ) {
    return void scanner.malformed(
      nameLine.number,
      variableNameMessage(name.startsWith('}}') ? lastSegment(nameLine.text) : name)
    )
  }
  const [size, other] = new Set(
    lines.flatMap((line) => (line === nameLine ? [] : (line.size ?? [])))
  )
  if (size !== undefined && (other ?? nameLine?.size ?? size) !== size) {
    scanner.malformed(lines[0]?.number ?? 0, 'The file has two different sizes.')
  }
  if (!nameLine || !namesOneFile(nameLine)) {
    const names = unclearNames(group, size ?? nameLine?.size)
    for (const line of lines) addEntries(line, names, scanner)
    return
  }
  const candidates: NameCandidate[] = nameLine.candidates.map((candidate) => ({
    ...candidate,
    size: candidate.size ?? size
  }))
  if (
    isOnlyGroup &&
    nameLine.digests.length === 0 &&
    (nameLine.hasWeakName || nameLine.otherWords.length > 0)
  ) {
    candidates.splice(nameLine.hasWeakName ? 0 : candidates.length, 0, { name: null, size })
  }
  for (const line of lines) {
    const isOwn = line === nameLine && line.digests.length === 1
    const named = isOwn ? candidates : candidates.map((one) => ({ ...one, digest: undefined }))
    const fields = new Set([...nameLine.fields, ...line.fields, ...(caption?.fields ?? [])])
    addEntries(line, withFields(named, [...fields]), scanner)
  }
}
