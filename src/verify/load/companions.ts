/**
 * Tells the companions among the selected files from ordinary files. A name such as `app.zip.asc`
 * only makes a file a candidate, and its content decides.
 */
import { companionOwner } from '../../detect/suffixes.js'
import type { Scope } from '../../lists/scope.js'
import type { Settings } from '../../options/inputs.js'
import { existingOwnerOf } from '../../select/leave-out.js'
import type { SelectedFile, Selection } from '../../select/selection.js'
import type { Inventory, KnownFiles } from '../evidence.js'
import { findListCopies } from './list-copy-names.js'

/** Returns the file that a selected file would be the companion of, if its content fits. */
function ownerOf(
  file: SelectedFile,
  selection: Selection,
  { listed, ownFiles }: KnownFiles,
  { ext }: Settings,
  { tree, filesAreSigned, treatsCompanionsAsFiles }: Scope
): string | undefined {
  const { path, kind, named } = file
  const { signatureSuffixes } = selection.search
  if (kind !== 'file') return undefined
  if (listed.fileAt(path, file)) {
    // `sha256sum * > SUMS` lists companions too, and that does not make what they say true.
    const isWorthReading = tree.canList
      ? companionOwner(path, undefined, signatureSuffixes)
      : filesAreSigned && ext && path.endsWith(ext)
    return isWorthReading ? existingOwnerOf(selection, path) : undefined
  }
  if (named || treatsCompanionsAsFiles) return undefined
  // A release may have the signature of a local list without a copy of that list.
  const ofList = ownFiles.has(path) ? companionOwner(path, undefined, signatureSuffixes) : undefined
  return existingOwnerOf(selection, path) ?? ofList
}

export async function loadCompanions(
  selection: Selection | undefined,
  known: KnownFiles,
  settings: Settings,
  scope: Scope
): Promise<Pick<Inventory, 'companions' | 'lookalikes'>> {
  const candidates = new Map<string, string>()
  for (const file of selection?.files.values() ?? []) {
    const owner = selection && ownerOf(file, selection, known, settings, scope)
    if (owner) candidates.set(file.path, owner)
  }
  for (const { list } of known.listed.lists) {
    // A list such as `app.zip.sha256` has a companion's name, but is one of the run's own files.
    if (list.path !== undefined) candidates.delete(list.path)
    // The input `signature` may give a list's signature any name.
    const signature = list.checksumFile.info.signature?.file
    if (signature && known.ownFiles.has(signature) && selection?.files.has(signature)) {
      candidates.set(signature, list.path ?? list.file)
    }
  }
  const listCopies =
    selection && !scope.treatsCompanionsAsFiles ? findListCopies(selection, known) : []
  if (!selection || candidates.size + listCopies.length === 0) {
    return { companions: new Map(), lookalikes: new Map() }
  }
  const { readCandidates } = await import(
    /* webpackChunkName: "companions" */ './read-companions.js'
  )
  return readCandidates({ ...known, selection, candidates, listCopies }, settings, scope)
}
