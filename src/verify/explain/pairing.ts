/** Pairs an entry that has no file with the file without an entry that it probably is. */
import type { Algorithm } from '../../core/algorithms.js'
import type { Findings } from '../../core/findings.js'
import { shorten } from '../../core/message-parts.js'
import { differsBySlip, withoutPunctuation, withoutVersion } from '../../hints/near-names.js'
import { checkWith, hasExpectations, type Expected, type Target } from '../load/target.js'
import { baseOf, childOf, composed, folderOf, isOutside } from '../../files/paths.js'
import { algorithmFor } from '../../formats/digest.js'
import { claimsOf } from '../../resolve/ledger.js'
import { companionOwner } from '../../select/leave-out.js'
import type { Hints } from '../../hints/hints.js'
import type { Gaps } from './gaps.js'

/** Of those that are compared with each other, or that are looked for outside `files`. */
const MOST_COMPARED = 500
const MOST_FOLDERS = 50

interface Side {
  path: string
  /** Absent where `files` does not cover it, so that it has no row. */
  target?: Target
}

interface Absent extends Side {
  expected: readonly Expected[]
}

const BY_NAME: [likeness: string, keyOf: (path: string) => string][] = [
  ['the same name in another folder', (path) => composed(baseOf(path))],
  ['nearly the same name', withoutPunctuation],
  ['the same name with another version', withoutVersion]
]

function* passedOver({ books, tree }: Gaps): Generator<Absent> {
  for (const { list, rows } of books.ledger.accounts) {
    const { entries, folder, preferred, file } = list
    for (const [index, entry] of entries.entries()) {
      const { name } = entry
      if (name === null || entry.unsupported !== undefined || rows[index]) continue
      // A file that is there under this very name is not what another may be.
      const isThere = [folder, '.'].some((base) => tree.exact(tree.pathOf(name, base)))
      if (isThere && !tree.source.prober) continue
      yield {
        path: name.replaceAll('\\', '/'),
        expected: [{ entry, algorithm: algorithmFor(entry, preferred), file }]
      }
    }
  }
}

/** Files that no list and no line of `files` speaks of, in the folders where something is missing. */
function* lyingNear(missing: Absent[], { books: { ledger, lists }, tree }: Gaps): Generator<Side> {
  const known = new Set([...ledger.rows, ...lists].map(({ path }) => path))
  const passed = lists.filter(({ info }) => info.notSelected > 0)
  const listed = new Set(
    passed.flatMap(({ entries }) => entries.map(({ name }) => baseOf(name ?? '')))
  )
  const folders = new Set([
    ...lists.map(({ folder }) => folder),
    ...missing.map(({ path }) => folderOf(path))
  ])
  const near = new Set(
    [...folders].filter((path) => !isOutside(path) || lists.some((list) => list.folder === path))
  )
  const missingNames = new Set(missing.map(({ path }) => baseOf(path)))
  const pending = [...near]
  for (let index = 0; index < Math.min(pending.length, MOST_FOLDERS); index++) {
    const folder = pending[index] as string
    const listing = tree.list(folder)
    for (const [name, kind] of listing instanceof Map ? listing : []) {
      const path = childOf(folder, name)
      if (kind === 'folder' && near.has(folder) && !near.has(path)) pending.push(path)
      // One level further down, only the very name counts.
      const isCandidate = kind === 'file' && (near.has(folder) || missingNames.has(name))
      if (isCandidate && !known.has(path) && !listed.has(name) && !companionOwner(path)) {
        yield { path }
      }
    }
  }
}

class Pairing {
  constructor(
    private readonly absent: Set<Absent>,
    private readonly strays: Set<Side>,
    private readonly findings: Findings
  ) {}

  /** `present` has the digests of files that are there: a copy of one of those is no near miss. */
  async byContent(hints: Hints, present: ReadonlySet<string>): Promise<void> {
    const byDigest = new Map<string, Absent>()
    const algorithms = new Set<Algorithm>()
    for (const absent of this.absent) {
      const [first] = absent.expected
      if (!first) continue
      byDigest.set(first.entry.digest, absent)
      algorithms.add(first.algorithm)
    }
    for (const stray of algorithms.size > 0 ? this.strays : []) {
      const digests = await hints.digestsOf(stray.path, [...algorithms])
      const absent = digests.map((digest) => byDigest.get(digest)).find(Boolean)
      const isCopy = digests.some((digest) => present.has(digest))
      if (isCopy && !stray.target) this.strays.delete(stray)
      else if (absent) this.pair(absent, stray, 'the same digest')
      if (this.absent.size === 0) return
    }
  }

  byName(): void {
    for (const [likeness, keyOf] of BY_NAME) {
      // Reversed, so that the first of several with one key stays.
      const byKey = new Map(
        [...this.absent].reverse().map((absent) => [keyOf(absent.path), absent])
      )
      for (const stray of byKey.size > 0 ? this.strays : []) {
        const absent = byKey.get(keyOf(stray.path))
        if (absent) this.pair(absent, stray, likeness)
      }
    }
    const candidates = [...this.absent].slice(0, MOST_COMPARED)
    for (const stray of [...this.strays].slice(0, MOST_COMPARED)) {
      const absent = candidates.find(
        (one) => this.absent.has(one) && differsBySlip(one.path, stray.path)
      )
      if (absent) this.pair(absent, stray, 'nearly the same name')
    }
  }

  private pair(absent: Absent, stray: Side, likeness: string): void {
    if ((!absent.target && !stray.target) || !this.absent.delete(absent)) return
    this.strays.delete(stray)
    const [first] = absent.expected
    const name = shorten(first?.entry.name ?? absent.path, 300)
    const unlisted = checkWith('unlisted', stray.target)
    if (unlisted) {
      unlisted.hint ??= first
        ? `It is probably ${name} of ${first.file}, line ${first.entry.line}, which has ${likeness} and is not there.`
        : `It is probably ${name}, which has ${likeness} and is missing.`
    }
    const missing = checkWith('missing', absent.target)
    if (!missing) return
    missing.hint ??= `It is probably ${stray.path}, which has ${likeness} and is not listed.`
    if (missing.status === 'failed' || unlisted?.status === 'failed') return
    this.findings.warn({
      code: 'near-miss',
      message: `${name} was skipped as missing, but ${stray.path} has ${likeness} and was not checked.`,
      hint: 'If that is the file, give it the listed name.',
      ...(first && { file: first.file, line: first.entry.line })
    })
  }
}

/** Adds hints to rows that are judged already. It changes no row's verdict. */
export async function pairNearMisses(gaps: Gaps): Promise<void> {
  const { books, targets, hints, findings } = gaps
  const missing: Absent[] = []
  const unlisted: Side[] = []
  for (const target of targets) {
    const { path, kind, expected } = target
    if (kind === undefined) missing.push({ path, target, expected })
    else if (target.unlisted && kind === 'file' && !hasExpectations(target)) {
      unlisted.push({ path, target })
    }
  }
  if (missing.length + unlisted.length === 0) return
  const absent = new Set([...missing, ...(unlisted.length > 0 ? passedOver(gaps) : [])])
  const strays = new Set([...unlisted, ...(missing.length > 0 ? lyingNear(missing, gaps) : [])])
  const pairing = new Pairing(absent, strays, findings)
  const present = [
    ...targets.flatMap(({ kind, expected }) => (kind ? expected : [])),
    ...books.ledger.rows.flatMap((row) => (row.kind ? claimsOf(row) : []))
  ]
  await pairing.byContent(hints, new Set(present.map(({ entry }) => entry.digest)))
  pairing.byName()
}
