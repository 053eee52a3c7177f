/** Builds the verifier for the OpenPGP keys of `public-key`, with warnings about unusable keys. */
import { Failure } from '../../core/errors.js'
import { count } from '../../core/message-parts.js'
import type { Finding } from '../../core/report.js'
import type { KeyFiles, Verifier } from '../scheme.js'
import { describeSkipped, KeyStore } from './key-store.js'
import { explainIfNotPinned, pinKeys } from './pinning.js'
import { OpenPgpVerifier } from './verify.js'

const MAX_WARNINGS = 20

function warningsOf(keys: KeyStore): Finding[] {
  const skipped = keys.skipped.map((key): Finding => ({
    code: 'key-skipped',
    message: `${describeSkipped(key)}. It cannot be used.`,
    ...(key.hint && { hint: key.hint }),
    ...(key.file && { file: key.file })
  }))
  const uncheckedRevocations = keys.standaloneRevocations
    .filter(({ issuer }) => keys.withId(issuer).length === 0)
    .map(({ issuer, issuerFingerprint }): Finding => ({
      code: 'revocation-not-checked',
      message: `public-key holds a revocation by ${issuerFingerprint ?? issuer}, whose key is not given.`,
      hint: 'Add that key to public-key, so that the revocation can be checked.'
    }))
  if (skipped.length > MAX_WARNINGS) {
    const rest = skipped.splice(MAX_WARNINGS)
    skipped.push({
      code: 'key-skipped',
      message: `${count(rest.length, 'more key')} cannot be used.`
    })
  }
  return [...skipped, ...uncheckedRevocations.slice(0, MAX_WARNINGS)]
}

export async function loadVerifier(
  data: readonly Buffer[],
  files?: KeyFiles,
  fingerprints?: readonly string[]
): Promise<Verifier> {
  const keys = await KeyStore.read(data, files)
  if (keys.hasSecret) {
    throw new Failure({
      code: 'bad-key',
      message: 'public-key holds a private key.',
      hint: 'Verifying needs only the public one: gpg --armor --export <fingerprint>.'
    })
  }
  const excluded = fingerprints ? pinKeys(keys, fingerprints) : []
  const verifier = new OpenPgpVerifier(keys)
  return {
    verify: (signature, signed) =>
      verifier.verify(signature, signed).catch((error: unknown) => {
        throw explainIfNotPinned(error, signature, excluded)
      }),
    warnings: warningsOf(keys),
    hasNoUsableKey: keys.certificates.length === 0
  }
}
