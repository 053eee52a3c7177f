/** Loads the detached signature of a file's own bytes. The stage `check` verifies it. */
import { findingOf } from '../../core/errors.js'
import { failed } from '../../core/rows.js'
import { isBundleName } from '../../detect/suffixes.js'
import { baseOf } from '../../files/paths.js'
import { similarSignatureHint } from '../../hints/similar-names.js'
import { SIGNATURE_PROBE } from '../../lists/probe.js'
import type { Scope } from '../../lists/scope.js'
import type { Settings } from '../../options/inputs.js'
import { readSignatureFile, type SignatureFile } from '../../signatures/document.js'
import type { FileEvidence } from '../evidence.js'

/** Under `attestation`, GitHub is asked about a file that has no bundle beside it. */
function canAskGitHub({ attestation, publicKey, ext = '' }: Settings): boolean {
  return attestation !== undefined && !publicKey && isBundleName(ext)
}

export async function loadSignature(location: SignatureFile, scope: Scope): Promise<FileEvidence> {
  const file = location.path
  try {
    const data = await readSignatureFile(location, scope.keyring)
    return { kind: 'signature', signature: { data, file } }
  } catch (error) {
    return { kind: 'unusable', checks: [failed('signature', { file, ...findingOf(error) })] }
  }
}

/** Loads `<path><suffix>`. Returns undefined if there is none, and the file needs none. */
export async function loadSignatureBeside(
  path: string,
  suffix: string,
  settings: Settings,
  scope: Scope
): Promise<FileEvidence | undefined> {
  const { tree } = scope
  const probing = tree.probe([path + suffix], SIGNATURE_PROBE)
  tree.prefetch()
  await probing
  const found = tree.findExact(path + suffix)
  if (found) return loadSignature({ tree, path: found.path }, scope)
  if (canAskGitHub(settings)) return undefined
  const hint = similarSignatureHint(tree, path)
  const message = `The signature ${baseOf(path)}${suffix} was not found.`
  return { kind: 'absent-signature', finding: { code: 'unsigned', message, ...(hint && { hint }) } }
}
