/** A URL cannot be listed, so each name that a signature may have costs a request of its own. */
import { findingOf } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, KEY_LIMIT } from '../core/limits.js'
import type { Finding } from '../core/report.js'
import { SIGNATURE_SUFFIXES } from '../detect/suffixes.js'
import { openDocument, signaturesBeside } from '../signatures/document.js'
import type { Keyring } from '../signatures/keyring.js'
import type { ProbeOptions } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'

export const LIST_PROBE: ProbeOptions = { limit: CHECKSUM_FILE_LIMIT }
export const SIGNATURE_PROBE: ProbeOptions = { limit: KEY_LIMIT }

/** A list under such a name carries its signature inside. */
const SIGNED_INSIDE = /\.(?:asc|gpg|sig)$|InRelease$/

/** Without a key, a signature is looked for only so that the run can say it was not checked. */
export async function probeUncheckedSignatures(tree: Tree, path: string): Promise<void> {
  const paths = SIGNED_INSIDE.test(path) ? [] : SIGNATURE_SUFFIXES.map((suffix) => path + suffix)
  await tree.probe(paths, { ...SIGNATURE_PROBE, isGuess: true, isOptional: true })
}

/** A list or sidecar that has been downloaded. */
interface Signable {
  tree: Tree
  path: string
  data: Buffer
  mustBeSigned: boolean
}

/** Tries the signatures found so far. This only saves requests: the verdict has its own check. */
async function statusSoFar(
  { tree, path, data }: Signable,
  keyring: Keyring
): Promise<'good' | 'bad' | 'unsigned'> {
  const beside = signaturesBeside(tree, path, keyring)
  const opened = await openDocument(data, path, beside, keyring).catch(findingOf)
  return 'code' in opened ? 'bad' : opened.signature ? 'good' : 'unsigned'
}

/** Asks for nothing if the text is clearsigned, else for the likeliest name, and then for the rest. */
export async function probeSignatures(signable: Signable, keyring: Keyring): Promise<void> {
  const { tree, path, mustBeSigned } = signable
  if (tree.canList) return
  const paths = keyring.suffixes.map((suffix) => path + suffix)
  let status
  for (const next of [paths.slice(0, 1), paths.slice(1)]) {
    status = await statusSoFar(signable, keyring)
    if (status === 'good') return
    await tree.probe(next, { ...SIGNATURE_PROBE, isGuess: true })
  }
  if (status === 'bad' || !mustBeSigned || paths.some((one) => tree.findExact(one))) return
  // Only a 404 means "not signed". Asking again without guessing turns a refusal into an error.
  await tree.probe(paths.filter((one) => tree.failedProbe(one)).slice(0, 1))
}

/** `what` starts the message, as in "The list". */
export function insecureSource(what: string): Finding {
  return {
    code: 'insecure-source',
    message: `${what} came over plain http without a verified signature, so anyone on the network could have changed both digests and files.`,
    hint: 'Use https, require a signature, or keep the digests in the workflow.'
  }
}
