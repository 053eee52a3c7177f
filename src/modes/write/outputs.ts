/** What generate and metadata share: loading the key, writing the output, and uploading it. */
import { mapConcurrently } from '../../core/concurrency.js'
import { findingOf } from '../../core/errors.js'
import { SIDECAR_LIMIT } from '../../core/limits.js'
import { BUNDLE_SUFFIXES, SIGNATURE_SUFFIXES } from '../../detect/suffixes.js'
import { allowManyFlushes, writesAtOnce } from '../../files/flushes.js'
import { baseOf, composed, folderOf, sortByPath } from '../../files/paths.js'
import type { Selection } from '../../select/selection.js'
import type { Signer } from '../../signatures/openpgp/signer.js'
import type { Replacement } from '../../sources/sniff.js'
import type { Listing } from '../../sources/source.js'
import { hasFailed, type Run } from '../../run/run.js'
import { checkOverwrite } from './overwrite-guard.js'
import type { SignatureFile } from './stale-signatures.js'

export interface Output extends Replacement {
  path: string
  shown: string
  text: string
}

export async function loadSigner(run: Run): Promise<Signer | undefined> {
  const { privateKey, passphrase } = run.settings
  if (privateKey === undefined) return undefined
  const { Signer } = await import(
    /* webpackChunkName: "openpgp" */ '../../signatures/openpgp/signer.js'
  )
  const signer = await Signer.load(run.localTree, privateKey, passphrase)
  run.report.signer = signer.fingerprint
  return signer
}

/**
 * Returns what an earlier run wrote under this name: on the release if uploading, or else on disk.
 */
export async function previousOutput(run: Run, path: string): Promise<Buffer | undefined> {
  const { tree, localTree, settings } = run
  const places = [
    ...(settings.upload ? [{ tree, path: tree.pathForLocalFile(path) }] : []),
    { tree: localTree, path }
  ]
  for (const place of places) {
    const found = place.tree.findAsOpened(place.path)
    if (found?.kind !== 'file') continue
    const data = await place.tree.source.read(found.path, SIDECAR_LIMIT).catch(findingOf)
    if (Buffer.isBuffer(data)) return data
  }
  return undefined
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
  if (host.print) return host.print(outputs.map(({ text }) => text).join(''))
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
    outputs.map(({ path, shown, text }) => ({ path: disk.absolute(path), shown, data: text }))
  )
  for (const warn of warnings) warn()
  report.written.push(...outputs.map(({ shown }) => shown))
}

/** Returns the result of `write` for each item, running as many at once as suits the disk. */
export function mapWrites<Item, Result>(
  { host, pacer }: Run,
  items: readonly Item[],
  write: (item: Item) => Promise<Result>
): Promise<Result[]> {
  if (host.ownsProcess) allowManyFlushes(items.length)
  // Printed text must come out in the order of the rows.
  return mapConcurrently(items, host.print ? 1 : writesAtOnce(items.length), pacer, write)
}

/** Sorts the list of written files and, with `upload`, uploads them unless the run has failed. */
export async function publish(run: Run): Promise<void> {
  const { report, upload, settings } = run
  report.written = sortByPath(report.written.map((path) => ({ path }))).map(({ path }) => path)
  if (settings.upload && !hasFailed(run)) await upload?.(report.written)
}
