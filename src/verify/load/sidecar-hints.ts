/** The messages for a sidecar that is absent or unsigned, with the inputs that would fit better. */
import type { Finding } from '../../core/report.js'
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import {
  similarSidecarHint,
  similarSignatureHint,
  signedFilesHint
} from '../../hints/similar-names.js'
import type { Scope } from '../../lists/scope.js'
import { companionOwner } from '../../detect/suffixes.js'
import { signaturesBeside, notSignedFinding } from '../../signatures/document.js'

function hintForAbsent(
  path: string,
  suffix: string,
  ext: string | undefined,
  { tree, keyring }: Scope
): string | undefined {
  const signature = keyring && signaturesBeside(tree, path, keyring)[0]?.path
  if (signature) {
    return `To check ${baseOf(signature)} instead, set ext: ${signature.slice(path.length)}.`
  }
  const owner = companionOwner(path, ext)
  return owner && tree.findExact(owner)
    ? 'This is itself a companion of another file, such as its checksum or signature. Put the glob in quotes, so that sumgate expands it and not the shell.'
    : similarSidecarHint(tree, path, suffix)
}

export function absentSidecar(
  path: string,
  suffix: string,
  ext: string | undefined,
  scope: Scope
): Omit<Finding, 'code'> {
  const hint = hintForAbsent(path, suffix, ext, scope)
  const miscased = scope.tree.find(path + suffix, true)
  const detail = miscased ? `: ${baseOf(miscased.path)} differs in letter case` : ''
  return {
    message: `The checksum file ${baseOf(path)}${suffix} was not found${detail}.`,
    ...(hint && { hint })
  }
}

function hintForUnsigned(path: string, file: string, { tree, keyring }: Scope): string | undefined {
  const [ofFile] = signaturesBeside(tree, path, keyring)
  if (ofFile) {
    const lists = tree.canList ? childOf(folderOf(file), `*${file.slice(path.length)}`) : file
    return `${ofFile.path} may sign the file itself. To check it and the digest, set checksums-file: ${lists} and ext: ${ofFile.path.slice(path.length)}.`
  }
  return tree.canList
    ? similarSignatureHint(tree, file)
    : `${signedFilesHint(tree, [])} The sidecar then goes in checksums-file.`
}

/** `file` is the sidecar of `path`. */
export function unsignedSidecar(path: string, file: string, scope: Scope): Finding {
  const hint = hintForUnsigned(path, file, scope)
  return { ...notSignedFinding(baseOf(file), scope.keyring), ...(hint && { hint }) }
}
