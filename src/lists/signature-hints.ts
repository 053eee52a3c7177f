/** For a list whose signature is absent or bad, suggests inputs that fit how the files are signed. */
import { Failure, findingOf } from '../core/errors.js'
import { baseOf, folderOf } from '../files/paths.js'
import { notSignedFinding, type SignatureFile } from '../signatures/document.js'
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
export function withSignatureHint(
  error: unknown,
  { path }: ListLocation,
  named?: SignatureFile
): unknown {
  const finding = findingOf(error)
  const [, owner = '', suffix] = /^(.+)(\.\w+)$/.exec(named?.path ?? '') ?? []
  const isOfAnotherFile = named?.demanded && owner !== path && named.tree.findExact(owner)
  if (finding.code !== 'bad-signature' || !isOfAnotherFile) return error
  const hint = `Beside checksums-file, signature is that of the list. To check it over ${baseOf(owner)}, give ext: ${suffix} in its place.`
  return new Failure({ ...finding, hint })
}
