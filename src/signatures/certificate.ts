/** A keyless `.sig` has its certificate in a file of its own. From here on the two are one text. */
import { Failure } from '../core/errors.js'
import { KEY_LIMIT } from '../core/limits.js'
import { CERTIFICATE_SUFFIXES } from '../detect/suffixes.js'
import type { Tree } from '../sources/tree.js'
import { signatureBytes } from './pem/detect.js'
import { pem } from './pem/scheme.js'

/** The first one, which in a chain is the signer's. */
function firstCertificateIn(data: Buffer): Buffer | undefined {
  const [first] = pem.findKeys(data)
  return first?.includes('-----BEGIN CERTIFICATE-----') ? first : undefined
}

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
    const found = tree.exact(name)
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
