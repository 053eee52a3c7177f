/** The wording that the job summary, the log and the terminal share. Callers must escape it. */
import { count, number } from '../core/message-parts.js'
import type { Check, FileRow, Finding, Report } from '../core/report.js'

export function verdict({ mode, ok }: Report): string {
  return `sumgate${mode ? ` ${mode}` : ''} ${ok ? 'passed' : 'failed'}`
}

/** Returns the counts, as in `3 passed, 1 failed, 0 skipped, 2 warnings`. */
export function describeCounts({ counts, problems }: Report): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length
  const warnings = problems.length - errors
  return [
    `${number(counts.passed)} passed`,
    `${number(counts.failed)} failed`,
    `${number(counts.skipped)} skipped`,
    ...(errors > 0 ? [count(errors, 'error')] : []),
    ...(warnings > 0 ? [count(warnings, 'warning')] : [])
  ].join(', ')
}

export function fileAndLine({ file, line }: Partial<Finding>): string | undefined {
  return file === undefined || line === undefined ? file : `${file}, line ${line}`
}

/** Returns the one digest to show for a file: SHA-256 if it has one, otherwise the first. */
export function mainDigest({ digests }: FileRow): string | undefined {
  return digests.sha256 ?? Object.values(digests)[0]
}

/**
 * Returns the checks that explain a row: the failed ones if it failed, otherwise the skipped ones.
 */
export function explainingChecks(row: FileRow): Check[] {
  const status = row.status === 'failed' ? 'failed' : 'skipped'
  return row.checks.filter((check) => check.status === status && check.message)
}

/** Like `explainingChecks`, but a file that cannot be read says so once, and not for each digest. */
export function distinctChecks(row: FileRow): Check[] {
  return explainingChecks(row).filter(
    (check, index, all) =>
      all.findIndex(({ message, file }) => message === check.message && file === check.file) ===
      index
  )
}

/** Returns the file in the store that a row's file was copied to, or that its link points to. */
export function storedAs({ status, target, checks }: FileRow): string | undefined {
  const isLinkSkipped = checks.some((one) => one.name === 'createLink' && one.status === 'skipped')
  return status === 'passed' && !isLinkSkipped ? target : undefined
}

/** Returns the first `max` rows with this status, without looking at the rows after them. */
export function firstRows(report: Report, status: FileRow['status'], max: number): FileRow[] {
  const rows: FileRow[] = []
  const wanted = Math.min(max, report.counts[status])
  for (const row of report.files) {
    if (rows.length >= wanted) break
    if (row.status === status) rows.push(row)
  }
  return rows
}
