/** Helpers for the small calls, which only reshape a report. */
import { resolve } from 'node:path'
import type { FileRow, Report } from '../core/report.js'
import { pathFrom } from '../files/paths.js'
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
  const key = (path: string): string => resolve(report.workingDirectory, path)
  const exact = new Map(report.files.map((row) => [key(row.path), row]))
  const composed = new Map(report.files.map((row) => [key(row.path).normalize(), row]))
  return (path) => {
    const wanted = key(pathFrom(report.workingDirectory, '.', path))
    return exact.get(wanted) ?? composed.get(wanted.normalize())
  }
}

export function asList<Item>(value: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? (value as Item[]) : [value as Item]
}
