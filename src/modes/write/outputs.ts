/** What generate and metadata share: choosing files, signing, and writing what belongs to a file. */
import { checkRecord } from '../judging/content.js'
import type { Context } from '../run.js'
import { Failure, findingOf } from '../../core/errors.js'
import { SIDECAR_LIMIT } from '../../core/limits.js'
import { isTemporary } from '../../files/atomic.js'
import { leaveOut, noMatch } from '../../select/leave-out.js'
import { baseOf, pathFrom, sortByPath } from '../../files/paths.js'
import { select, type Selected, type Selection } from '../../select/select.js'
import { sniff } from '../../sources/sniff.js'
import { whyNotAFile } from '../../sources/source.js'
import { MISSING } from '../../files/system-errors.js'

import type { Algorithm } from '../../core/algorithms.js'
import type { Content } from '../../hashing/types.js'
import { isUploadLeftover } from '../../sources/release/names.js'
import { failed, rowOf } from '../../core/rows.js'
import type { Check, FileRow } from '../../core/report.js'
import type { Signer } from '../../signatures/openpgp/signer.js'

export interface Output {
  path: string
  shown: string
  text: string
}

export async function selectSources(context: Context, own: string[] = []): Promise<Selection> {
  const selection = await select(context, context.settings.files ?? ['**'])
  for (const pattern of selection.unmatched()) context.error(noMatch(context, pattern))
  const { remote } = context.tree.source
  for (const { path, named } of selection.files.values()) {
    const isLeftover = remote ? isUploadLeftover(path) : isTemporary(path)
    // A shell that expands dist/* names the list of the run before, which cannot list itself.
    const isOwn = named && own.some((list) => path === list || path === `${list}.asc`)
    if (!isOwn && (named || !isLeftover)) continue
    selection.files.delete(path)
    context.report.leftOut.own++
    const why = isOwn ? 'this run writes it' : 'an interrupted run left it behind'
    context.warn({ code: 'left-out', message: `Left out, because ${why}.`, file: path })
  }
  leaveOut(context, selection, { own })
  return selection
}

export async function loadSigner(context: Context): Promise<Signer | undefined> {
  const { privateKey } = context.settings
  if (privateKey === undefined) return undefined
  const { Signer } = await import(
    /* webpackChunkName: "openpgp" */ '../../signatures/openpgp/signer.js'
  )
  const signer = await Signer.load(context, privateKey)
  context.report.signer = signer.fingerprint
  return signer
}

/** The row of something that is no file. */
export function unreadableRow({ tree }: Context, { path, kind }: Selected): FileRow | undefined {
  if (kind === 'file') return undefined
  if (kind) return rowOf(path, [failed('readable', whyNotAFile(kind))])
  const near = tree.find(path)
  const hint = near?.caseDiffers && `${near.path} differs only in letter case.`
  return rowOf(path, [failed('exists', { ...MISSING, ...(hint && { hint }) })])
}

export function digestChecks(
  context: Context,
  path: string,
  algorithms: readonly Algorithm[],
  content: Content
): Check[] {
  const checks = algorithms.map((name): Check => ({
    name,
    status: 'passed',
    actual: content.digests[name]
  }))
  const record = checkRecord(context, path, content)
  return record ? [...checks, record] : checks
}

/** What an earlier run wrote under this name, here or on the release. */
export async function previousOutput(context: Context, path: string): Promise<Buffer | undefined> {
  const { tree, localTree, settings } = context
  const places = [
    ...(settings.upload ? [{ tree, path: baseOf(path) }] : []),
    { tree: localTree, path }
  ]
  for (const place of places) {
    const found = place.tree.exact(place.path)
    if (found?.kind !== 'file') continue
    const data = await place.tree.source.read(found.path, SIDECAR_LIMIT).catch(findingOf)
    if (Buffer.isBuffer(data)) return data
  }
  return undefined
}

/** A checksum file replaces an older one, never an artifact whose name was given by mistake. */
async function refuseToReplaceData(context: Context, { path, shown }: Output): Promise<void> {
  const { disk, localTree, settings, root } = context
  if (localTree.exact(path)?.kind !== 'file') return
  const content = await sniff(disk, path)
  const isNamed = (): boolean =>
    (settings.files ?? []).some((line) => pathFrom(root, '.', line) === path)
  if (content === 'expendable' || (content === 'text' && !isNamed())) return
  const why = content === 'binary' ? 'it holds binary data' : 'it is one of the files to hash'
  throw new Failure({
    code: 'unwritable',
    message: `Cannot write ${shown}: ${why}, and would be lost.`,
    hint: 'If that is really the name, delete the file first.'
  })
}

/** Writes outputs that belong together, or hands them to the door that prints them. */
export async function emit(context: Context, outputs: Output[]): Promise<void> {
  const { host, writer, disk, report } = context
  if (host.print) return host.print(outputs.map(({ text }) => text).join(''))
  for (const output of outputs) await refuseToReplaceData(context, output)
  await writer.write(
    outputs.map(({ path, shown, text }) => ({ path: disk.absolute(path), shown, data: text }))
  )
  report.written.push(...outputs.map(({ shown }) => shown))
}

/** Attaches what was written, but only if all of it is right. */
export async function finish(context: Context): Promise<void> {
  const { report, release, settings } = context
  report.written = sortByPath(report.written.map((path) => ({ path }))).map(({ path }) => path)
  if (settings.upload && !context.hasFailed) await release?.upload(report.written)
}
