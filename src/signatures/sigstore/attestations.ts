/** `attestation`: finds, for the digests of a file, a good attestation by one of the signers. */
import { createHash } from 'node:crypto'
import { Failure, findingOf } from '../../core/errors.js'
import { alternatives, shorten } from '../../core/message-parts.js'
import type { Digests, Finding } from '../../core/report.js'
import { Http } from '../../http/http.js'
import { badSignature, leastDoubtful, type Attested, type GoodSignature } from '../scheme.js'
import { AttestationsApi, type Listed } from './attestations-api.js'
import type { AttestedContent } from './attested-content.js'
import { claimsOf, type Trusted } from './claims.js'
import { ofOtherContent, strongDigests } from './statement.js'

const PROVENANCE = ['https://slsa.dev/provenance/v1', 'https://slsa.dev/provenance/v0.2']

export interface Wanted {
  /** `provenance`, or a URI. */
  predicate: string
  /** The repositories and owners to ask. */
  sources: readonly string[]
  token: string | undefined
  /** What the run has verified in bundles that it was given. */
  atHand: AttestedContent
}

interface Examined {
  /** Why it is of no help to a file that it does not cover. */
  fault: Finding
  good?: { by: GoodSignature; covers: ReadonlySet<string> }
}

const isBeyondDoubt = (by: GoodSignature | undefined): boolean => !!by && !by.warnings?.length

export class Attestations {
  private readonly http: Http
  private readonly apis: AttestationsApi[]
  private readonly examined = new Map<string, Promise<Examined>>()
  /** By SHA-256: the best attestation in the answers for the files whose turn has passed. */
  private readonly settled = new Map<string, GoodSignature>()
  private firstTurn: Promise<unknown> | undefined
  private lastTurn: Promise<unknown> | undefined

  constructor(
    private readonly wanted: Wanted,
    private readonly trusted: Trusted,
    signal: AbortSignal
  ) {
    this.http = new Http(signal)
    this.apis = wanted.sources.map((name) => new AttestationsApi(this.http, name, wanted.token))
  }

  /** Calls may overlap. Each ends as it would if they were made one after the other. */
  async find(digests: Digests & { sha256: string }): Promise<GoodSignature> {
    const atHand = this.wanted.atHand.of(digests)
    const good = leastDoubtful(atHand.filter((one) => this.fits(one)).map(({ by }) => by))
    if (good) return good
    try {
      return await this.askInTurn(digests.sha256)
    } catch (error) {
      const finding = findingOf(error)
      if (!atHand[0]) throw error
      throw new Failure({ ...finding, message: `${this.misfit(atHand)} ${finding.message}` })
    }
  }

  close(): void {
    this.http.close()
  }

  /** The first answer often settles all files, so the others wait for it. They then ask together. */
  private askInTurn(sha256: string): Promise<GoodSignature> {
    const { firstTurn, lastTurn, settled } = this
    const ask = async (): Promise<Examined[]> => {
      await firstTurn
      return isBeyondDoubt(settled.get(sha256)) ? [] : this.ask(sha256)
    }
    const turn = Promise.all([ask(), lastTurn]).then(([answers]) => this.settle(sha256, answers))
    this.lastTurn = turn.catch(() => undefined)
    this.firstTurn ??= this.lastTurn
    return turn
  }

  private async ask(sha256: string): Promise<Examined[]> {
    const answers: Examined[] = []
    for (const api of this.apis) {
      try {
        for await (const listed of api.list(`sha256:${sha256}`, this.wanted.predicate)) {
          const answer = await this.examineOnce(listed)
          answers.push(answer)
          if (answer.good?.covers.has(sha256) && isBeyondDoubt(answer.good.by)) return answers
        }
      } catch (error) {
        answers.push({ fault: findingOf(error) })
      }
    }
    return answers
  }

  private settle(sha256: string, answers: Examined[]): GoodSignature {
    const { settled } = this
    // Whether such a file asked at all depends on timing, so nothing is learnt from its answers.
    const learnt = isBeyondDoubt(settled.get(sha256)) ? [] : answers
    for (const { by, covers } of learnt.flatMap(({ good }) => good ?? [])) {
      for (const digest of covers) {
        settled.set(digest, leastDoubtful([settled.get(digest) ?? by, by]) ?? by)
      }
    }
    const best = settled.get(sha256)
    if (best) return best
    const faults = answers.map(({ fault }) => fault)
    // An attestation that could not be fetched may be the good one.
    const unknown = faults.find(({ code }) => code !== 'bad-signature')
    throw new Failure(unknown ?? faults[0] ?? this.absent())
  }

  private examineOnce(listed: Listed): Promise<Examined> {
    const key = createHash('sha256').update(listed.key).digest('hex')
    const examined =
      this.examined.get(key) ??
      this.examine(listed).catch((error: unknown) => ({ fault: findingOf(error) }))
    this.examined.set(key, examined)
    return examined
  }

  private async examine(listed: Listed): Promise<Examined> {
    const [bundle] = await listed.bundles()
    const [claim] = claimsOf(bundle, this.trusted)
    if (!claim || !('statement' in claim)) {
      throw badSignature('What GitHub has for this digest is a signature, not an attestation.')
    }
    const { by, statement } = claim
    const { predicateType, subjects } = statement
    if (!this.fits({ by, predicateType })) throw badSignature(this.misfit([{ by, predicateType }]))
    const covers = new Set(subjects.flatMap((subject) => strongDigests(subject).sha256 ?? []))
    return { good: { by, covers }, fault: ofOtherContent(by.signer, subjects).finding }
  }

  private fits({ predicateType }: Attested): boolean {
    const { predicate } = this.wanted
    return (predicate === 'provenance' ? PROVENANCE : [predicate]).includes(predicateType)
  }

  private misfit(found: Attested[]): string {
    const predicates = [...new Set(found.map(({ predicateType }) => predicateType))].sort()
    return `The attestation by ${found[0]?.by.signer} has the predicate ${shorten(predicates.join(' and '), 200)}, not ${this.wanted.predicate}.`
  }

  private absent(): Finding {
    const { predicate, sources, token } = this.wanted
    const lacking = `no attestation of this content with the predicate ${predicate}`
    if (sources.length === 0) {
      return {
        code: 'unsigned',
        message: `There is no repository to ask, and ${lacking} is at hand.`
      }
    }
    return {
      code: 'unsigned',
      message: `${alternatives(sources)} has ${lacking}.`,
      hint: `The file was changed after it was attested, or never attested. A private repository looks the same ${token ? 'to a token that cannot see it' : 'without a token'}.`
    }
  }
}
