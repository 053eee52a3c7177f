/** The Action's outputs. `action.yml` and the reference are generated from `OUTPUTS`. */
import { algorithmNamed, type Algorithm } from '../core/algorithms.js'
import { baseOf, containsPath, pathFrom } from '../files/paths.js'
import { absoluteOf, withoutDrive } from '../files/roots.js'
import { gnuLine } from '../formats/write.js'
import type { Settings } from '../options/inputs.js'
import { mainDigest } from '../render/sentences.js'
import { UNPRINTABLE } from '../render/escape.js'
import type { FileRow, Report } from '../core/report.js'

export const OUTPUTS = {
  ok: 'Whether the run passed, as true or false. It is set on every run, even after a usage error.',
  passed: 'The number of files that passed.',
  failed: 'The number of files that failed.',
  skipped: 'The number of files that were skipped.',
  results: 'A JSON object that maps each path to true (passed), false (failed) or null (skipped).',
  report: 'The path of the JSON report, which lists every file however many there are.',
  digest:
    'The checksum of the file in hex, if the run had exactly one file. It is the SHA-256 if the run computed that.',
  digests:
    'A JSON object that maps the path of each file that passed to its checksum, in the run’s first algorithm. With names: base-name, the keys have no folders. It is empty unless the run passed.',
  checksums:
    'The SHA-256 of each file that passed, in lines as sha256sum prints them, for actions/attest or a later job. It is empty unless the run passed.',
  'base64-subjects':
    'The output checksums encoded in base64, which is what the SLSA generator takes.',
  written:
    'The paths of the files that sumgate wrote, one on each line, relative to the workspace.',
  tag: 'The tag of the release that sumgate used. With release: latest, it tells you which release that was.'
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
 * Returns a function that gives a file's name in `digests` and `checksums`. Under `base-name`, two
 * files of one name keep their paths, so that neither digest can be taken for the other.
 */
function namerFor(rows: readonly FileRow[], names: Settings['names']): (row: FileRow) => string {
  if (names !== 'base-name') return ({ path }) => path
  const counts = new Map<string, number>()
  for (const { path } of rows) counts.set(baseOf(path), (counts.get(baseOf(path)) ?? 0) + 1)
  return ({ path }) => (counts.get(baseOf(path)) === 1 ? baseOf(path) : path)
}

/**
 * Returns the algorithm of `digests`: the first in the input `algorithm`, or else the first that
 * the first file was checked with. If some file lacks that one, all files use SHA-256.
 */
function firstAlgorithm(rows: readonly FileRow[], chosen: Settings['algorithm']): Algorithm {
  const checked = rows[0]?.checks.flatMap(({ name }) => algorithmNamed(name) ?? []) ?? []
  const [first] = chosen ?? checked
  return first && rows.every(({ digests }) => digests[first]) ? first : 'sha256'
}

/**
 * Returns the value of each output, and the names of those that were left empty for their length.
 * `extraSha256` has the digests of files that were checked with other algorithms than SHA-256.
 * `settings` matter only if the run passed.
 */
export function buildOutputs(
  report: Report,
  reportPath: string,
  extraSha256: ReadonlyMap<string, string>,
  settings?: Pick<Settings, 'names' | 'algorithm'>
): { values: Record<OutputName, string>; tooLong: OutputName[] } {
  const { files, counts, ok } = report
  const result = (row: FileRow): string =>
    `,${JSON.stringify(row.path)}:${row.status === 'skipped' ? null : row.status === 'passed'}`
  const sha256At = new Map([...extraSha256].map(([path, digest]) => [absoluteOf(path), digest]))
  const subjects = ok
    ? files.filter((row) => row.status === 'passed' && row.size !== undefined)
    : []
  const nameOf = namerFor(subjects, settings?.names ?? 'auto')
  // The run computes an extra SHA-256 only for as many files as an output can hold.
  const joinDigests = (
    algorithm: Algorithm,
    part: (digest: string, name: string) => string
  ): string | undefined => {
    const digestOf = ({ digests, path }: FileRow): string | undefined =>
      digests[algorithm] ?? sha256At.get(absoluteOf(report.workingDirectory, path))
    if (!subjects.every(digestOf)) return undefined
    return joinWithinLimit(subjects, (row) => part(digestOf(row) as string, nameOf(row)))
  }
  const results = joinWithinLimit(files, result)
  const checksums = joinDigests('sha256', gnuLine)
  const members = joinDigests(
    firstAlgorithm(subjects, settings?.algorithm),
    (digest, name) => `,${JSON.stringify(name)}:"${digest}"`
  )
  const digests = members === undefined ? undefined : `{${members.slice(1)}}`
  const [only] = files.length === 1 ? files : []
  const built: Record<OutputName, string | undefined> = {
    ok: String(ok),
    passed: String(counts.passed),
    failed: String(counts.failed),
    skipped: String(counts.skipped),
    results: results === undefined ? undefined : `{${results.slice(1)}}`,
    report: reportPath,
    digest: (only && mainDigest(only)) ?? '',
    digests: ok ? digests : '',
    checksums,
    'base64-subjects': checksums && Buffer.from(checksums).toString('base64'),
    written: joinWithinLimit(report.written, (path) => writtenLine(report, path))?.slice(0, -1),
    tag: report.release?.tag ?? ''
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
