import { Failure } from '../core/errors.js'
import type { Consumer } from '../sources/source.js'
import type { Finding, SignatureInfo } from '../core/report.js'

/** Streams the signed bytes to a consumer, from the start each time it is called. */
export type Signed = <Result>(consume: Consumer<Result>) => Promise<Result>

export interface GoodSignature {
  scheme: SignatureInfo['scheme']
  signer: string
  warning?: Finding
}

export function inMemory(data: Uint8Array): Signed {
  return (consume) =>
    consume(
      (async function* () {
        yield data
      })()
    )
}

export function badSignature(message: string, hint?: string): Failure {
  return new Failure({ code: 'bad-signature', message, ...(hint && { hint }) })
}

export function foreignKey(signers: readonly string[]): Failure {
  return badSignature(
    `Signed by a key that is not in public-key: ${signers.join(', ')}.`,
    'If the publisher has changed keys, confirm the new one through another channel first.'
  )
}

export function contentChanged(signer: string): Failure {
  return badSignature(
    `The signature by ${signer} does not match: the content was changed after signing.`
  )
}
