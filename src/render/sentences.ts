/** The wording that the job summary, the log and the terminal share. Callers must escape it. */
import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import { count, number, someOf } from '../core/message-parts.js'
import type { Check, ChecksumFileInfo, FileRow, Finding, Reading, Report } from '../core/report.js'
import { describeIdentities } from './identities.js'

/** The titles of those checks whose names do not make a good title by themselves. */
const TITLES: Record<string, string> = {
  'absolute-path': 'Relative',
  'case-match': 'Case',
  'github-record': 'GitHub record',
  filename: 'Name',
  dir: 'Directory',
  'not-dir': 'Not directory',
  checkParam_file: 'Name',
  checkParam_repo: 'Store',
  checkParam_entry: 'Entry',
  checkParam_asFile: 'As file',
  checkParam_writeGroup: 'Group',
  checkParam_checksumFunc: 'Algorithm',
  checkParam_onExists: 'On exists',
  checkParam_duplicateOk: 'Duplicate OK',
  checkValidSource: 'Source',
  makeTargetDir: 'Folder',
  doCopy: 'Copy',
  checkCopyTarget: 'Read back',
  checkTarget: 'Target',
  checkExists: 'Name free',
  createLink: 'Link',
  unexpectedError: 'No error'
}

export function checkTitle(name: string): string {
  if (Object.hasOwn(ALGORITHM_INFO, name)) return ALGORITHM_INFO[name as Algorithm].title
  return TITLES[name] ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ')
}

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

const PATH_STRATEGIES: Record<Reading, string> = {
  'checksum-folder': 'names read from its own folder',
  'working-directory': 'names read from the working directory',
  'without-shared-folders': 'names read without the folders that they share',
  'base-name': 'names matched by base name',
  'no-names': 'without names'
}

const ORIGINS: Partial<Record<ChecksumFileInfo['origin'], string>> = {
  release: ' from the release',
  url: ' from the URL',
  'working-directory': ' from the working directory'
}

function describeList(list: ChecksumFileInfo, { release, url }: Report): string {
  const { path, origin, entries, notSelected, reading, signature } = list
  const isRemote = (release ?? url) !== undefined
  const from = isRemote && !path.includes('://') ? (ORIGINS[origin] ?? '') : ''
  const isPlain = reading === 'checksum-folder' && isRemote
  const parts = [
    count(entries, 'entry', 'entries'),
    notSelected > 0 && `${number(notSelected)} not selected by files`,
    reading && !isPlain && PATH_STRATEGIES[reading],
    signature && (signature.signer ? `signed by ${signature.signer}` : 'signature not checked'),
    signature?.comment && `with the trusted comment “${signature.comment}”`
  ]
  return `${origin === 'inline' ? 'Inline checksums' : path}${from}: ${parts.filter(Boolean).join(', ')}.`
}

const MAX_LISTS = 5

/** Returns sentences about the run: its source, checksum files, signers, and what it wrote. */
export function describeRun(report: Report): string[] {
  const { release, url, shard, leftOut, written, ownFiles = [], checksumFiles: lists = [] } = report
  const uploads = release?.uploads.map(({ name, action }) => `${name} (${action})`) ?? []
  const omitted = [
    leftOut.companions > 0 && count(leftOut.companions, 'companion file'),
    leftOut.own > 0 &&
      `${count(leftOut.own, 'file')} of this run's own (${someOf(ownFiles, leftOut.own)})`
  ].filter(Boolean)
  return [
    release && `${release.draft ? 'Draft' : 'Release'} ${release.tag} of ${release.repository}.`,
    url &&
      (url.endsWith('/')
        ? `Files below ${url}. A URL cannot be listed, so extra files could not be seen.`
        : `The file at ${url}.`),
    shard &&
      `Shard ${shard.index} of ${shard.count}: ${number(report.files.length)} of ${count(shard.filesInAllShards, 'file')}.`,
    ...lists.slice(0, MAX_LISTS).map((list) => describeList(list, report)),
    lists.length > MAX_LISTS && `${count(lists.length - MAX_LISTS, 'more checksum file')}.`,

    ...describeIdentities(report),
    written.length > 0 && `${report.mode === 'verify' ? 'Saved' : 'Wrote'} ${someOf(written)}.`,

    uploads.length > 0 && `On the release: ${someOf(uploads)}.`,
    omitted.length > 0 && `Left out: ${omitted.join(' and ')}.`,
    `Working directory: ${report.workingDirectory}`
  ].filter((fact) => typeof fact === 'string')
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
