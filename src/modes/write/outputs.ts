/** What generate and metadata share: writing the output, and uploading it. */
import { mapConcurrently } from '../../core/concurrency.js'
import { findingOf } from '../../core/errors.js'
import { SIDECAR_LIMIT } from '../../core/limits.js'
import type { Check, FileRow } from '../../core/report.js'
import { failed, isFailed, passed } from '../../core/rows.js'
import { BUNDLE_SUFFIXES, SIGNATURE_SUFFIXES } from '../../detect/suffixes.js'
import { allowManyFlushes, writesAtOnce } from '../../files/flushes.js'
import { baseOf, composed, folderOf, sortByPath } from '../../files/paths.js'
import type { Selection } from '../../select/selection.js'
import type { Replacement } from '../../sources/sniff.js'
import type { Listing } from '../../sources/source.js'
import { hasFailed, type Run } from '../../run/run.js'
import { checkOverwrite } from './overwrite-guard.js'
import type { SignatureFile } from './stale-signatures.js'

export interface Output extends Replacement {
  path: string
  shown: string
  data: string | Buffer
}

/**
 * Returns what earlier runs wrote under this name: first on the release if uploading, then on disk.
 */
export async function previousOutputs(
  run: Run,
  path: string,
  limit = SIDECAR_LIMIT
): Promise<Buffer[]> {
  const { tree, localTree, settings } = run
  const places = [
    ...(settings.upload ? [{ tree, path: tree.pathForLocalFile(path) }] : []),
    { tree: localTree, path }
  ]
  const previous: Buffer[] = []
  for (const place of places) {
    const found = place.tree.findAsOpened(place.path)
    if (found?.kind !== 'file') continue
    const data = await place.tree.source.read(found.path, limit).catch(findingOf)
    if (Buffer.isBuffer(data)) previous.push(data)
  }
  return previous
}

const ALL_SIGNATURE_SUFFIXES = [
  ...SIGNATURE_SUFFIXES,
  ...BUNDLE_SUFFIXES,
  '.cosign.bundle',
  '.sig.bundle'
]
const signedNames = new WeakMap<Listing, Set<string>>()

/**
 * Whether the folder has a file that is named like a signature of `path`. The answer comes from the
 * cached listing, so thousands of sidecars cause no further disk access.
 */
function mayBeSigned({ localTree }: Run, path: string): boolean {
  const listing = localTree.list(folderOf(path))
  if (!(listing instanceof Map)) return false
  let signed = signedNames.get(listing)
  if (!signed) {
    signedNames.set(listing, (signed = new Set()))
    for (const name of listing.keys()) {
      for (const suffix of ALL_SIGNATURE_SUFFIXES) {
        if (name.endsWith(suffix)) signed.add(composed(name.slice(0, -suffix.length)).toLowerCase())
      }
    }
  }
  return signed.size > 0 && signed.has(composed(baseOf(path)).toLowerCase())
}

/**
 * Returns the files named like a signature of `path`, on disk and on the release that it goes to.
 */
function signaturesBeside(run: Run, path: string): SignatureFile[] {
  const { localTree, settings } = run
  const trees = [
    ...(mayBeSigned(run, path) ? [localTree] : []),
    ...(settings.upload ? [run.tree] : [])
  ]
  return trees.flatMap((tree) =>
    ALL_SIGNATURE_SUFFIXES.flatMap((suffix) => {
      const signed = tree.pathForLocalFile(path)
      const found = tree.findAsOpened(signed + suffix)
      return found?.kind === 'file' ? { tree, path: found.path, signed, suffix } : []
    })
  )
}

async function* oneChunk(data: Buffer): AsyncGenerator<Uint8Array> {
  yield data
}

/**
 * Writes outputs that belong together, such as a list and its signature, and warns of older
 * signatures that no longer match. If the front end prints instead, nothing is written.
 */
export async function writeOutputs(
  run: Run,
  selection: Selection,
  outputs: Output[]
): Promise<void> {
  const { host, writer, disk, report } = run
  if (host.print) return host.print(outputs.map(({ data }) => data).join(''))
  for (const output of outputs) await checkOverwrite(run, output, selection)
  const warnings: (() => void)[] = []
  for (const output of outputs) {
    const isRenewed = (suffix: string): boolean =>
      outputs.some(({ path }) => path === output.path + suffix)
    const signatures = signaturesBeside(run, output.path).filter(({ suffix }) => !isRenewed(suffix))
    if (signatures.length === 0) continue
    const loaded = await import(/* webpackChunkName: "stale-signatures" */ './stale-signatures.js')
    warnings.push(await loaded.findStaleSignatures(run, output, signatures))
  }
  await writer.write(
    outputs.map(({ path, shown, data }) => ({
      path: disk.absolute(path),
      shown,
      data: typeof data === 'string' ? data : oneChunk(data)
    }))
  )
  for (const warn of warnings) warn()
  report.written.push(...outputs.map(({ shown }) => shown))
}

/**
 * Calls `write` for each row that has passed so far, as many at once as suits the disk. Returns the
 * rows with the check `written`, which fails if `write` throws a `Failure`.
 */
export function writeForEach(
  { host, pacer, meter }: Run,
  rows: readonly FileRow[],
  write: (row: FileRow) => Promise<void>
): Promise<FileRow[]> {
  if (host.ownsProcess) allowManyFlushes(rows.length)
  meter.phase = 'writing'
  meter.files = Math.max(0, meter.files - rows.length)
  // Printed text must come out in the order of the rows.
  return mapConcurrently(rows, host.print ? 1 : writesAtOnce(rows.length), pacer, async (row) => {
    try {
      if (row.status !== 'passed') return row
      await write(row)
      return host.print ? row : withCheck(row, passed('written'))
    } catch (error) {
      return withCheck(row, failed('written', findingOf(error)))
    } finally {
      meter.files++
    }
  })
}

/** Returns the row with one more check. If that check has failed, so has the row. */
export function withCheck(row: FileRow, check: Check): FileRow {
  const status = isFailed(check) ? 'failed' : row.status
  return { ...row, status, checks: [...row.checks, check] }
}

/** Sorts the list of written files and, with `upload`, uploads them unless the run has failed. */
export async function publish(run: Run): Promise<void> {
  const { report, upload, settings } = run
  report.written = sortByPath(report.written.map((path) => ({ path }))).map(({ path }) => path)
  if (settings.upload && !hasFailed(run)) await upload?.(report.written)
}
