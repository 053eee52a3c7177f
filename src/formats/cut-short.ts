/** A list that was cut inside its last entry must not pass for one with a shorter entry. */
import { shorten } from '../core/message-parts.js'
import { CUT_SHORT, type Entry } from './entry.js'
import type { Scanner } from './scanner.js'

function kindOf({ algorithm, unsupported: lacking, digest }: Entry): string {
  return `${algorithm ?? lacking ?? ''} ${digest.length}`
}

/** The last name is the start of an earlier one, which lacks a digest of just this kind. */
export function checkLastName(scanner: Scanner): void {
  const { entries } = scanner
  const last = entries.at(-1)
  const start = last?.name
  if (!last || !start || !scanner.mayBeCut(last.line)) return
  const others = entries.filter(({ line }) => line !== last.line)
  const kind = kindOf(last)
  const longer = others.filter(({ name }) => name?.startsWith(start))
  const whole = new Set(longer.filter((entry) => kindOf(entry) === kind).map(({ name }) => name))
  const meant = longer.find(({ name }) => !whole.has(name))
  if (!meant || longer.some(({ name }) => name === start)) return
  const message = `The last name is only the start of ${shorten(meant.name ?? '')}. ${CUT_SHORT}`
  scanner.doubt({ line: last.line, when: 'absent', names: last.spellings ?? [start], message })
}

/** The last line lacks a column that all the others have. */
export function checkLastColumns(scanner: Scanner): void {
  const { entries } = scanner
  const last = entries.at(-1)
  if (!last || !scanner.mayBeCut(last.line) || scanner.origin.positional) return
  const earlier = entries.filter(({ name }) => name !== last.name)
  if (earlier.length === 0) return
  const digestsByLine = new Map<number, number>()
  for (const { line } of entries) digestsByLine.set(line, (digestsByLine.get(line) ?? 0) + 1)
  const own = digestsByLine.get(last.line) ?? 0
  if (last.size === undefined && earlier.every(({ size }) => size !== undefined)) {
    scanner.malformed(last.line, `The last file has no size, unlike the others. ${CUT_SHORT}`)
  } else if (earlier.every(({ line }) => (digestsByLine.get(line) ?? 0) > own)) {
    scanner.malformed(last.line, `The last line has fewer digests than the others. ${CUT_SHORT}`)
  }
}
