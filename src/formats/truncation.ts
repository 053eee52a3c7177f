/** Detects a list that was truncated inside its last line, where the rest still looks valid. */
import { shorten } from '../core/message-parts.js'
import { TRUNCATION_HINT, type Entry } from './entry.js'
import type { Scanner } from './scanner.js'

function kindOf({ algorithm, unsupported, digest }: Entry): string {
  return `${algorithm ?? unsupported ?? ''} ${digest.length}`
}

/**
 * Flags a last name that is a prefix of an earlier name, if that name has no digest of this kind.
 * For example, `MD5 app.zip` is followed by `SHA256 app.z`. It is an error unless `app.z` exists.
 */
export function checkLastName(scanner: Scanner): void {
  const { entries } = scanner
  const last = entries.at(-1)
  const lastName = last?.name
  if (!last || !lastName || !scanner.mayBeTruncated(last.line)) return
  const others = entries.filter(({ line }) => line !== last.line)
  const kind = kindOf(last)
  const longer = others.filter(({ name }) => name?.startsWith(lastName))
  const namesWithKind = new Set(
    longer.filter((entry) => kindOf(entry) === kind).map(({ name }) => name)
  )
  const fullEntry = longer.find(({ name }) => !namesWithKind.has(name))
  if (!fullEntry || longer.some(({ name }) => name === lastName)) return
  const message = `The last name is only the start of ${shorten(fullEntry.name ?? '')}. ${TRUNCATION_HINT}`
  scanner.addAmbiguousLine({
    line: last.line,
    when: 'no-file-exists',
    names: last.spellings ?? [lastName],
    message
  })
}

/** Reports a last line that lacks a size or a digest that all the other lines have. */
export function checkLastColumns(scanner: Scanner): void {
  const { entries } = scanner
  const last = entries.at(-1)
  if (!last || !scanner.mayBeTruncated(last.line) || scanner.origin.positional) return
  const earlier = entries.filter(({ name }) => name !== last.name)
  if (earlier.length === 0) return
  const digestsByLine = new Map<number, number>()
  for (const { line } of entries) digestsByLine.set(line, (digestsByLine.get(line) ?? 0) + 1)
  const digestsOnLastLine = digestsByLine.get(last.line) ?? 0
  if (last.size === undefined && earlier.every(({ size }) => size !== undefined)) {
    scanner.malformed(last.line, `The last file has no size, unlike the others. ${TRUNCATION_HINT}`)
  } else if (earlier.every(({ line }) => (digestsByLine.get(line) ?? 0) > digestsOnLastLine)) {
    scanner.malformed(
      last.line,
      `The last line has fewer digests than the others. ${TRUNCATION_HINT}`
    )
  }
}
