import type { Digests } from '../../core/report.js'
import type { Attested } from '../scheme.js'

/** Good attestations, by the digests of what they cover. */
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

/** A list may have had a file hashed with MD5 as well, which identifies no content. */
function keysOf(digests: Digests): string[] {
  return Object.entries(digests).flatMap(([name, hex]) => (hex.length < 64 ? [] : `${name}:${hex}`))
}
