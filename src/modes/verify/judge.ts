/** From targets to rows. */
import type { Code } from '../../core/codes.js'
import type { Check, FileRow } from '../../core/report.js'
import { failed, rowOf } from '../../core/rows.js'
import type { DigestOwners, Expectations } from '../../expect/expectations.js'
import type { Target } from '../../expect/target.js'
import { HeadStart } from '../../hashing/head-start.js'
import { isContent, type HashResult } from '../../hashing/types.js'
import { compareContent, compareSize } from '../judging/compare.js'
import { Hints } from '../judging/hints.js'
import type { Run } from '../run.js'
import { Screen } from './screen.js'
import { TargetReader } from './target-reader.js'
import type { Trusting } from './trust.js'

const NO_CHECKS: Check[] = []

/** A download can also fail for its length, or for the place that it is to be saved in. */
const CHECK_OF_FAULT: Partial<Record<Code, string>> = {
  mismatch: 'size',
  unwritable: 'saved',
  conflict: 'saved',
  'bad-name': 'saved'
}

function* ownersOf(targets: Target[]): DigestOwners {
  for (const { path, expected } of targets) {
    for (const { entry } of expected) yield [entry.digest, path]
  }
}

export class Judge {
  private readonly screen: Screen
  private readonly reader: TargetReader

  constructor(
    private readonly run: Run,
    private readonly expectations: Expectations,
    private readonly trusting: Trusting,
    private readonly hints: Hints,
    headStart?: HeadStart
  ) {
    this.screen = new Screen(run, expectations, trusting.attester !== undefined)
    this.reader = new TargetReader(run, trusting, headStart)
    hints.know(() => expectations.listedOwners())
  }

  async rows(targets: Target[]): Promise<FileRow[]> {
    const { run, expectations, screen } = this
    const { attester } = this.trusting
    await expectations.complete(targets)
    if (expectations.hasNameless) this.hints.know(() => ownersOf(targets))
    for (const target of targets) if (!target.isDecided) screen.decide(target)
    const nextResult = await this.reader.readAll(targets)

    const rows: FileRow[] = []
    for (const target of targets) {
      const result = target.isDecided ? undefined : nextResult(target)
      // Only asking for a file at a URL shows that it is not there.
      const isAbsent =
        run.tree.source.unlisted && result && !isContent(result) && result.code === 'missing'
      if (isAbsent) screen.decideMissing(Object.assign(target, { kind: undefined }))
      const row = this.rowOf(target, isAbsent ? undefined : result)
      if (row.status === 'failed' && result && isContent(result)) {
        await this.hints.explain(row, target.expected, result)
        if (run.pacer.due) await run.pacer.rest()
      }
      rows.push(attester && target.kind === 'file' ? await attester.complete(row) : row)
    }
    return rows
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
  const last = decided.filter(({ name }) => name !== 'filename' && name !== 'digest')
  return [...first, ...compared, ...last]
}
