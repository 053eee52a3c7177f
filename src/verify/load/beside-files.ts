/** For each file, loads the sidecars, the signature or the other build's digests that the inputs ask for. */
import { mapConcurrently } from '../../core/concurrency.js'
import { UsageError } from '../../core/errors.js'
import { count } from '../../core/message-parts.js'
import { isSignatureSuffix } from '../../detect/suffixes.js'
import { insecureSource } from '../../lists/probe.js'
import type { Scope } from '../../lists/scope.js'
import type { Run } from '../../run/run.js'
import type { Kind } from '../../sources/source.js'
import type { RunFile, FileEvidence } from '../evidence.js'
import { assignRoles } from '../plan/roles.js'
import { loadSignature, loadSignatureBeside } from './file-signature.js'
import type { LoadedInventory } from './inventory.js'
import { sidecarSuffixes } from './sidecar-paths.js'
import { loadSidecar } from './sidecar.js'

export interface BesideFiles {
  sidecars: Map<string, readonly FileEvidence[]>
  probedKinds: Map<string, Kind | undefined>
}

function requireSingleFile(inventory: LoadedInventory): void {
  const files = assignRoles(inventory).files.filter(({ path }) => !inventory.lookalikes.has(path))
  if (files.length < 2) return
  throw new UsageError(
    `Without checksums-file, signature belongs to a single file, but the run has ${count(files.length, 'file')}. If each file has a signature beside it, use ext: .asc.`
  )
}

function saysNothing(sidecar: FileEvidence): boolean {
  if (sidecar.kind !== 'digests') return sidecar.kind === 'absent'
  return sidecar.entries.length === 0 && !sidecar.size && !sidecar.signature
}

function isSigned(sidecar: FileEvidence): boolean {
  if (sidecar.kind !== 'digests') return sidecar.kind === 'signature'
  return sidecar.signature !== undefined || sidecar.signedBy?.status === 'passed'
}

/** Warns once if a sidecar came over plain http, and no signature makes up for that. */
function warnOfPlainHttp(
  files: readonly RunFile[],
  { sidecars }: BesideFiles,
  suffixes: readonly string[],
  { tree, findings }: Scope
): void {
  if (!tree.source.cameOverPlainHttp) return
  const file = files
    .filter(({ path }) => !sidecars.get(path)?.some(isSigned))
    .flatMap(({ path }) => suffixes.map((suffix) => path + suffix))
    .find((sidecar) => tree.source.cameOverPlainHttp?.(sidecar))
  if (file) findings.warn({ ...insecureSource('The sidecar'), file })
}

export async function loadBesideFiles(
  files: readonly RunFile[],
  inventory: LoadedInventory,
  run: Run,
  scope: Scope
): Promise<BesideFiles> {
  const { settings } = run
  const { tree, pacer } = scope
  const { fileSignature, refusedNames, listed, otherBuild } = inventory
  if (fileSignature) requireSingleFile(inventory)
  const hasLists = listed.lists.length > 0
  const suffixes = hasLists || otherBuild ? [] : sidecarSuffixes(settings)
  const result: BesideFiles = { sidecars: new Map(), probedKinds: new Map() }
  const counterparts =
    otherBuild &&
    (await (
      await import(/* webpackChunkName: "same-as" */ './same-as/index.js')
    ).hashOtherBuild(files, otherBuild, run))

  const loadFor = async (file: RunFile): Promise<(FileEvidence | undefined)[]> => {
    const { path } = file
    const loaded = await Promise.all(
      suffixes.map((suffix) =>
        (isSignatureSuffix(suffix) ? loadSignatureBeside : loadSidecar)(
          path,
          suffix,
          settings,
          scope
        )
      )
    )
    const found = [...loaded, counterparts?.get(path)].filter((sidecar) => sidecar !== undefined)
    const isUnlisted = hasLists ? !file.entry : found.length > 0 && found.every(saysNothing)
    if (isUnlisted && !tree.canList) {
      // Such a file is never read, so only this request can show that it is missing instead.
      await tree.probe([path])
      result.probedKinds.set(path, tree.findExact(path)?.kind)
    }
    if (isUnlisted || !scope.filesAreSigned) return found
    const signature = fileSignature
      ? await loadSignature(fileSignature, scope)
      : await loadSignatureBeside(path, settings.ext ?? '', settings, scope)
    return [...found, signature]
  }

  const present = files.filter(({ path, kind }) => kind === 'file' && !refusedNames.has(path))
  const loaded = await mapConcurrently(present, tree.source.concurrency, pacer, loadFor)
  present.forEach(({ path }, at) => {
    const found = (loaded[at] ?? []).filter((sidecar) => sidecar !== undefined)
    if (found.length > 0) result.sidecars.set(path, found)
  })
  warnOfPlainHttp(present, result, suffixes, scope)
  return result
}
