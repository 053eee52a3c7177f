/** Stage 1. All I/O that can change which files are checked, or against what, happens here. */
import { isSignatureSuffix } from '../../detect/suffixes.js'
import type { Scope } from '../../lists/scope.js'
import type { Settings } from '../../options/inputs.js'
import type { Run } from '../../run/run.js'
import { scopeOf } from '../../run/first-steps.js'
import { noMatch } from '../../select/leave-out.js'
import type { Kind } from '../../sources/source.js'
import type { Tree } from '../../sources/tree.js'
import type { Evidence, RunFile, FileEvidence } from '../evidence.js'
import { assignRoles } from '../plan/roles.js'
import { filesOfShard } from '../plan/shard.js'
import { loadInventory } from './inventory.js'
import { selectFilesAndReadLists } from './selection.js'
import type { Verifiers } from './trust.js'

async function loadVerifiers(run: Run): Promise<Verifiers> {
  const { publicKey, signer, attestation } = run.settings
  if (!publicKey && !signer && !attestation) return {}
  return (await import(/* webpackChunkName: "keyring" */ './trust.js')).loadTrust(run)
}

/** Whether each file needs a signature over its own bytes, beside digests from elsewhere. */
function areFilesSigned(settings: Settings, verifiers: Verifiers): boolean {
  const { checksums, checksumsFile, sameAs, signature, ext } = settings
  const hasList = (checksums ?? checksumsFile ?? sameAs ?? verifiers.attestedList) !== undefined
  return (signature !== undefined && !checksumsFile) || (hasList && isSignatureSuffix(ext))
}

function findCaseVariants(files: readonly RunFile[], tree: Tree): Map<string, string> {
  const variants = new Map<string, string>()
  for (const { path, kind } of files) {
    const found = kind ? undefined : tree.find(path)
    if (found?.caseDiffers) variants.set(path, found.path)
  }
  return variants
}

/** Returns undefined if a list cannot be used. The run's findings then say why. */
export async function load(run: Run): Promise<Evidence | undefined> {
  const { settings, tree, findings } = run
  const verifiers = await loadVerifiers(run)
  const { keyring, attestations, attestedList } = verifiers
  const scope: Scope = {
    ...scopeOf(run, keyring),
    filesAreSigned: areFilesSigned(settings, verifiers),
    // In an archive, a signature or a sidecar is content like any other.
    treatsCompanionsAsFiles:
      attestedList !== undefined || (!!settings.sameAs && tree.source.name === 'archive')
  }

  const { selection, lists, prehasher, otherBuild } = await selectFilesAndReadLists(run, scope)
  if (!lists) return undefined
  if (attestedList) lists.push(attestedList)
  if (lists.length > 0) run.report.checksumFiles = lists.map(({ info }) => info)
  for (const pattern of selection?.unmatched() ?? []) {
    findings.raise(settings.onMissing, noMatch(tree, pattern))
  }

  const inventory = await loadInventory({ selection, lists, otherBuild }, settings, scope)
  if (!inventory) return undefined
  await prehasher?.finish(inventory.listed.files.length)

  // Only the files that this shard will check are worth further reads and requests.
  const files = filesOfShard(assignRoles(inventory).files, selection, settings)
  let sidecars = new Map<string, readonly FileEvidence[]>()
  let probedKinds = new Map<string, Kind | undefined>()
  const mustProbe = !tree.canList && files.some(({ entry }) => !entry)
  if (lists.length === 0 || scope.filesAreSigned || mustProbe) {
    const { loadBesideFiles } = await import(/* webpackChunkName: "sidecars" */ './beside-files.js')
    ;({ sidecars, probedKinds } = await loadBesideFiles(files, inventory, run, scope))
  }

  return {
    ...inventory,
    sidecars,
    probedKinds,
    caseVariants: findCaseVariants(files, tree),
    isExistenceKnown: tree.canList,
    missingFile: tree.source.missingFile,
    keyring,
    attestations
  }
}
