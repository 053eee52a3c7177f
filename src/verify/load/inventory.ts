/** Finds out what each file is: listed, one of the run's own files, a companion, or none of these. */
import type { ChecksumFile } from '../../lists/checksum-files.js'
import { namedSignature } from '../../lists/list-signatures.js'
import type { Scope } from '../../lists/scope.js'
import type { Settings } from '../../options/inputs.js'
import { findOrphans, type SidecarPath } from '../../resolve/orphans.js'
import type { SelectedPath } from '../../resolve/types.js'
import { existingOwnerOf, ownPathsOf } from '../../select/leave-out.js'
import type { Selection } from '../../select/selection.js'
import type { SignatureFile } from '../../signatures/document.js'
import type { Evidence, Inventory } from '../evidence.js'
import { loadCompanions } from './companions.js'
import { fileIndexOf } from './file-index.js'
import { resolveLists } from './lists.js'
import { reviewLists } from './review-lists.js'
import { findFilesWithSidecar, findSidecars, sidecarSuffixes } from './sidecar-paths.js'

export interface LoadedInventory
  extends
    Inventory,
    Pick<Evidence, 'index' | 'refusedNames' | 'sidecarPaths' | 'filesWithSidecar'> {
  /** What the input `signature` names, if that is the signature of the run's one file. */
  fileSignature: SignatureFile | undefined
}

type Given = Pick<Inventory, 'selection' | 'otherBuild'> & { lists: readonly ChecksumFile[] }

/** Returns the paths of the lists and signatures that the run reads, and of its report. */
function findOwnFiles(
  selection: Selection | undefined,
  lists: readonly ChecksumFile[],
  fileSignature: SignatureFile | undefined,
  { tree }: Scope
): Set<string> {
  if (!selection) return new Set()
  const paths = lists.flatMap(({ path, info }) => [path ?? [], info.signature?.file ?? []].flat())
  if (fileSignature) {
    const { path } = fileSignature
    paths.push(fileSignature.tree === tree ? path : tree.pathForLocalFile(path))
  }
  return ownPathsOf(selection, paths)
}

/** Returns undefined if the lists cannot be used. The run's findings then say why. */
export async function loadInventory(
  { selection, lists, otherBuild }: Given,
  settings: Settings,
  scope: Scope
): Promise<LoadedInventory | undefined> {
  const { signature, checksumsFile, ext } = settings
  const index = fileIndexOf(scope.tree, selection)
  const fileSignature =
    signature && !checksumsFile ? await namedSignature(signature, scope) : undefined
  const ownFiles = scope.treatsCompanionsAsFiles
    ? new Set<string>()
    : findOwnFiles(selection, lists, fileSignature, scope)

  const needsNoEntry = ({ path, kind, named }: SelectedPath): boolean =>
    kind === 'file' &&
    !named &&
    !!selection &&
    (ownFiles.has(path) || !!existingOwnerOf(selection, path))
  const listed = await resolveLists(lists, { index, selection, needsNoEntry }, settings, scope)
  if (!listed) return undefined
  const refusedNames = reviewLists(listed.lists, settings.absolutePaths, scope.findings)

  const suffixes = sidecarSuffixes(settings)
  const readsSidecars = selection !== undefined && lists.length === 0 && !otherBuild
  const sidecarPaths = readsSidecars ? findSidecars(selection, suffixes) : []
  const filesWithSidecar = new Set(
    readsSidecars ? findFilesWithSidecar(selection, suffixes) : otherBuild?.files.keys()
  )

  const { companions, lookalikes } = await loadCompanions(
    selection,
    { listed, ownFiles, sidecarPaths },
    settings,
    scope
  )

  // Beside a list too, a file's signature says that the file must exist.
  const hasNoOtherRole = ({ path }: SidecarPath): boolean =>
    !ownFiles.has(path) &&
    !listed.fileAt(path) &&
    (!selection?.files.has(path) || companions.has(path))
  const signaturePaths =
    selection && !readsSidecars && scope.filesAreSigned && ext
      ? findSidecars(selection, [ext]).filter(hasNoOtherRole)
      : []

  return {
    selection,
    index,
    listed,
    ownFiles,
    companions,
    lookalikes,
    orphans: findOrphans([...sidecarPaths, ...signaturePaths], index),
    otherBuild,
    refusedNames,
    sidecarPaths,
    filesWithSidecar,
    fileSignature
  }
}
