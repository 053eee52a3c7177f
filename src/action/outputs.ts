/** The Action's outputs. `action.yml` and the reference are generated from `OUTPUTS`. */
import { containsPath, pathFrom } from '../files/paths.js'
import { absoluteOf, withoutDrive } from '../files/roots.js'
import { gnuLine } from '../formats/write.js'
import { mainDigest } from '../render/sentences.js'
import { UNPRINTABLE } from '../render/escape.js'
import type { FileRow, Report } from '../core/report.js'

export const OUTPUTS = {
  ok: 'true or false. Set on every run, a usage error too.',
  passed: 'How many files passed.',
  failed: 'How many files failed.',
  skipped: 'How many files were skipped.',
  results: 'A JSON object from each path to true, false or null (skipped).',
  report: 'The path of the JSON report, which is always complete.',
  digest: 'The hex digest, SHA-256 where there is one, when there is exactly one file.',
  checksums:
    'SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.',
  'base64-subjects': 'The same lines in base64, for the SLSA generator.',
  written: 'The paths of the files written, from the workspace, one a line.'
}

export type OutputName = keyof typeof OUTPUTS

export const OUTPUT_LIMIT_BYTES = 100_000
/** The most files that can fit in the output `checksums`, even if every name has one letter. */
export const MAX_SUBJECTS = Math.floor(OUTPUT_LIMIT_BYTES / gnuLine('0'.repeat(64), 'a').length)

/** Returns the parts joined, or undefined as soon as they are too long for an output. */
function joinWithinLimit<Item>(
  items: readonly Item[],
  part: (item: Item) => string
): string | undefined {
  let joined = ''
  for (const item of items) {
    joined += part(item)
    // One extra character is allowed, because some callers remove a separator afterwards.
    if (joined.length > OUTPUT_LIMIT_BYTES + 1) return undefined
  }
  return joined
}

/** Returns a path relative to the workspace, or an absolute one if it lies outside. */
export function fromWorkspace(report: Report, path: string): string {
  const absolute = absoluteOf(report.workingDirectory, withoutDrive(path))
  const workspace = process.cwd()
  return containsPath(workspace, absolute) ? pathFrom(workspace, '.', absolute) : absolute
}

/**
 * Returns a line of the output `written`. upload-artifact reads each line as a glob, so a line
 * break in a name becomes `?`, and a name such as `!a` gets `./` so that it excludes nothing.
 */
function writtenLine(report: Report, path: string): string {
  const line = fromWorkspace(report, path).replace(UNPRINTABLE, '?')
  return /^[!#~\s]/.test(line) ? `./${line}\n` : `${line}\n`
}

/**
 * Returns the value of each output, and the names of those that were left empty for their length.
 * `extraSha256` has the digests of files that were checked with other algorithms than SHA-256.
 */
export function buildOutputs(
  report: Report,
  reportPath: string,
  extraSha256: ReadonlyMap<string, string>
): { values: Record<OutputName, string>; tooLong: OutputName[] } {
  const { files, counts, ok } = report
  const result = (row: FileRow): string =>
    `,${JSON.stringify(row.path)}:${row.status === 'skipped' ? null : row.status === 'passed'}`
  const sha256At = new Map([...extraSha256].map(([path, digest]) => [absoluteOf(path), digest]))
  let hasAllSubjects = true
  const subject = (row: FileRow): string => {
    if (row.status !== 'passed' || row.size === undefined) return ''
    const sha256 = row.digests.sha256 ?? sha256At.get(absoluteOf(report.workingDirectory, row.path))
    hasAllSubjects &&= sha256 !== undefined
    return gnuLine(sha256 ?? '', row.path)
  }
  const results = joinWithinLimit(files, result)
  const lines = ok ? joinWithinLimit(files, subject) : ''
  const checksums = hasAllSubjects ? lines : undefined
  const [only] = files.length === 1 ? files : []
  const built: Record<OutputName, string | undefined> = {
    ok: String(ok),
    passed: String(counts.passed),
    failed: String(counts.failed),
    skipped: String(counts.skipped),
    results: results === undefined ? undefined : `{${results.slice(1)}}`,
    report: reportPath,
    digest: (only && mainDigest(only)) ?? '',
    checksums,
    'base64-subjects': checksums && Buffer.from(checksums).toString('base64'),
    written: joinWithinLimit(report.written, (path) => writtenLine(report, path))?.slice(0, -1)
  }
  const names = Object.keys(built) as OutputName[]
  const tooLong = names.filter((name) => {
    const value = built[name]
    return value === undefined || Buffer.byteLength(value) > OUTPUT_LIMIT_BYTES
  })
  const values = Object.fromEntries(
    names.map((name) => [name, tooLong.includes(name) ? '' : built[name]])
  )
  return { values: values as Record<OutputName, string>, tooLong }
}
