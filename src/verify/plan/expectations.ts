/** Merges what all lists and sidecars say about one file. */
import type { Algorithm } from '../../core/algorithms.js'
import type { Check, Finding, Identity } from '../../core/report.js'
import { failed, passed, skipped } from '../../core/rows.js'
import { algorithmFor, algorithmReplacingGuess } from '../../formats/digest.js'
import { SKIP, type Entry, type Expected } from '../../formats/entry.js'
import { isRefused } from '../../hashing/providers.js'
import type { ListedFile } from '../../resolve/types.js'
import { SIGNATURE_NOT_CHECKED } from '../../signatures/document.js'
import type {
  DetachedSignature,
  DigestSidecar,
  DigestSource,
  LoadedList,
  FileEvidence,
  StatedSize
} from '../evidence.js'
import type { Expectations, UnsupportedDigest } from './item.js'

const NONE: readonly never[] = Object.freeze([])

/**
 * Returns the items with one more. The first gets an array without spare room, which adds up over a
 * million files. Later ones are added in place, since one file may have thousands of entries.
 */
function plus<Item>(items: readonly Item[], item: Item): readonly Item[] {
  if (items.length === 0) return [item]
  ;(items as Item[]).push(item)
  return items
}

/** Whether the entry is the `-` by which the input `checksums` skips a file. */
export function isSkipMark({ digest, unsupported }: Entry): boolean {
  return digest === SKIP.digest && unsupported === undefined
}

/** Collects the expectations for one file. Only `items.ts` sees it before it is complete. */
export class ExpectationsBuilder implements Expectations {
  digests: readonly Expected[] = NONE
  fallbackDigests: readonly Expected[] = NONE
  unsupported: readonly UnsupportedDigest[] = NONE
  refused: readonly Expected[] = NONE
  size: StatedSize | undefined
  signature: DetachedSignature | undefined
  sameAs: string | undefined
  signer: string | undefined
  identity: Identity | undefined
  notes: readonly string[] | undefined

  /** Results that came with the sources, such as a sidecar's good signature. */
  checks: readonly Check[] = NONE
  /** A source of digests cannot be trusted or read, so the file must not be opened. */
  isUnusable = false
  /** Why a list or sidecar that should have a digest for the file has none. */
  whyUnlisted: Omit<Finding, 'code'> | undefined

  /** Whether there is anything to compare the file's content with. */
  get hasAny(): boolean {
    if (this.digests.length > 0 || this.fallbackDigests.length > 0) return true
    return this.size !== undefined || this.signature !== undefined
  }

  addListed(file: Readonly<ListedFile<LoadedList>>): void {
    const { moreEntries, listedAs, ambiguous } = file
    this.addListEntry(file.list, file.entry)
    if (moreEntries) for (const { list, entry } of moreEntries) this.addListEntry(list, entry)
    else if (isSkipMark(file.entry)) this.addCheck(skipped('digest'))
    if (listedAs) this.addNote(`Listed as ${listedAs}, which GitHub rewrites to this name.`)
    if (ambiguous) {
      const { list, entry } = ambiguous
      const message = `${entry.name} was not found, and its name without the folders is ambiguous.`
      this.fail(failed('exists', { code: 'missing', message, file: list.file, line: entry.line }))
    }
  }

  addSidecar(sidecar: FileEvidence): void {
    switch (sidecar.kind) {
      case 'absent':
        this.whyUnlisted ??= sidecar.reason
        return
      case 'absent-signature':
        // A file whose digest is signed needs no signature of its own.
        if (!this.signer && !this.isUnusable) this.fail(failed('signature', sidecar.finding))
        return
      case 'unusable':
        for (const check of sidecar.checks) this.fail(check)
        return
      case 'signature':
        this.signature = sidecar.signature
        return
      case 'digests':
        if (!this.isUnusable) this.addDigestSidecar(sidecar)
    }
  }

  /** Under FIPS, a list that also has MD5 must not stop a run that demands only SHA-256. */
  dropRefused(demanded: readonly Algorithm[]): void {
    const isDropped = ({ algorithm }: Expected): boolean =>
      !demanded.includes(algorithm) && isRefused(algorithm)
    if (this.digests.length < 2) return
    this.refused = this.digests.filter(isDropped)
    const kept = this.digests.filter((digest) => !isDropped(digest))
    if (kept.length > 0) this.digests = kept
  }

  fail(check: Check): void {
    this.addCheck(check)
    this.isUnusable = true
  }

  addCheck(check: Check): void {
    this.checks = plus(this.checks, check)
  }

  private addNote(note: string): void {
    this.notes = plus(this.notes ?? NONE, note)
  }

  private addListEntry(list: LoadedList, entry: Entry): void {
    if (isSkipMark(entry)) return
    this.addDigest(entry, list)
    const { byDigest, info } = list.checksumFile
    const attestedBy = byDigest?.get(entry.digest)
    this.signer = (attestedBy ?? info.signature)?.signer ?? this.signer
    if (attestedBy) this.identity = attestedBy.identity
  }

  private addDigestSidecar(sidecar: DigestSidecar): void {
    const { source, entries, note, filename, size, signature, signedBy } = sidecar
    for (const entry of entries) this.addDigest(entry, source)
    if (entries.length === 0 && !size && !signature) {
      this.whyUnlisted = { message: `${source.file} has no entry for this file.` }
    }
    if (note) this.addNote(note)
    if (filename) this.addCheck(filename)
    this.size = size ?? this.size
    this.signature = signature ?? this.signature
    if (!signedBy || this.checks.some(({ name }) => name === 'signature')) return
    if (signedBy.status !== 'passed') {
      return this.addCheck(skipped('signature', SIGNATURE_NOT_CHECKED))
    }
    this.signer = signedBy.signer
    this.identity = signedBy.identity
    if (signedBy.comment) this.addNote(`Trusted comment: ${signedBy.comment}`)
    this.addCheck(passed('signature'))
  }

  private addDigest(entry: Entry, { file, preferred, formerAlgorithm }: DigestSource): void {
    const isUnsupported =
      entry.unsupported !== undefined && !algorithmReplacingGuess(entry, preferred)
    const algorithm = isUnsupported ? undefined : algorithmFor(entry, preferred)
    if (algorithm) this.digests = plus(this.digests, { entry, algorithm, file })
    else this.unsupported = plus(this.unsupported, { entry, file })

    // Only an algorithm that was inferred from the file's name or a remark can have been another one before.
    const isInferred = entry.isGuess ?? (!isUnsupported && entry.algorithm === undefined)
    const former = isInferred ? formerAlgorithm?.(entry.digest.length) : undefined
    if (former && former !== algorithm && !isRefused(former)) {
      this.fallbackDigests = plus(this.fallbackDigests, { entry, algorithm: former, file })
    }
  }
}
