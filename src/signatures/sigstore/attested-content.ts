import type { Digests } from '../../core/report.js'
import type { Attested } from '../scheme.js'

/** The good attestations that a run has seen, indexed by the digests of their subjects. */
export class AttestedContent {
  private readonly byDigest = new Map<string, Attested[]>()

  add(digests: Digests, attested: Attested): void {
    for (const key of keysOf(digests)) {
      const others = this.byDigest.get(key)
      if (others) others.push(attested)
      else this.byDigest.set(key, [attested])
    }
  }

  of(digests: Digests): Attested[] {
    return keysOf(digests).flatMap((key) => this.byDigest.get(key) ?? [])
  }
}

/**
 * Returns a map key for each digest of at least 256 bits. A file may also have been hashed with MD5
 * or SHA-1 for a list, but those are too weak to identify its content.
 */
function keysOf(digests: Digests): string[] {
  return Object.entries(digests).flatMap(([name, hex]) => (hex.length < 64 ? [] : `${name}:${hex}`))
}
