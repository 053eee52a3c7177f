/** Where a source cannot be listed, what may lie beside a file has to be asked for. */
import { mapConcurrently } from '../core/concurrency.js'
import { findingOf } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, KEY_LIMIT, SIDECAR_LIMIT } from '../core/limits.js'
import type { Finding } from '../core/report.js'
import { isSignatureSuffix, SIGNATURE_SUFFIXES } from '../detect/suffixes.js'
import { openDocument, signaturesBeside } from '../signatures/document.js'
import type { Keyring } from '../signatures/keyring.js'
import type { ProbeOptions } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import type { Scope } from './scope.js'
import { hasExpectations, type Target } from '../verify/load/target.js'

export const LIST_DISCOVERY: ProbeOptions = { limit: CHECKSUM_FILE_LIMIT }
export const SIGNATURE_DISCOVERY: ProbeOptions = { limit: KEY_LIMIT }

/** Lists under these names carry their signature inside. */
const SIGNED_INSIDE = /\.(?:asc|gpg|sig)$|InRelease$/

/** Asks for guesses. One that fails for a passing cause then stands as the path's kind, and fails what reads it. */
async function guess(tree: Tree, paths: readonly string[], how: ProbeOptions): Promise<void> {
  const { prober: unlisted } = tree.source
  await unlisted?.probe(paths, { ...how, isGuess: true })
  await unlisted?.probe(paths.filter((path) => unlisted.failedProbe(path)?.why === 'unknown'))
}

/** Without a key, a signature is looked for only to say that it was not checked. */
export async function noticeSignatures(tree: Tree, path: string): Promise<void> {
  const paths = SIGNED_INSIDE.test(path) ? [] : SIGNATURE_SUFFIXES.map((suffix) => path + suffix)
  const how = { ...SIGNATURE_DISCOVERY, isGuess: true, isOptional: true }
  await tree.source.prober?.probe(paths, how)
}

interface Signable {
  tree: Tree
  path: string
  data: Buffer
  mustBeSigned: boolean
}

/** By what has been found so far. This only saves requests: the verdict comes from a check of its own. */
async function standingOf(
  { tree, path, data }: Signable,
  keyring: Keyring
): Promise<'good' | 'bad' | 'unsigned'> {
  const beside = signaturesBeside(tree, path, keyring)
  const opened = await openDocument(data, path, beside, keyring).catch(findingOf)
  return 'code' in opened ? 'bad' : opened.signature ? 'good' : 'unsigned'
}

/** Asks for no more than it takes: nothing for a clearsigned text, then the likeliest name, then the rest. */
export async function discoverSignatures(signable: Signable, keyring: Keyring): Promise<void> {
  const { tree, path, mustBeSigned } = signable
  const { prober: unlisted } = tree.source
  if (!unlisted) return
  const paths = keyring.suffixes.map((suffix) => path + suffix)
  let standing
  for (const round of [paths.slice(0, 1), paths.slice(1)]) {
    standing = await standingOf(signable, keyring)
    if (standing === 'good') return
    await unlisted.probe(round, { ...SIGNATURE_DISCOVERY, isGuess: true })
  }
  if (standing === 'bad' || !mustBeSigned || paths.some((one) => tree.exact(one))) return
  // Only absence makes it "not signed".
  await unlisted.probe(paths.filter((one) => unlisted.failedProbe(one)).slice(0, 1))
}

/** Without a keyring, a sidecar's signature would cost five requests and change no verdict. */
export async function discoverSidecars(
  path: string,
  suffixes: readonly string[],
  isGuess: boolean,
  { tree, keyring }: Scope
): Promise<void> {
  const { prober: unlisted } = tree.source
  const discover = async (suffix: string): Promise<void> => {
    const sidecar = path + suffix
    if (isSignatureSuffix(suffix)) return unlisted?.probe([sidecar], SIGNATURE_DISCOVERY)
    const how = { limit: SIDECAR_LIMIT }
    await (isGuess ? guess(tree, [sidecar], how) : unlisted?.probe([sidecar], how))
    if (!keyring || tree.exact(sidecar)?.kind !== 'file') return
    const data = await tree.source.read(sidecar, SIDECAR_LIMIT)
    if (keyring.isBundle(data)) return
    // A .meta file may hold the signature of the file itself.
    const mustBeSigned = keyring.isRequired && !suffix.endsWith('.meta')
    await discoverSignatures({ tree, path: sidecar, data, mustBeSigned }, keyring)
  }
  const all = Promise.all(suffixes.map(discover))
  unlisted?.prefetch()
  await all
}

/** A file that nothing vouches for is never read, and may not be there at all. */
export async function confirmUnlisted(
  round: readonly Target[],
  { tree, pacer }: Pick<Scope, 'tree' | 'pacer'>
): Promise<void> {
  const { prober: unlisted, concurrency: width } = tree.source
  if (!unlisted) return
  const doubtful = round.filter(
    (target) => target.kind === 'file' && target.unlisted && !hasExpectations(target)
  )
  await mapConcurrently(doubtful, width, pacer, async (target) => {
    await unlisted.probe([target.path])
    target.kind = tree.exact(target.path)?.kind
  })
}

/** The first sidecar that came over plain http, and that no signature makes up for. */
export function exposedSidecar(
  round: readonly Target[],
  suffixes: readonly string[],
  { source }: Tree
): string | undefined {
  if (!source.cameOverPlainHttp) return undefined
  return round
    .filter(({ signer, signature }) => !signer && !signature)
    .flatMap(({ path }) => suffixes.map((suffix) => path + suffix))
    .find((sidecar) => source.cameOverPlainHttp?.(sidecar))
}

export function cameInTheClear(what: string): Finding {
  return {
    code: 'insecure-source',
    message: `${what} came over plain http without a verified signature, so anyone on the way could have changed both digests and files.`,
    hint: 'Use https, require a signature, or keep the digests in the workflow.'
  }
}

/** A hint for a `url` whose last part, without a suffix, was probably meant as a folder. */
export function folderAsFile({ source }: Tree): string | undefined {
  const name = source.prober?.onlyFile
  return name && !/\.[a-z]/i.test(name) ? `If ${name} is a folder, end url in /.` : undefined
}
