/** Helpers for the small calls, which only reshape a report. */
import { resolve } from 'node:path'
import type { FileRow, Report } from '../core/report.js'
import { pathFrom } from '../files/paths.js'
import { isSameEntry } from '../files/same-file.js'
import { explainingChecks, fileAndLine } from '../render/sentences.js'

/** The small calls take names, never globs. */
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

/** Looks a row up by any spelling of its path. */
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
