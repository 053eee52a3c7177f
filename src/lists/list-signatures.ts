/** Finds the detached signatures of a checksum file. */
import { Failure } from '../core/errors.js'
import { isBundleName } from '../detect/suffixes.js'
import { isUrl } from '../options/url.js'
import { signaturesBeside, type SignatureFile } from '../signatures/document.js'
import { isLocalOnly, LOCAL_ONLY_HINT, openFileUrl, type ListLocation } from './location.js'
import { probeSignatures, probeUncheckedSignatures, SIGNATURE_PROBE } from './probe.js'
import type { Scope } from './scope.js'

/** Finds the file that the input `signature` names: locally, or else where the run's files are. */
export async function namedSignature(named: string, scope: Scope): Promise<SignatureFile> {
  const { localTree, tree } = scope
  let wanted = { tree: localTree, path: localTree.pathOf(named), shown: localTree.pathOf(named) }
  if (isUrl(named)) wanted = await openFileUrl(named, scope)
  else if (!localTree.findAsOpened(wanted.path) && !isLocalOnly(named)) wanted.tree = tree
  await wanted.tree.probe([wanted.path], SIGNATURE_PROBE)
  const found = wanted.tree.findAsOpened(wanted.path)
  if (found) return { tree: wanted.tree, path: found.path, demanded: true }

  const { similarSignatureHint } = await import(
    /* webpackChunkName: "similar-names" */ '../hints/similar-names.js'
  )
  const near = wanted.tree.canList ? similarSignatureHint(wanted.tree, wanted.path) : undefined
  const wasOnlyLocal = wanted.tree === localTree && tree !== localTree
  const hint = near ?? (wasOnlyLocal ? LOCAL_ONLY_HINT : undefined)
  throw new Failure({
    code: 'unsigned',
    message: `Its signature ${wanted.shown} does not exist.`,
    ...(hint && { hint })
  })
}

/** `named` is the input `signature`, and `data` is what the list holds. */
export async function detachedSignatures(
  list: ListLocation,
  named: string | undefined,
  scope: Scope,
  data: Buffer
): Promise<SignatureFile[]> {
  const { localTree, keyring } = scope
  const { origin, path } = list
  if (origin === 'inline') return []
  if (named !== undefined) return [await namedSignature(named, scope)]
  if (path === undefined) return []

  const hasOwnUrl = origin === 'url' && list.tree !== scope.tree
  const local = hasOwnUrl ? [] : signaturesBeside(localTree, path, keyring)
  const tree = (origin === 'url' && list.tree) || scope.tree
  // A local bundle is of no use to an OpenPGP key, whose signature may be where the files are.
  if (tree === localTree || local.some((one) => !isBundleName(one.path))) return local

  const remotePath = tree === list.tree ? path : tree.pathForLocalFile(path)
  const mustBeSigned = keyring?.isRequired === true && local.length === 0
  if (keyring) await probeSignatures({ tree, path: remotePath, data, mustBeSigned }, keyring)
  // For a local list, a signature that nobody can check is not worth the requests.
  else if (origin === 'url') await probeUncheckedSignatures(tree, remotePath)
  return [...local, ...signaturesBeside(tree, remotePath, keyring)]
}
