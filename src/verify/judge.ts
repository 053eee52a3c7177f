/** From the ledger's rows to the report's. */
import type { Algorithm } from '../core/algorithms.js'
import type { Code } from '../core/codes.js'
import { mapConcurrently } from '../core/concurrency.js'
import type { Check, Digests, FileRow } from '../core/report.js'
import { failed, rowOf } from '../core/rows.js'
import { settleTrials, Uncheckable } from './load/algorithms.js'
import { confirmUnlisted } from '../lists/at-url.js'
import type { BookedRow, Books } from './load/books.js'
import { addCheck, hasExpectations, type Target } from './load/target.js'
import type { Prehasher } from '../hashing/prehasher.js'
import { isContent, type Content, type HashResult } from '../hashing/types.js'
import { claimsOf } from '../resolve/ledger.js'
import type { SelectedFile } from '../select/selection.js'
import { compareContent, compareSize } from '../run/compare.js'
import { needsSha256, warnIfHollow } from '../run/content.js'
import type { Hints } from '../hints/hints.js'
import type { Run } from '../run/run.js'
import type { Companions } from './companions.js'
import type { FileSignatures } from './file-signatures.js'
import { Screen } from './screen.js'
import { TargetReader } from './target-reader.js'
import type { Trusting } from './trust.js'

const ATTESTED_AT_ONCE = 16
const NO_CHECKS: Check[] = []

/** A download can also fail for its length, or for the place that it is to be saved in. */
const CHECK_OF_FAULT: Partial<Record<Code, string>> = {
  mismatch: 'size',
  unwritable: 'saved',
  conflict: 'saved',
  'bad-name': 'saved'
}

function* ownersOf(targets: Target[]): Iterable<[digest: string, name: string]> {
  for (const { path, expected } of targets) {
    for (const { entry } of expected) yield [entry.digest, path]
  }
}

/** `file-size` never takes the place of a size that a `.meta` file states. */
function expectSize(target: Target, value: number): void {
  const stated = target.size
  if (stated && stated.value !== value) {
    addCheck(target, compareSize(stated.value, value, { file: stated.file, line: stated.line }))
  }
  target.size = { value }
}

export interface Means {
  trusting: Trusting
  hints: Hints
  headStart?: Prehasher
  companions?: Companions
  signatures?: FileSignatures
}

export class Judge {
  /** Those that were not judged in passing. Every missing or unlisted file is among them. */
  readonly targets: Target[] = []
  readonly uncheckable = new Uncheckable()
  private readonly screen: Screen
  private readonly reader: TargetReader

  constructor(
    private readonly run: Run,
    private readonly books: Books,
    private readonly means: Means
  ) {
    this.screen = new Screen(run, books, means.trusting.attester !== undefined)
    this.reader = new TargetReader(run, means.trusting)
    means.hints.know(() => this.listedOwners())
  }

  async rows(booked: BookedRow[]): Promise<FileRow[]> {
    const { run, books, means } = this
    const { headStart, companions, trusting } = means
    await headStart?.finish(booked.reduce((sum, row) => sum + Number(this.isEarly(row)), 0))
    const rows = new Array<FileRow>(booked.length)
    const [targets, places]: [Target[], number[]] = [[], []]
    for (let index = 0; index < booked.length; index++) {
      const target = books.targetOf(booked[index] as BookedRow)
      companions?.prepare(target)
      const row = headStart && this.fromHeadStart(booked[index] as BookedRow, target, headStart)
      if (row) rows[index] = row
      else places[targets.push(target) - 1] = index
      if (index % 4096 === 0 && run.pacer.shouldYield) await run.pacer.yieldToEventLoop()
    }
    const judged = await this.readAndJudge(targets)
    places.forEach((place, index) => (rows[place] = judged[index] as FileRow))
    const { attester } = trusting
    if (!attester) return rows
    const present = new Set(targets.flatMap(({ path, kind }) => (kind === 'file' ? path : [])))
    return mapConcurrently(rows, ATTESTED_AT_ONCE, run.pacer, async (row) =>
      present.has(row.path) || row.status === 'passed' ? attester.complete(row) : row
    )
  }

  private isEarly({ walked, entry, more }: BookedRow): boolean {
    return (
      entry !== undefined && !more && (walked as SelectedFile | undefined)?.prehashId !== undefined
    )
  }

  /** A large run's targets are made and dropped one by one, where the head start has passed them. */
  private fromHeadStart(
    booked: BookedRow,
    target: Target,
    headStart: Prehasher
  ): FileRow | undefined {
    const early = (booked.walked as SelectedFile | undefined)?.prehashId
    const [only] = target.expected
    if (early === undefined || !only || target.isDecided) {
      return undefined
    }
    const { algorithms } = this.reader.jobOf(target)
    const isEnough =
      algorithms.length === 1 &&
      algorithms[0] === headStart.algorithm &&
      (headStart.algorithm === 'sha256' || !needsSha256(this.run)) &&
      !this.run.settings.algorithm?.some((name) => name !== headStart.algorithm)
    if (!isEnough || target.uncheckable) return undefined
    const content = headStart.lookUp({ path: target.path, algorithms, prehashId: early })
    if (!content) return undefined
    const row = this.rowOf(target, content)
    if (row.status !== 'passed') return undefined
    this.means.companions?.note(target.path, content)
    return row
  }

  private async readAndJudge(targets: Target[]): Promise<FileRow[]> {
    const { run, books, screen, uncheckable } = this
    const { hints, companions } = this.means
    await books.complete?.(targets)
    await confirmUnlisted(targets, run)
    await this.means.signatures?.add(targets)
    if (books.lists.length === 0) hints.know(() => ownersOf(targets))
    const { fileSize } = run.settings
    for (const target of targets) {
      this.targets.push(target)
      uncheckable.judge(target)
      if (!target.isDecided) screen.decide(target)
      if (fileSize !== undefined && hasExpectations(target)) expectSize(target, fileSize)
    }
    const results = await this.reader.readAll(targets)

    const rows: FileRow[] = []
    for (const [index, target] of targets.entries()) {
      let result = results[index]
      const content = result && isContent(result) ? result : undefined
      // Only asking for a file at a URL shows that it is not there.
      if (run.tree.source.prober && result && !isContent(result) && result.code === 'missing') {
        screen.decideMissing(Object.assign(target, { kind: undefined }))
        result = undefined
      }
      const row = this.rowOf(target, content ? this.settle(target, content) : result)
      if (content) warnIfHollow(run.findings, target.path, content)
      if (content && row.status === 'passed') companions?.note(target.path, content)
      if (content && row.status === 'failed') {
        await hints.explain(row, target.expected, content)
        if (run.pacer.shouldYield) await run.pacer.yieldToEventLoop()
      }
      rows.push(row)
    }
    return rows
  }

  /** The content without the digests that were only tried, or taken for a companion. */
  private settle(target: Target, content: Content): Content {
    const { trials, aside = [] } = target
    if (!trials && aside.length === 0) return content
    const extra: Algorithm[] = [...this.reader.jobOf(target).algorithms]
    if (trials) {
      settleTrials(target, content)
      this.uncheckable.judge(target)
    }
    const shown = this.reader.algorithmsFor(target)
    const isShown = ([name]: [string, string]): boolean =>
      shown.includes(name as Algorithm) ||
      !extra.includes(name as Algorithm) ||
      (name === 'sha256' && this.run.tree.source.checkRecord !== undefined)
    const digests: Digests = Object.fromEntries(Object.entries(content.digests).filter(isShown))
    const { sha256 } = content.digests
    if (sha256) this.run.host.subjects?.sha256.set(this.run.disk.absolute(target.path), sha256)
    return { ...content, digests }
  }

  private *listedOwners(): Iterable<[digest: string, name: string]> {
    for (const row of this.books.ledger.rows) {
      for (const { entry } of claimsOf(row)) yield [entry.digest, row.path]
    }
    for (const { entries } of this.books.lists) {
      for (const { digest, name } of entries) if (name !== null) yield [digest, name]
    }
  }

  private rowOf(target: Target, result: HashResult | undefined): FileRow {
    const { path, size, notes, signer, identity } = target
    let checks = target.checks ?? NO_CHECKS
    let row: FileRow
    if (result && isContent(result)) {
      let compared = compareContent(target.expected, result)
      if (size) {
        compared = [
          compareSize(size.value, result.size, { file: size.file, line: size.line }),
          ...compared
        ]
      }
      checks = checks.length === 0 ? compared : inColumnOrder(checks, compared)
      const record = this.run.tree.source.checkRecord?.(path, result)
      if (record) checks = [...checks, record]
      row = rowOf(path, checks, result)
    } else if (result) {
      row = rowOf(path, [...checks, failed(CHECK_OF_FAULT[result.code] ?? 'readable', result)])
    } else {
      if (!target.isDecided) throw new Error(`${path} was not read.`)
      row = rowOf(path, [...checks])

      // A good signature on a sidecar proves nothing about a file that was not read.
      if (row.status === 'passed') row.status = 'skipped'
    }
    if (notes) row.notes = notes
    if (signer) row.signer = signer
    if (identity) row.identity = identity
    return row
  }
}

function inColumnOrder(decided: Check[], compared: Check[]): Check[] {
  const first = decided.filter(({ name }) => name === 'filename')
  const last = decided.filter(
    ({ name, status }) => name !== 'filename' && (name !== 'digest' || status === 'failed')
  )
  return [...first, ...compared, ...last]
}
