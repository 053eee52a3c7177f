/** A keyless `.sig` has its certificate in a file of its own. From here on the two are one text. */
import { KEY_LIMIT } from '../core/limits.js'
import { CERTIFICATE_SUFFIXES } from '../core/suffixes.js'
import type { Tree } from '../sources/tree.js'
import { signatureBytes } from './pem/layout.js'
import { pem } from './pem/scheme.js'

/** The first one, which in a chain is the signer's. */
function certificateIn(data: Buffer): Buffer | undefined {
  const [first] = pem.findKeys(data)
  return first?.includes('-----BEGIN CERTIFICATE-----') ? first : undefined
}

export async function withCertificate(
  signature: Buffer,
  tree: Tree,
  path: string
): Promise<Buffer> {
  const stem = path.replace(/\.[^./]+$/, '')
  for (const name of CERTIFICATE_SUFFIXES.map((suffix) => stem + suffix)) {
    await tree.source.unlisted?.discover([name], { limit: KEY_LIMIT, isGuess: true })
    const found = tree.exact(name)
    const certificate =
      found?.kind === 'file' && certificateIn(await tree.source.read(found.path, KEY_LIMIT))
    if (!certificate) continue
    const line = `${signatureBytes(signature).toString('base64')}\n`
    return Buffer.concat([Buffer.from(line), certificate])
  }
  return signature
}
