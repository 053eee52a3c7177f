/** `attestation`: finds, for the digest of a file, a good attestation by one of the signers. */
import { createHash } from 'node:crypto'
import { Failure, findingOf } from '../../core/errors.js'
import { alternatives, shorten } from '../../core/message-parts.js'
import type { Finding } from '../../core/report.js'
import { Http } from '../../http/http.js'
import { badSignature, type GoodSignature } from '../scheme.js'
import { AttestationsApi, type Listed } from './attestations-api.js'
import { claimsOf, type Trusted } from './claims.js'
import { digestOfSubject, ofOtherContent } from './statement.js'

const PROVENANCE = ['https://slsa.dev/provenance/v1', 'https://slsa.dev/provenance/v0.2']

export interface Wanted {
  /** `provenance`, or a URI. */
  predicate: string
  repositories: readonly string[]
  token: string | undefined
}

export class Attestations {
  private readonly http: Http
  private readonly apis: AttestationsApi[]
  /** By SHA-256: every subject of every good attestation so far. */
  private readonly attested = new Map<string, GoodSignature>()
  /** For each attestation that was examined, why it does not help a file that is not in `attested`. */
  private readonly examined = new Map<string, Finding>()

  constructor(
    private readonly wanted: Wanted,
    private readonly trusted: Trusted,
    signal: AbortSignal
  ) {
    this.http = new Http(signal)
    this.apis = wanted.repositories.map(
      (name) => new AttestationsApi(this.http, name, wanted.token)
    )
  }

  /** Ask for one file at a time: the answer for one often settles all the others. */
  async find(sha256: string): Promise<GoodSignature> {
    const known = this.attested.get(sha256)
    if (known) return known
    const faults: Finding[] = []
    for (const api of this.apis) {
      try {
        for await (const listed of api.list(sha256, this.wanted.predicate)) {
          faults.push(await this.examineOnce(listed))
          const good = this.attested.get(sha256)
          if (good) return good
        }
      } catch (error) {
        faults.push(findingOf(error))
      }
    }
    // An attestation that could not be fetched may be the good one.
    const unknown = faults.find(({ code }) => code !== 'bad-signature')
    throw new Failure(unknown ?? faults[0] ?? this.absent())
  }

  close(): void {
    this.http.close()
  }

  private async examineOnce(listed: Listed): Promise<Finding> {
    const key = createHash('sha256').update(listed.key).digest('hex')
    const finding = this.examined.get(key) ?? (await this.examine(listed).catch(findingOf))
    this.examined.set(key, finding)
    return finding
  }

  private async examine(listed: Listed): Promise<Finding> {
    const { predicate } = this.wanted
    const [bundle] = await listed.bundles()
    const [claim] = claimsOf(bundle, this.trusted)
    if (!claim || !('statement' in claim)) {
      throw badSignature('What GitHub has for this digest is a signature, not an attestation.')
    }
    const { by, statement } = claim
    const { predicateType, subjects } = statement
    if (!(predicate === 'provenance' ? PROVENANCE : [predicate]).includes(predicateType)) {
      throw badSignature(
        `The attestation by ${by.signer} has the predicate ${shorten(predicateType, 200)}, not ${predicate}.`
      )
    }
    for (const subject of subjects) {
      const digest = digestOfSubject(subject, 'sha256')
      if (digest && !this.attested.has(digest)) this.attested.set(digest, by)
    }
    return ofOtherContent(by.signer, subjects).finding
  }

  private absent(): Finding {
    const { predicate, repositories, token } = this.wanted
    return {
      code: 'unsigned',
      message: `${alternatives(repositories)} has no attestation of this content with the predicate ${predicate}.`,
      hint: `The file was changed after it was attested, or never attested. A private repository looks the same ${token ? 'to a token that cannot see it' : 'without a token'}.`
    }
  }
}
