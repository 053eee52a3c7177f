/** Constructors for the parts of a report. */
import { ALGORITHM_INFO } from './algorithms.js'
import type { Mode } from './choices.js'
import type { Check, Digests, FileRow, Finding, Report } from './report.js'

export function failed(name: string, finding: Finding & Partial<Check>): Check {
  return { name, status: 'failed', ...finding }
}

export function skipped(name: string, finding?: Finding): Check {
  return { name, status: 'skipped', ...finding }
}

export function passed(name: string): Check {
  return { name, status: 'passed' }
}

export function isDigestMismatch({ code, name }: Pick<Check, 'code' | 'name'>): boolean {
  return code === 'mismatch' && Object.hasOwn(ALGORITHM_INFO, name)
}

export function isFailed(item: { status: string }): boolean {
  return item.status === 'failed'
}

/**
 * Returns a file's row. It fails if any check failed, passes if at least one passed, and is
 * otherwise skipped.
 */
export function rowOf(
  path: string,
  checks: Check[],
  content?: { size: number; digests: Digests }
): FileRow {
  let status: FileRow['status'] = 'skipped'
  for (const check of checks) {
    if (check.status === 'failed') status = 'failed'
    else if (check.status === 'passed' && status === 'skipped') status = 'passed'
  }
  return content
    ? { path, status, size: content.size, digests: content.digests, checks }
    : { path, status, digests: {}, checks }
}

export function notRunRow(path: string): FileRow {
  const message = 'Not checked: fail-fast stopped the run.'
  return rowOf(path, [skipped('run', { code: 'not-run', message })])
}

export function emptyReport(mode: Mode | null, workingDirectory: string): Report {
  return {
    version: 1,
    mode,
    ok: false,
    workingDirectory,
    counts: { passed: 0, failed: 0, skipped: 0 },
    problems: [],
    files: [],
    written: [],
    leftOut: { companions: 0, own: 0 }
  }
}
