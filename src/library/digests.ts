/** The library's calls that check or print digests. */
import { basename, isAbsolute } from 'node:path'
import { execute } from '../engine/run.js'
import { readDigest } from '../formats/digest.js'
import { gnuLine } from '../formats/write.js'
import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import type { AbsolutePaths, Checksums } from '../options/types.js'
import type { Check, FileRow } from '../core/report.js'
import {
  asList,
  errorMessages,
  NAMES_ONLY,
  requirePassed,
  rowFinder,
  rowMessages
} from './reports.js'

export interface CheckSha256Options {
  /** By name, or in the order of `files`. Without it, each file's sidecar is read. */
  checksums?: Checksums
  files?: string | readonly string[]
  /** The result for a missing file or sidecar: null (the default) or false. True throws instead. */
  error?: boolean | null
  ext?: string
}

/**
 * Returns the digest, or all zeros if the text is not a valid digest. A malformed digest then fails
 * only its own file, whereas the engine would reject the whole list.
 */
function digestOrZeros(digest: string | null, algorithm: Algorithm): string | null {
  const isMalformed =
    typeof digest === 'string' && typeof readDigest(digest.trim(), algorithm) === 'string'
  return isMalformed ? '0'.repeat(ALGORITHM_INFO[algorithm].digits) : digest
}

function normalizeChecksums(
  checksums: Checksums | undefined
): string | (string | null)[] | Map<string, string | null> | undefined {
  if (typeof checksums !== 'object' || checksums === null) return checksums ?? undefined
  if (Array.isArray(checksums)) {
    return checksums.map((digest: string | null) => digestOrZeros(digest, 'sha256'))
  }
  const pairs =
    Symbol.iterator in checksums
      ? [...(checksums as Map<string, string>)]
      : Object.entries(checksums)
  return new Map(pairs.map(([name, digest]) => [name, digestOrZeros(digest, 'sha256')]))
}

/**
 * Returns, for each file, whether it has its expected SHA-256 digest, or null if it was not
 * checked.
 */
export async function checkSha256(
  options: CheckSha256Options
): Promise<Record<string, boolean | null>> {
  const { error = null, ext = '.sha256' } = options
  const checksums = normalizeChecksums(options.checksums)
  const names = checksums instanceof Map ? [...checksums.keys()] : undefined
  const files = options.files === undefined ? names : asList(options.files)
  const source = checksums === undefined ? { ext } : { checksums }
  const report = await execute(
    { ...source, files, algorithm: 'sha256', absolutePaths: 'silent' },
    NAMES_ONLY
  )
  const errors = errorMessages(report)
  if (errors.length > 0) throw new Error(errors.join('\n'))

  const rowOf = rowFinder(report)
  const verdict = (path: string): boolean | null => {
    const row = rowOf(path)
    if (!row || row.status === 'skipped') return null
    if (!row.checks.some(({ code }) => code === 'missing' || code === 'unlisted')) {
      return row.status === 'passed'
    }
    if (error) throw new Error(rowMessages(row, path).join('\n'))
    return error
  }
  const paths = files ?? report.files.map(({ path }) => path)
  return Object.fromEntries(paths.map((path) => [path, verdict(path)]))
}

export interface FileCheckOptions {
  /** In the order of `paths`; null skips one. */
  md5sums?: string | readonly (string | null)[]
  absolutePaths?: AbsolutePaths
  /** Throw if anything fails. */
  stop?: boolean
}

/** Null stands for a check that does not apply. */
export interface FileCheckRow {
  path: string
  /** Whether the path is absolute. */
  absolutePath: boolean
  accessible: boolean
  caseMatch: boolean | null
  currentMd5sum: string | null
  expectedMd5sum: string | null
  md5check: boolean | null
}

export interface FileCheckResult {
  ok: boolean
  warnings: string[]
  checks: FileCheckRow[]
}

/** Returns whether the named check passed, or null if it did not run. */
function outcome(row: FileRow | undefined, name: string): boolean | null {
  const status: Check['status'] =
    row?.checks.find((check) => check.name === name)?.status ?? 'skipped'
  return status === 'skipped' ? null : status === 'passed'
}

/** Returns, for each path, whether it is readable, has the letter case on disk, and has its MD5. */
export async function fileCheck(
  paths: string | readonly string[],
  options: FileCheckOptions = {}
): Promise<FileCheckResult> {
  const { absolutePaths = 'warn', stop = false } = options
  const files = asList(paths)
  const md5sums = options.md5sums === undefined ? undefined : asList<string | null>(options.md5sums)
  const report = await execute(
    {
      mode: 'check',
      expect: 'path',
      algorithm: 'md5',
      files,
      checksums: md5sums?.map((digest) => digestOrZeros(digest, 'md5')),
      absolutePaths
    },
    NAMES_ONLY
  )
  if (stop) requirePassed(report)
  const rowOf = rowFinder(report)
  const checks = files.map((path, index): FileCheckRow => {
    const row = rowOf(path)
    const expectedMd5sum = md5sums?.[index] ?? null
    return {
      path,
      absolutePath: isAbsolute(path),
      accessible: outcome(row, 'accessible') ?? false,
      caseMatch: outcome(row, 'case-match'),
      currentMd5sum: row?.digests.md5 ?? null,
      expectedMd5sum,
      md5check: expectedMd5sum === null ? null : outcome(row, 'md5')
    }
  })
  const warnings = [
    ...report.problems.map(({ file, message }) => (file ? `${file}: ${message}` : message)),
    ...report.files.flatMap((row) => rowMessages(row))
  ]
  return { ok: report.ok, warnings, checks }
}

/** Returns `<md5>  <base name>`, as md5sum prints it in the file's folder, without the line end. */
export async function emd5sum(path: string): Promise<string> {
  const options = { mode: 'check', files: [path], algorithm: 'md5', absolutePaths: 'silent' }
  const report = await execute(options, NAMES_ONLY)
  requirePassed(report)
  return gnuLine(report.files[0]?.digests.md5 as string, basename(path)).slice(0, -1)
}

/** Whether the file matches `<path>.md5`, whatever name that sidecar contains. */
export async function emd5sumCheck(path: string): Promise<boolean> {
  return (await execute({ files: [path], ext: '.md5', algorithm: 'md5' }, NAMES_ONLY)).ok
}
