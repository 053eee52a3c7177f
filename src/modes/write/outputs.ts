/** What generate and metadata share: signing, and writing what belongs to a file. */
import { Failure, findingOf } from '../../core/errors.js'
import { SIDECAR_LIMIT } from '../../core/limits.js'
import { sortByPath } from '../../files/paths.js'
import { wouldReplace } from '../../files/same-file.js'
import type { Signer } from '../../signatures/openpgp/signer.js'
import { sniff } from '../../sources/sniff.js'
import { hasFailed, type Run } from '../run.js'

export interface Output {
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

/** What an earlier run wrote under this name, here or on the release. */
export async function previousOutput(run: Run, path: string): Promise<Buffer | undefined> {
  const { tree, localTree, settings } = run
  const places = [
    ...(settings.upload ? [{ tree, path: tree.placeOf(path) }] : []),
    { tree: localTree, path }
  ]
  for (const place of places) {
    const found = place.tree.opened(place.path)
    if (found?.kind !== 'file') continue
    const data = await place.tree.source.read(found.path, SIDECAR_LIMIT).catch(findingOf)
    if (Buffer.isBuffer(data)) return data
  }
  return undefined
}

/** A checksum file replaces an older one, never an artifact whose name was given by mistake. */
async function refuseToReplaceData(run: Run, { path, shown }: Output): Promise<void> {
  const { disk, localTree, settings } = run
  const found = localTree.opened(path)
  if (found?.kind !== 'file') return
  const content = await sniff(disk, path)
  const isNamed = (): boolean =>
    (settings.files ?? []).some((line) =>
      wouldReplace(
        disk.absolute(found.path),
        disk.absolute(localTree.spelt(localTree.pathOf(line)))
      )
    )
  if (content === 'expendable' || (content === 'text' && !isNamed())) return
  const why = content === 'binary' ? 'it holds binary data' : 'it is one of the files to hash'
  throw new Failure({
    code: 'unwritable',
    message: `Cannot write ${shown}: ${why}, and would be lost.`,
    hint: 'If that is really the name, delete the file first.'
  })
}

/** Writes outputs that belong together, or hands them to the door that prints them. */
export async function writeOutputs(run: Run, outputs: Output[]): Promise<void> {
  const { host, writer, disk, report } = run
  if (host.print) return host.print(outputs.map(({ text }) => text).join(''))
  for (const output of outputs) await refuseToReplaceData(run, output)
  await writer.write(
    outputs.map(({ path, shown, text }) => ({ path: disk.absolute(path), shown, data: text }))
  )
  report.written.push(...outputs.map(({ shown }) => shown))
}

/** Attaches what was written, but only if all of it is right. */
export async function publish(run: Run): Promise<void> {
  const { report, upload, settings } = run
  report.written = sortByPath(report.written.map((path) => ({ path }))).map(({ path }) => path)
  if (settings.upload && !hasFailed(run)) await upload?.(report.written)
}
