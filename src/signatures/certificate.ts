/**
 * Joins a keyless `.sig` with the certificate beside it, such as `app.sig` with `app.pem`.
 * `sigstore/keyless-pair.ts` reads the joined form.
 */
import { Failure } from '../core/errors.js'
import { KEY_LIMIT } from '../core/limits.js'
import { CERTIFICATE_SUFFIXES } from '../detect/suffixes.js'
import type { Tree } from '../sources/tree.js'
import { signatureBytes } from './pem/detect.js'
import { pem } from './pem/scheme.js'

/** Returns the first PEM block if it is a certificate. In a chain, the signer's comes first. */
function firstCertificateIn(data: Buffer): Buffer | undefined {
  const [first] = pem.findKeys(data)
  return first?.includes('-----BEGIN CERTIFICATE-----') ? first : undefined
}

/**
 * Returns the signature as one line of base64 followed by its certificate, or the unchanged
 * signature if there is no certificate. If a request for the certificate failed, throws that
 * failure only when `isRequired` is set.
 */
export async function withCertificate(
  signature: Buffer,
  tree: Tree,
  path: string,
  isRequired: boolean
): Promise<Buffer> {
  const stem = path.replace(/\.[^./]+$/, '')
  const names = CERTIFICATE_SUFFIXES.map((suffix) => stem + suffix)
  for (const name of names) {
    await tree.probe([name], { limit: KEY_LIMIT, isGuess: true })
    const found = tree.findExact(name)
    const certificate =
      found?.kind === 'file' && firstCertificateIn(await tree.source.read(found.path, KEY_LIMIT))
    if (!certificate) continue
    const line = `${signatureBytes(signature).toString('base64')}\n`
    return Buffer.concat([Buffer.from(line), certificate])
  }
  const failedProbe = names.map((name) => tree.failedProbe(name)).find(Boolean)
  if (failedProbe && isRequired) throw new Failure(failedProbe.finding)
  return signature
}
