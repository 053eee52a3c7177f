/**
 * Tells the companions among the selected files from ordinary files. A name such as `app.zip.asc`
 * only makes a file a candidate, and its content decides.
 */
import { mapConcurrently } from '../../core/concurrency.js'
import { companionOwner, hasAmbiguousSuffix } from '../../detect/suffixes.js'
import type { Scope } from '../../lists/scope.js'
import type { Settings } from '../../options/inputs.js'
import { existingOwnerOf } from '../../select/leave-out.js'
import type { Selection } from '../../select/selection.js'
import type { Companion, Evidence, Inventory, Lookalike } from '../evidence.js'
import { isInShard } from '../plan/shard.js'

type Known = Pick<Evidence, 'selection' | 'listed' | 'inputs' | 'sidecarPaths'>

/** Returns each selected file that is named after another file, with the path of that file. */
function findCandidates(
  selection: Selection,
  { listed }: Known,
  scope: Scope
): Map<string, string> {
  const candidates = new Map<string, string>()
  const { signatureSuffixes } = selection.search
  for (const file of selection.files.values()) {
    const { path, kind, named } = file
    if (kind !== 'file') continue
    // `sha256sum * > SUMS` lists companions too, and that does not make what they say true.
    const isCandidate = listed.fileAt(path, file)
      ? scope.tree.canList && companionOwner(path, undefined, signatureSuffixes)
      : !named && !scope.listsEveryFile
    const owner = isCandidate && existingOwnerOf(selection, path)
    if (owner) candidates.set(path, owner)
  }
  return candidates
}

/** Returns a test for the files that the run reads anyway, as its source of digests or signatures. */
function usedByRun(
  { listed, inputs, sidecarPaths }: Known,
  { ext }: Settings,
  { keyring }: Scope
): (path: string, owner: string) => boolean {
  const paths = new Set([
    ...sidecarPaths.map(({ path }) => path),
    ...listed.lists.flatMap(({ list }) => [list.path, list.checksumFile.info.signature?.file])
  ])
  const signatureSuffix = listed.lists.length > 0 && ext !== '.sha256' ? ext : undefined
  return (path, owner) =>
    paths.has(path) ||
    (signatureSuffix !== undefined && path === owner + signatureSuffix) ||
    // Without a key, nothing could be said about a list's other signatures.
    (!keyring && inputs.has(path) && !listed.fileAt(path))
}

export async function loadCompanions(
  known: Known,
  settings: Settings,
  scope: Scope
): Promise<Pick<Inventory, 'companions' | 'lookalikes'>> {
  const { selection, inputs } = known
  const { tree, pacer } = scope
  const companions = new Map<string, Companion>()
  const lookalikes = new Map<string, Lookalike>()
  if (!selection) return { companions, lookalikes }

  const isUsedByRun = usedByRun(known, settings, scope)
  const isInThisShard = (path: string): boolean => isInShard(selection.displayPath(path), settings)
  const toRead: [path: string, owner: string][] = []
  for (const [path, owner] of findCandidates(selection, known, scope)) {
    companions.set(path, { of: owner })
    const isNeeded = isInThisShard(owner) || isInThisShard(path)
    if (isNeeded && !isUsedByRun(path, owner)) toRead.push([path, owner])
  }
  if (toRead.length === 0) return { companions, lookalikes }

  const [{ readCompanion }, { claimsOf }] = await Promise.all([
    import(/* webpackChunkName: "companions" */ '../../select/companion-content.js'),
    import(/* webpackChunkName: "companions" */ './companion-claims.js')
  ])
  const read = await mapConcurrently(toRead, tree.source.concurrency, pacer, async (pair) => {
    const [path, owner] = pair
    return { path, owner, content: await readCompanion(tree, path, owner) }
  })
  for (const { path, owner, content } of read) {
    if (hasAmbiguousSuffix(path.slice(owner.length)) && content.kind !== 'signature') {
      companions.delete(path)
      lookalikes.set(path, {})
    } else if (content.kind === 'other') {
      companions.delete(path)
      if (!inputs.has(path)) lookalikes.set(path, { what: content.what })
    } else if (isInThisShard(owner)) {
      const of = tree.realSpelling(owner)
      companions.set(path, { of, claims: claimsOf(content, { path, of }, settings, scope) })
    }
  }
  return { companions, lookalikes }
}
