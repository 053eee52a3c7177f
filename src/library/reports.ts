/** Helpers for the single-purpose calls, such as `checkSha256`, which reshape a run's report. */
import { resolve } from 'node:path'
import type { FileRow, Report } from '../core/report.js'
import { pathFrom } from '../files/paths.js'
import { isSameEntry } from '../files/same-file.js'
import { explainingChecks, fileAndLine } from '../render/sentences.js'

/** The single-purpose calls take file names literally, never as globs. */
export const NAMES_ONLY = { plainNames: true }

export function rowMessages(row: FileRow, path = row.path): string[] {
  return row.status === 'failed'
    ? explainingChecks(row).map(({ message }) => `${path}: ${message}`)
    : []
}

export function errorMessages(report: Report): string[] {
  return report.problems
    .filter(({ severity }) => severity === 'error')
    .map((problem) => [fileAndLine(problem), problem.message].filter(Boolean).join(': '))
}

export function requirePassed(report: Report): void {
  if (report.ok) return
  throw new Error(
    [...errorMessages(report), ...report.files.flatMap((row) => rowMessages(row))].join('\n')
  )
}

/**
 * Returns a function that finds a row by its path. The path may be relative or absolute, in another
 * Unicode form or, if the file system ignores case, in another letter case.
 */
export function rowFinder(report: Report): (path: string) => FileRow | undefined {
  const root = report.workingDirectory
  const key = (path: string): string => resolve(root, pathFrom(root, '.', path))
  const exact = new Map(report.files.map((row) => [key(row.path), row]))
  const composed = new Map([...exact].map(([path, row]) => [path.normalize(), row]))
  const folded = new Map([...exact].map(([path, row]) => [path.normalize().toLowerCase(), row]))
  return (path) => {
    const wanted = key(path)
    const row = exact.get(wanted) ?? composed.get(wanted.normalize())
    const alike = row ? undefined : folded.get(wanted.normalize().toLowerCase())
    return alike && isSameEntry(key(alike.path), wanted) ? alike : row
  }
}

export function asList<Item>(value: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? (value as Item[]) : [value as Item]
}
