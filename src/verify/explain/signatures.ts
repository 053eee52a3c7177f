/** Tells a file with a bad signature which neighbouring file that signature is good for. */
import { Neighbours } from '../../signatures/other-content.js'
import type { FileEvidence } from '../evidence.js'
import type { Context } from './context.js'

function signatureIn(sidecars: readonly FileEvidence[] = []): Buffer | undefined {
  return sidecars.map((one) => ('signature' in one ? one.signature?.data : undefined)).find(Boolean)
}

export async function explainBadSignatures({ mismatches, evidence, tree }: Context): Promise<void> {
  const { keyring, sidecars } = evidence
  const neighbours = new Neighbours(tree)
  for (const { path, checks } of mismatches) {
    const check = checks.find(({ name, code }) => name === 'signature' && code === 'bad-signature')
    const signature = check && signatureIn(sidecars.get(path))
    if (!keyring || !signature) continue
    const hint = await neighbours.hintFor(path, (other) => keyring.verify(signature, other))
    if (hint) check.hint = hint
  }
}
