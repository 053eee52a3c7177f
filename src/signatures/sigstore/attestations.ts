/** Implements the input `attestation`: finds a good attestation of a file by one of the signers. */
import { Failure, findingOf } from '../../core/errors.js'
import { alternatives, shorten } from '../../core/message-parts.js'
import type { Digests, Finding } from '../../core/report.js'
import { Http } from '../../http/http.js'
import {
  badSignature,
  withFewestWarnings,
  type Attested,
  type GoodSignature,
  type Trust
} from '../scheme.js'
import { AttestationsApi, type ListedAttestation } from './attestations-api.js'
import type { AttestedContent } from './attested-content.js'
import { claimsOf } from './claims.js'
import { attestsOtherContent, predicateTypesOf, strongDigests } from './statement.js'

export interface AttestationQuery {
  /** The required predicate type: a URI, or `provenance` for either version of SLSA provenance. */
  predicate: string
  /** The repositories and owners to ask. */
  sources: readonly string[]
  token: string | undefined
  /** The attestations that this run has already verified in bundle files. They need no request. */
  alreadyVerified: AttestedContent
}

interface CheckedAttestation {
  /** What to report for a file that this attestation does not cover. Even a good one has this. */
  failure: Finding
  /** Set if the attestation verified. `covers` holds the SHA-256 of each subject. */
  good?: { by: GoodSignature; covers: ReadonlySet<string> }
}

const isGoodWithoutWarnings = (by: GoodSignature | undefined): boolean =>
  !!by && !by.warnings?.length

export class Attestations {
  private readonly http: Http
  private readonly apis: AttestationsApi[]
  private readonly checked = new Map<string, Promise<CheckedAttestation>>()
  /** The best attestation for each SHA-256, from the lookups that have finished. */
  private readonly bestByDigest = new Map<string, GoodSignature>()
  private firstLookup: Promise<unknown> | undefined
  private previousLookup: Promise<unknown> | undefined

  constructor(
    private readonly query: AttestationQuery,
    private readonly trust: Trust,
    signal: AbortSignal
  ) {
    this.http = new Http(signal)
    this.apis = query.sources.map((name) => new AttestationsApi(this.http, name, query.token))
  }

  /**
   * Returns who attested the content, or throws. Calls may overlap, and each has the same result as
   * if they had been made one after the other.
   */
  async find(digests: Digests & { sha256: string }): Promise<GoodSignature> {
    const alreadyVerified = this.query.alreadyVerified.of(digests)
    const good = withFewestWarnings(
      alreadyVerified.filter((one) => this.hasWantedPredicate(one)).map(({ by }) => by)
    )
    if (good) return good
    try {
      return await this.lookUpInOrder(digests.sha256)
    } catch (error) {
      const finding = findingOf(error)
      if (!alreadyVerified[0]) throw error
      throw new Failure({
        ...finding,
        message: `${this.wrongPredicateMessage(alreadyVerified)} ${finding.message}`
      })
    }
  }

  close(): void {
    this.http.close()
  }

  /**
   * Returns the result of asking GitHub. One attestation often covers all files, so later lookups
   * wait for the first one. They then send their requests in parallel, but record their answers in
   * the order of the calls.
   */
  private lookUpInOrder(sha256: string): Promise<GoodSignature> {
    const { firstLookup, previousLookup, bestByDigest } = this
    const fetchAnswers = async (): Promise<CheckedAttestation[]> => {
      await firstLookup
      return isGoodWithoutWarnings(bestByDigest.get(sha256)) ? [] : this.fetchAnswers(sha256)
    }
    const lookup = Promise.all([fetchAnswers(), previousLookup]).then(([answers]) =>
      this.recordAnswers(sha256, answers)
    )
    this.previousLookup = lookup.catch(() => undefined)
    this.firstLookup ??= this.previousLookup
    return lookup
  }

  /**
   * Returns the checked answers of all sources, up to the first that covers the file without
   * warnings.
   */
  private async fetchAnswers(sha256: string): Promise<CheckedAttestation[]> {
    const answers: CheckedAttestation[] = []
    for (const api of this.apis) {
      try {
        for await (const listed of api.list(`sha256:${sha256}`, this.query.predicate)) {
          const answer = await this.checkOnce(listed)
          answers.push(answer)
          if (answer.good?.covers.has(sha256) && isGoodWithoutWarnings(answer.good.by)) {
            return answers
          }
        }
      } catch (error) {
        answers.push({ failure: findingOf(error) })
      }
    }
    return answers
  }

  /**
   * Returns the best attestation of the file after recording the answers, or throws if there is
   * none.
   */
  private recordAnswers(sha256: string, answers: CheckedAttestation[]): GoodSignature {
    const { bestByDigest } = this
    // If an earlier lookup already covers this file, timing decided whether it sent a request at
    // all. Ignore its answers, so that timing cannot change the result for a later file.
    const usable = isGoodWithoutWarnings(bestByDigest.get(sha256)) ? [] : answers
    for (const { by, covers } of usable.flatMap(({ good }) => good ?? [])) {
      for (const digest of covers) {
        bestByDigest.set(digest, withFewestWarnings([bestByDigest.get(digest) ?? by, by]) ?? by)
      }
    }
    const best = bestByDigest.get(sha256)
    if (best) return best
    const failures = answers.map(({ failure }) => failure)
    // Prefer a failure to fetch, because the missing attestation may have been the good one.
    const fetchFailure = failures.find(({ code }) => code !== 'bad-signature')
    throw new Failure(fetchFailure ?? failures[0] ?? this.notFound())
  }

  private checkOnce(listed: ListedAttestation): Promise<CheckedAttestation> {
    const { key } = listed
    const checked =
      this.checked.get(key) ??
      this.check(listed).catch((error: unknown) => ({ failure: findingOf(error) }))
    this.checked.set(key, checked)
    return checked
  }

  private async check(listed: ListedAttestation): Promise<CheckedAttestation> {
    const [bundle] = await listed.bundles()
    const roots = await this.trust.roots([bundle])
    const [claim] = claimsOf(bundle, { ...this.trust, roots, keys: [] })
    if (!claim || !('statement' in claim)) {
      throw badSignature('What GitHub has for this digest is a signature, not an attestation.')
    }
    const { by, statement } = claim
    const { predicateType, subjects } = statement
    if (!this.hasWantedPredicate({ by, predicateType })) {
      throw badSignature(this.wrongPredicateMessage([{ by, predicateType }]))
    }
    const covers = new Set(subjects.flatMap((subject) => strongDigests(subject).sha256 ?? []))
    return { good: { by, covers }, failure: attestsOtherContent(by.signer, subjects).finding }
  }

  private hasWantedPredicate({ predicateType }: Attested): boolean {
    return predicateTypesOf(this.query.predicate).includes(predicateType)
  }

  private wrongPredicateMessage(found: Attested[]): string {
    const predicates = [...new Set(found.map(({ predicateType }) => predicateType))].sort()
    return `The attestation by ${found[0]?.by.signer} has the predicate ${shorten(predicates.join(' and '), 200)}, not ${this.query.predicate}.`
  }

  private notFound(): Finding {
    const { predicate, sources, token } = this.query
    const noAttestation = `no attestation of this content with the predicate ${predicate}`
    if (sources.length === 0) {
      return {
        code: 'unsigned',
        message: `No repository is given to look in, and ${noAttestation} was found locally.`
      }
    }
    return {
      code: 'unsigned',
      message: `${alternatives(sources)} has ${noAttestation}.`,
      hint: `The file was changed after it was attested, or never attested. A private repository looks the same ${token ? 'to a token that cannot see it' : 'without a token'}.`
    }
  }
}
