/** Where a source cannot be listed, what may lie beside a file has to be asked for. */
import { mapConcurrently } from '../core/concurrency.js'
import { CHECKSUM_FILE_LIMIT, KEY_LIMIT, SIDECAR_LIMIT } from '../core/limits.js'
import type { Finding } from '../core/report.js'
import { isSignatureSuffix, SIGNATURE_SUFFIXES } from '../core/suffixes.js'
import { Keyring } from '../signatures/keyring.js'
import type { Discovery } from '../sources/source.js'
import { Tree } from '../sources/tree.js'
import type { Scope } from './scope.js'
import { hasExpectations, type Target } from './target.js'

export const LIST_DISCOVERY: Discovery = { limit: CHECKSUM_FILE_LIMIT }
export const SIGNATURE_DISCOVERY: Discovery = { limit: KEY_LIMIT }

export async function discoverSignatures(
  tree: Tree,
  path: string,
  keyring?: Keyring
): Promise<void> {
  const paths = (keyring?.suffixes ?? SIGNATURE_SUFFIXES).map((suffix) => path + suffix)
  await tree.source.unlisted?.discover(paths, { ...SIGNATURE_DISCOVERY, isGuess: true })
}

/** Without a keyring, a sidecar's signature would cost five requests and change no verdict. */
export async function discoverSidecars(
  path: string,
  suffixes: readonly string[],
  isGuess: boolean,
  { tree, keyring }: Scope
): Promise<void> {
  for (const suffix of suffixes) {
    const isSignature = isSignatureSuffix(suffix)
    await tree.source.unlisted?.discover(
      [path + suffix],
      isSignature ? SIGNATURE_DISCOVERY : { limit: SIDECAR_LIMIT, isGuess }
    )
    if (keyring && !isSignature && tree.exact(path + suffix)) {
      await discoverSignatures(tree, path + suffix, keyring)
    }
  }
}

/** A file that nothing vouches for is never read, and may not be there at all. */
export async function confirmUnlisted(
  round: readonly Target[],
  { tree, pacer }: Pick<Scope, 'tree' | 'pacer'>
): Promise<void> {
  const { unlisted, width } = tree.source
  if (!unlisted) return
  const doubtful = round.filter(
    (target) => target.kind === 'file' && target.unlisted && !hasExpectations(target)
  )
  await mapConcurrently(doubtful, width, pacer, async (target) => {
    await unlisted.discover([target.path])
    target.kind = tree.exact(target.path)?.kind
  })
}

/** The first sidecar that came over plain http, and that no signature makes up for. */
export function exposedSidecar(
  round: readonly Target[],
  suffixes: readonly string[],
  { source }: Tree
): string | undefined {
  if (!source.cameInTheClear) return undefined
  return round
    .filter(({ signer, signature }) => !signer && !signature)
    .flatMap(({ path }) => suffixes.map((suffix) => path + suffix))
    .find((sidecar) => source.cameInTheClear?.(sidecar))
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
  const name = source.unlisted?.onlyFile
  return name && !/\.[a-z]/i.test(name) ? `If ${name} is a folder, end url in /.` : undefined
}
