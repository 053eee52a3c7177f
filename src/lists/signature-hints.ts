/** For a list whose signature is absent or bad, finds the likely cause. */
import { Failure, findingOf, rethrowUnlessFailure } from '../core/errors.js'
import { baseOf, folderOf } from '../files/paths.js'
import { notSignedFinding, readSignatureFile, type SignatureFile } from '../signatures/document.js'
import type { Keyring } from '../signatures/keyring.js'
import type { ListInputs, ListLocation } from './location.js'
import { similarSignatureHint, signedFilesHint } from '../hints/similar-names.js'
import type { Scope } from './scope.js'

export function notSigned(
  { tree: home, path }: ListLocation,
  { files = [] }: ListInputs,
  { tree, keyring }: Scope
): Failure {
  const finding = notSignedFinding('this list', keyring)
  const near = home && path && similarSignatureHint(home, path)
  const folders = [...files, path ?? '.'].map((line) => folderOf(tree.pathOf(line)))
  const hint = near
    ? `${near} Name it in signature.`
    : [finding.hint, signedFilesHint(tree, [...new Set(folders)])].join(' ').trim()
  return new Failure({ ...finding, hint })
}

/** With `checksums-file`, `signature: app.zip.asc` is taken for the list's signature, and fails. */
function misplacedSignatureHint({ path }: ListLocation, named?: SignatureFile): string | undefined {
  const [, owner = '', suffix] = /^(.+)(\.\w+)$/.exec(named?.path ?? '') ?? []
  if (!named?.demanded || owner === path || !named.tree.findExact(owner)) return undefined
  return `With checksums-file, signature is the signature of the list. To check the signature of ${baseOf(owner)}, use ext: ${suffix} instead.`
}

/** A list whose signature check has failed. */
interface RejectedList {
  location: ListLocation
  data: Buffer
  detached: readonly SignatureFile[]
  keyring: Keyring | undefined
}

/** Returns a hint if a signature is good for the start of the list, or for a file beside it. */
async function otherContentHint({
  location,
  data,
  detached,
  keyring
}: RejectedList): Promise<string | undefined> {
  if (!keyring) return undefined
  const [{ linesAddedAfterSigning, Neighbours }, { verifyWithSignatureFile }] = await Promise.all([
    import(/* webpackChunkName: "other-content" */ '../signatures/other-content.js'),
    import(/* webpackChunkName: "envelopes" */ '../signatures/detached.js')
  ])
  const { tree, path } = location
  const neighbours = tree && new Neighbours(tree)
  for (const file of detached) {
    const signature = await readSignatureFile(file, keyring).catch(rethrowUnlessFailure)
    if (!signature) continue
    const added = await linesAddedAfterSigning(data, (start) =>
      verifyWithSignatureFile(keyring, signature, start)
    )
    if (added) {
      const lines = added === 1 ? 'line, which was' : `${added} lines, which were`
      return `The signature is good for the list without its last ${lines} added after signing. Sign the list once it is complete.`
    }
    const hint =
      path &&
      (await neighbours?.hintFor(path, (other) =>
        keyring.verify(signature, { ...other, form: 'document' })
      ))
    if (hint) return hint
  }
  return undefined
}

/** Returns the error of a list's signature check, with the likely cause as its hint if there is one. */
export async function withSignatureHint(error: unknown, list: RejectedList): Promise<unknown> {
  const finding = findingOf(error)
  if (finding.code !== 'bad-signature') return error
  const hint =
    misplacedSignatureHint(list.location, list.detached[0]) ?? (await otherContentHint(list))
  return hint ? new Failure({ ...finding, hint }) : error
}
