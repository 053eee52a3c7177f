/** Stage 3. Reads the files that the plan asks for, and gives each its row in the report. */
import type { FileRow } from '../../core/report.js'
import { isDigestMismatch } from '../../core/rows.js'
import { isContent, type Content } from '../../hashing/types.js'
import { checkInBatches } from '../../run/batches.js'
import { warnIfHollow } from '../../run/content.js'
import { loadInspector } from '../../run/inspect/load.js'
import type { Run } from '../../run/run.js'
import type { Evidence, RunFile } from '../evidence.js'
import type { DecidedItem, Expectations, Item } from '../plan/item.js'
import type { Plan } from '../plan/plan.js'
import { gapIn, type Conflict, type FailedFile, type ToExplain, type Gap } from './to-explain.js'
import { reportLeftOut } from './left-out.js'
import { FileReader, type ReadJob } from './read.js'
import { rowForDecided, rowForRead, withFallbacks, type Observed } from './row.js'
import { UncheckedDigests } from './unchecked-digests.js'

class Checker {
  readonly mismatches: FailedFile[] = []
  readonly gaps: Gap[] = []
  readonly conflicts: Conflict[] = []
  readonly unchecked = new UncheckedDigests()
  /** The content of each passed file that has a companion to be compared with it. */
  readonly contents = new Map<string, Content>()
  /** For each signature that was verified as part of a row, the path of that row's file. */
  readonly usedSignatures = new Map<string, string>()
  private readonly reader: FileReader

  constructor(
    private readonly run: Run,
    private readonly plan: Plan,
    private readonly evidence: Evidence,
    private readonly filesWithClaims: ReadonlySet<string>
  ) {
    this.reader = new FileReader(run, evidence)
  }

  /** Returns a row for each file, in the same order. */
  async rowsFor(files: readonly RunFile[]): Promise<FileRow[]> {
    const rows = new Array<FileRow>(files.length)
    await this.reader.readAll(this.jobsFor(files, rows), (job, observed) => {
      rows[job.position] = this.readRow(job, observed)
    })
    return rows
  }

  /** Yields the files that must be read, and puts the rows of all others into `rows`. */
  private *jobsFor(files: readonly RunFile[], rows: FileRow[]): Generator<ReadJob> {
    for (let position = 0; position < files.length; position++) {
      const item = this.plan.itemFor(files[position] as RunFile)
      if (item.kind === 'read') yield this.reader.jobFor(item, position)
      else rows[position] = this.decidedRow(item)
    }
  }

  private decidedRow(item: DecidedItem): FileRow {
    const row = rowForDecided(item)
    const { path, expected } = item
    if (row.checks.some(({ code }) => code === 'conflict')) {
      this.conflicts.push({ path, checks: row.checks, expected: expected.digests })
    }
    return this.noted(item, expected, row)
  }

  private readRow(job: ReadJob, observed: Observed): FileRow {
    const { findings } = this.run
    const { item, path } = job
    const { result, signature } = observed
    if (!isContent(result)) {
      if (item.ifAbsent && result.code === 'missing') return this.decidedRow(item.ifAbsent)
      return this.noted(item, item.expected, rowForRead(item, item.expected, observed))
    }

    const expected = withFallbacks(item.expected, result)
    const hasExtraDigests = expected !== item.expected || item.companionAlgorithms !== undefined
    const shown = hasExtraDigests
      ? { ...observed, result: this.reader.forReport(job, expected, result) }
      : observed
    const row = rowForRead(item, expected, shown)

    if (signature && 'signer' in signature) {
      const file = expected.signature?.file
      for (const warning of signature.warnings ?? []) findings.warn({ ...warning, file })
    }
    // The hint of a wrong digest already says that the file is hollow.
    if (result.hollow && !row.checks.some(isDigestMismatch)) {
      warnIfHollow(findings, path, result, this.rootOf(path))
    }
    if (row.status === 'failed') {
      this.mismatches.push({
        path,
        checks: row.checks,
        expected: expected.digests,
        content: result
      })
    } else if (row.status === 'passed' && this.filesWithClaims.size > 0) {
      if (this.filesWithClaims.has(path)) this.contents.set(path, result)
    }
    return this.noted(item, expected, row)
  }

  /** Returns the folder that `files` starts in or, without that input, the folder of the list. */
  private rootOf(path: string): string {
    const { selection, listed } = this.evidence
    return selection?.root ?? listed.fileAt(path)?.list.folder ?? '.'
  }

  /** Raises the item's warning, and keeps what later steps need to know about its row. */
  private noted(item: Item, expected: Expectations, row: FileRow): FileRow {
    if (item.warning) this.run.findings.warn(item.warning)
    this.unchecked.add(expected)
    if (expected.signature) this.usedSignatures.set(expected.signature.file, item.path)
    const gap = item.checks.length > 0 && gapIn(row, expected.digests)
    if (gap) this.gaps.push(gap)
    return row
  }
}

/** Returns the function that gives files their complete rows, attestations included. */
async function allChecks(
  checker: Checker,
  run: Run,
  { attestations }: Evidence
): Promise<(files: readonly RunFile[]) => Promise<FileRow[]>> {
  if (!attestations) return (files) => checker.rowsFor(files)
  const { Attester } = await import(/* webpackChunkName: "attestations" */ './attestation.js')
  const attester = new Attester(attestations, run)
  return async (files) => attester.completeAll(await checker.rowsFor(files))
}

export async function check(run: Run, plan: Plan, evidence: Evidence): Promise<ToExplain> {
  const { report, settings, findings } = run
  const { selection, companions } = evidence
  if (settings.shard) {
    report.shard = { ...settings.shard, filesInAllShards: plan.roles.files.length }
  }
  if (selection) reportLeftOut(plan.roles, selection)
  run.saving?.prepare(plan.files.flatMap(({ path, kind }) => (kind === 'file' ? path : [])))

  const filesWithClaims = new Set<string>()
  for (const { of, claims } of companions.values()) if (claims) filesWithClaims.add(of)
  if (settings.reuseSaved) {
    const { chooseReusedFiles } = await import(/* webpackChunkName: "saving" */ './reuse.js')
    await chooseReusedFiles(run, plan, async (trial, files) => {
      const checker = new Checker(trial, plan, evidence, filesWithClaims)
      return (await allChecks(checker, trial, evidence))(files)
    })
  }
  const checker = new Checker(run, plan, evidence, filesWithClaims)
  const shown = ({ path }: Pick<RunFile, 'path'>): string => selection?.displayPath(path) ?? path
  const inspector = await loadInspector(run, shown)
  const rowsFor = await allChecks(checker, run, evidence)
  await checkInBatches(run, [...plan.files], { shown }, async (files) => {
    const rows = await rowsFor(files)
    return inspector?.completeAll(rows) ?? rows
  })

  // These checks concern the run as a whole, and can only warn.
  checker.unchecked.warn(findings)
  if (companions.size + plan.roles.companions.length + checker.usedSignatures.size > 0) {
    const loaded = await import(/* webpackChunkName: "companions" */ './companions.js')
    await loaded.checkCompanions(run, plan, evidence, checker)
  }
  const { mismatches, conflicts, gaps } = checker
  if (!gaps.some(({ kind, check }) => kind === 'missing' && check.status === 'skipped')) {
    return { mismatches, conflicts, gaps }
  }
  const { checkNearMisses } = await import(/* webpackChunkName: "explain" */ './near-misses.js')
  return { mismatches, conflicts, gaps, nearMisses: await checkNearMisses(gaps, evidence, run) }
}
