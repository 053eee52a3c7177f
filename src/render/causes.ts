/** Groups failures and problems by their cause, so that many of one kind can be summed up. */
import type { Code } from '../core/codes.js'
import { count } from '../core/message-parts.js'
import type { Check, FileRow, Finding, Problem, Report } from '../core/report.js'

/** From this many on, findings of one kind are summed up. */
const MANY = 4
/** Further hints of one code stay with their files. */
const MAX_SHARED_HINTS = 3

export interface Cause<Item> {
  code?: Code
  /** The message, if all have the same. */
  message?: string
  /** The hint, if there are many and all have the same. */
  hint?: string
  total: number
  /** Those to show. There may be fewer than `total`. */
  items: Item[]
}

export function isMany({ total }: Cause<unknown>): boolean {
  return total >= MANY
}

/** Returns the causes of one code: one for each hint that many share, and one for all the rest. */
function mergeRareHints<Item>(byHint: Iterable<Cause<Item>>): Cause<Item>[] {
  const all = [...byHint]
  const shared = all
    .filter((cause) => cause.hint !== undefined && isMany(cause))
    .sort((one, other) => other.total - one.total)
    .slice(0, MAX_SHARED_HINTS)
  // Those with a hint come first, because they tell the reader more.
  const rest = [
    ...all.filter((cause) => cause.hint !== undefined && !shared.includes(cause)),
    ...all.filter(({ hint }) => hint === undefined)
  ]
  if (!rest[0]) return shared
  const { code, message } = rest[0]
  const merged = {
    code,
    message: rest.every((cause) => cause.message === message) ? message : undefined,
    total: rest.reduce((sum, { total }) => sum + total, 0),
    items: rest.length > 1 ? rest.flatMap(({ items }) => items) : rest[0].items
  }
  return [...shared, merged]
}

/** Returns the causes with about `max` items in all. A rare cause keeps its own. */
function shareOut<Item>(causes: readonly Cause<Item>[], max: number): Cause<Item>[] {
  const shared = causes.map((cause) => ({ ...cause }))
  let left = max
  shared
    .toSorted((one, other) => one.total - other.total)
    .forEach((cause, index) => {
      cause.items = cause.items.slice(0, Math.max(1, Math.floor(left / (causes.length - index))))
      left -= cause.items.length
    })
  return shared
}

/** Returns the causes of those items that have a finding. */
function groupByCause<Item>(
  items: readonly Item[],
  findingOf: (item: Item) => Partial<Finding> | undefined
): Cause<Item>[] {
  const byCode = new Map<Code | undefined, Map<string | undefined, Cause<Item>>>()
  let cause: Cause<Item> | undefined
  for (const item of items) {
    const finding = findingOf(item)
    if (!finding) continue
    const { code, message, hint } = finding
    if (!cause || cause.code !== code || cause.hint !== hint) {
      const byHint = byCode.get(code) ?? new Map<string | undefined, Cause<Item>>()
      cause = byHint.get(hint) ?? { code, message, hint, total: 0, items: [] }
      byCode.set(code, byHint.set(hint, cause))
    }
    if (cause.message !== message) cause.message = undefined
    cause.total = cause.items.push(item)
  }
  return [...byCode.values()].flatMap((byHint) => mergeRareHints(byHint.values()))
}

/** Returns the failed check that says most: the last one with a hint, or else the first. */
export function mainFailure({ status, checks }: FileRow): Check | undefined {
  if (status !== 'failed') return undefined
  if (checks.length === 1) return checks[0]
  const failed = checks.filter((check) => check.status === 'failed')
  return failed.findLast(({ hint }) => hint) ?? failed[0]
}

/** The log, the annotations and the summary share one pass over the rows of a finished run. */
const causesOfRows = new WeakMap<FileRow[], Cause<FileRow>[]>()

export function failureCauses({ files, counts }: Report, max: number): Cause<FileRow>[] {
  if (counts.failed === 0) return []
  const causes = causesOfRows.get(files) ?? groupByCause(files, mainFailure)
  causesOfRows.set(files, causes)
  return shareOut(causes, max)
}

export function problemCauses(
  { problems }: Report,
  severity: Problem['severity'],
  max: number
): Cause<Problem>[] {
  const causes = groupByCause(problems, (one) => (one.severity === severity ? one : undefined))
  return shareOut(causes, max)
}

/** Returns the sentence that sums up many findings, as in `12 files failed with the code missing.` */
export function sumUp(cause: Cause<unknown>, what: 'failure' | Problem['severity']): string {
  const { total, code = 'internal' } = cause
  return what === 'failure'
    ? `${count(total, 'file')} failed with the code “${code}”.`
    : `${count(total, what)} have the code “${code}”.`
}
