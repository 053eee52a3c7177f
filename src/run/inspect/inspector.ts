/** The input `inspect`: checks that files whose digests are right are also fit to ship. */
import { fileInput, withInput } from '../../archives/input.js'
import { isNamedLikeArchive, testFile } from '../../archives/test.js'
import { rethrowUnlessFailure } from '../../core/errors.js'
import type { Check, FileRow, InspectionInfo } from '../../core/report.js'
import { failed, isFailed, passed } from '../../core/rows.js'
import type { Run } from '../run.js'
import { Duplicates, type InspectedFile } from './duplicates.js'

export class Inspector {
  private readonly info: InspectionInfo
  private readonly duplicates = new Duplicates((path) => this.startOf(path))

  constructor(
    private readonly run: Run,
    private readonly shown: (file: { path: string }) => string
  ) {
    // The input `archive` has been read to its end by now.
    this.info = run.report.inspection = { tested: run.report.archives?.length ?? 0, notTested: [] }
  }

  /** Returns the rows with their further checks. A row that has not passed stays as it is. */
  async completeAll(rows: readonly FileRow[]): Promise<FileRow[]> {
    const completed: FileRow[] = []
    for (const row of rows) {
      const { path, status, size, digests } = row
      const hasPassed = status === 'passed' && size !== undefined
      const checks = hasPassed
        ? await this.inspect({ path, shown: this.shown(row), content: { size, digests } })
        : []
      const newStatus = checks.some(isFailed) ? 'failed' : status
      completed.push(
        checks[0] ? { ...row, status: newStatus, checks: [...row.checks, ...checks] } : row
      )
    }
    return completed
  }

  private get isLocal(): boolean {
    return this.run.tree === this.run.localTree
  }

  private async inspect(file: InspectedFile): Promise<Check[]> {
    const { disk, findings, pacer, tree } = this.run
    const { path, shown } = file
    if (pacer.shouldYield) await pacer.yieldToEventLoop()
    const duplicate = await this.duplicates.add(file)
    if (duplicate) findings.warn(duplicate)
    if (!this.isLocal) {
      const message = `Only local files are tested, and this one is ${tree.source.where}.`
      if (isNamedLikeArchive(path)) this.info.notTested.push({ path: shown, message })
      return []
    }
    const result = await testFile(fileInput(disk.absolute(path)), path, { pacer })
    if (result.status === 'not-tested') {
      this.info.notTested.push({ path: shown, message: result.reason })
    }
    if (result.status !== 'passed' && result.status !== 'failed') return []
    this.info.tested++
    return [result.status === 'failed' ? failed('archive', result.finding) : passed('archive')]
  }

  private async startOf(path: string): Promise<string> {
    if (!this.isLocal) return ''
    const input = fileInput(this.run.disk.absolute(path))
    const start = await withInput(input, (opened) => opened.read(0, 4)).catch(rethrowUnlessFailure)
    return start?.toString('latin1') ?? ''
  }
}
