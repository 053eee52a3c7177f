/** Expands the input `files`, and reads the lists, in the order that suits the source. */
import type { Prehasher } from '../../hashing/prehasher.js'
import { preferredAlgorithms, type ChecksumFile } from '../../lists/checksum-files.js'
import type { Scope } from '../../lists/scope.js'
import type { Run } from '../../run/run.js'
import { readLists, selectFiles } from '../../run/first-steps.js'
import { ignoringCase } from '../../select/select.js'
import type { Selection } from '../../select/selection.js'
import type { OtherBuild } from '../evidence.js'
import { sidecarSuffixes } from './sidecar-paths.js'

/** Returns the suffixes of the signatures that count as companions, where the run has keys. */
function signatureSuffixesOf({ settings }: Run, { keyring }: Scope): string[] | undefined {
  const bundlesOfSidecars = sidecarSuffixes(settings).map((suffix) => `${suffix}.bundle`)
  return keyring && [...keyring.companionSuffixes, ...bundlesOfSidecars]
}

/** Returns undefined if the run covers just what its lists name. */
async function selectRunFiles(
  run: Run,
  scope: Scope,
  prehasher?: Prehasher
): Promise<Selection | undefined> {
  const { settings, tree } = run
  const { onlyFile } = tree
  const defaultFiles = settings.sameAs === undefined ? tree.source.defaultFiles : ['**']
  const lines = onlyFile ? [onlyFile] : (settings.files ?? defaultFiles)
  if (!lines) return undefined
  const signatureSuffixes = signatureSuffixesOf(run, scope)
  const host = onlyFile ? { ...run.host, plainNames: true } : run.host
  const selection = await selectFiles({ ...run, host }, lines, { prehasher }, signatureSuffixes)
  selection.anyCase = await ignoringCase(selection, !settings.caseMatch)
  return selection
}

/** Lets threads hash the files during the walk, in the algorithm that the list most likely has. */
function startPrehashing({ settings, tree }: Run, scope: Scope): Prehasher | undefined {
  const { shard, failFast, absolutePaths, algorithm, checksumsFile } = settings
  // With any of these, some selected files must not be opened, or only to verify a signature.
  if (shard || failFast || absolutePaths === 'stop' || scope.filesAreSigned) return undefined
  const [likeliest = 'sha256'] = preferredAlgorithms(algorithm, checksumsFile?.[0])
  return tree.source.startPrehashing?.(likeliest)
}

export interface FilesAndLists {
  selection: Selection | undefined
  /** Undefined if one of them cannot be used. Empty in a run that reads sidecars instead. */
  lists: ChecksumFile[] | undefined
  prehasher?: Prehasher
  otherBuild?: OtherBuild
}

async function selectWithOtherBuild(
  sameAs: string,
  run: Run,
  scope: Scope
): Promise<FilesAndLists> {
  const { tree, settings } = run
  const loaded = await import(/* webpackChunkName: "same-as" */ './same-as/index.js')
  const other = await loaded.findOtherBuild(sameAs, signatureSuffixesOf(run, scope), run, scope)
  if (!tree.canList && !tree.onlyFile) {
    for (const [name, { isRequired }] of other.files) if (isRequired) tree.assume(name)
    const { assumeNamedFiles } = await import(/* webpackChunkName: "url" */ './assumed-files.js')
    await assumeNamedFiles(tree, [], settings)
  }
  const selection = (await selectRunFiles(run, scope)) as Selection
  return { selection, lists: [], otherBuild: loaded.pairWithOtherBuild(other, selection, run) }
}

export async function selectFilesAndReadLists(run: Run, scope: Scope): Promise<FilesAndLists> {
  const { settings, tree } = run
  if (settings.sameAs !== undefined) return selectWithOtherBuild(settings.sameAs, run, scope)
  const usesLists = settings.checksums !== undefined || settings.checksumsFile !== undefined
  if (tree.canList) {
    const prehasher = usesLists ? startPrehashing(run, scope) : undefined
    const selection = await selectRunFiles(run, scope, prehasher)
    return { selection, prehasher, lists: usesLists ? await readLists(run, scope) : [] }
  }
  // Only the lists can tell which files such a source has, so they come first.
  const lists = usesLists ? await readLists(run, scope) : []
  const { assumeNamedFiles } = await import(/* webpackChunkName: "url" */ './assumed-files.js')
  await assumeNamedFiles(tree, lists ?? [], settings, run.saving)
  return { lists, selection: await selectRunFiles(run, scope) }
}
