/** Decides for one file whether it is read and compared, or has its verdict without that. */
import type { Algorithm } from '../../core/algorithms.js'
import { shorten } from '../../core/message-parts.js'
import type { Finding } from '../../core/report.js'
import { failed } from '../../core/rows.js'
import { unsupportedFailure } from '../../formats/unsupported.js'
import type { Settings } from '../../options/inputs.js'
import { compareSize, findAbsentAlgorithms, findConflicts } from '../../run/compare.js'
import { whyNotAFile, type Kind } from '../../sources/source.js'
import type { Evidence, RunFile } from '../evidence.js'
import { ExpectationsBuilder } from './expectations.js'
import type { DecidedItem, Item, ReadItem, UnsupportedDigest } from './item.js'
import { decideMissing, decideUnlisted, type Decision } from './policies.js'

const ONLY_PINNED: Finding = {
  code: 'unsigned',
  message: 'Only the input checksums has a digest for this file, and that is not signed.',
  hint: 'The signed list does not have this file. To check it only against the digest in checksums, use a separate step.'
}

const NO_DECISION: Decision = { checks: [] }

/** Returns why a file cannot be checked whose digests are all in unsupported algorithms. */
export function whyUnsupported(digests: readonly UnsupportedDigest[]): Finding {
  return { ...unsupportedFailure(digests.map(({ entry }) => entry)), file: digests[0]?.file }
}

function decided(
  path: string,
  expected: ExpectationsBuilder,
  { checks, warning } = NO_DECISION
): DecidedItem {
  return { kind: 'decided', path, expected, checks: [...expected.checks, ...checks], warning }
}

/** Returns the algorithms that the companions of each file use. */
function companionAlgorithmsOf({ companions }: Evidence): Map<string, Algorithm[]> {
  const byFile = new Map<string, Algorithm[]>()
  for (const { of, claims } of companions.values()) {
    const algorithms = claims?.digests.map(({ algorithm }) => algorithm) ?? []
    if (algorithms.length > 0) byFile.set(of, [...(byFile.get(of) ?? []), ...algorithms])
  }
  return byFile
}

export class ItemPlanner {
  private readonly companionAlgorithms: Map<string, Algorithm[]>
  /** The name of the input `checksums` as a list, if it stands unsigned beside signed lists. */
  private readonly unsignedListName: string | undefined
  private readonly notListed: Omit<Finding, 'code'> | undefined

  constructor(
    private readonly evidence: Evidence,
    private readonly settings: Settings
  ) {
    this.companionAlgorithms = companionAlgorithmsOf(evidence)
    this.unsignedListName = evidence.listed.lists.find(
      ({ list }) => list.checksumFile.isUnsignedPin
    )?.list.file
    const lists = evidence.listed.lists.map(({ list }) => list.file)
    if (lists.length > 0) {
      this.notListed = { message: `Not listed in ${shorten(lists.join(', '), 200)}.` }
    }
  }

  itemFor(file: RunFile): Item {
    const { evidence, settings } = this
    const { path } = file
    const { probedKinds } = evidence
    const kind = probedKinds.size > 0 && probedKinds.has(path) ? probedKinds.get(path) : file.kind
    const expected = this.expectationsFor(file, kind)

    if (expected.isUnusable) return decided(path, expected)
    const conflicts = findConflicts(expected.digests)
    if (conflicts.length > 0) return decided(path, expected, { checks: conflicts })
    if (kind === undefined) return this.missingItem(path, expected)
    if (kind !== 'file') {
      return decided(path, expected, { checks: [failed('readable', whyNotAFile(kind))] })
    }

    if (expected.hasAny && this.hasOnlyPins(expected)) {
      return decided(path, expected, { checks: [failed('signature', ONLY_PINNED)] })
    }
    if (expected.hasAny) {
      const absent =
        settings.algorithm && findAbsentAlgorithms(expected.digests, settings.algorithm)
      if (absent?.length) return decided(path, expected, { checks: absent })
      return this.readItem(file, expected)
    }

    // There is nothing to compare it with. Without a reason, the user chose that, as with `-`.
    const { whyUnlisted } = expected
    const decision = whyUnlisted && decideUnlisted(path, whyUnlisted, evidence, settings)
    // What excuses a file from having a digest does not excuse it from having an attestation.
    if (evidence.attestations) return this.readItem(file, expected, decision)
    return decided(path, expected, decision)
  }

  private expectationsFor(file: RunFile, kind: Kind | undefined): ExpectationsBuilder {
    const { sidecars, refusedNames, companions } = this.evidence
    const { algorithm, fileSize } = this.settings
    const expected = new ExpectationsBuilder()
    if (file.entry) expected.addListed(file)
    else expected.whyUnlisted = this.notListed
    const refusal = refusedNames.size > 0 && !expected.isUnusable && refusedNames.get(file.path)
    if (refusal) expected.fail(refusal)
    const beside = sidecars.size > 0 ? sidecars.get(file.path) : undefined
    for (const sidecar of beside ?? []) {
      // A listed signature, such as `app.jar.asc`, needs no `app.jar.asc.asc`.
      if (sidecar.kind === 'absent-signature' && companions.get(file.path)?.isSignature) continue
      expected.addSidecar(sidecar)
    }
    expected.sameAs = this.evidence.otherBuild?.files.get(file.path)?.path
    if (algorithm) expected.dropRefused(algorithm)

    const hasOnlyUnsupported =
      expected.unsupported.length > 0 &&
      expected.digests.length + expected.fallbackDigests.length === 0
    if (hasOnlyUnsupported && kind === 'file' && !expected.isUnusable) {
      const { code, ...reason } = whyUnsupported(expected.unsupported)
      if (code === 'unlisted' && !expected.hasAny) expected.whyUnlisted = reason
      else expected.fail(failed('digest', { code, ...reason }))
    }

    if (fileSize !== undefined && expected.hasAny) {
      // The input `file-size` must agree with a size that a `.meta` file states.
      const { value = fileSize, file: source, line } = expected.size ?? {}
      if (value !== fileSize) {
        expected.addCheck(compareSize(value, fileSize, { file: source, line }))
      }
      expected.size = { value: fileSize }
    }
    return expected
  }

  /** Whether the run demands signed digests, and this file has none but those of `checksums`. */
  private hasOnlyPins({ digests }: ExpectationsBuilder): boolean {
    return (
      this.unsignedListName !== undefined &&
      digests.every(({ file }) => file === this.unsignedListName)
    )
  }

  private missingItem(path: string, expected: ExpectationsBuilder): DecidedItem {
    return decided(path, expected, decideMissing(path, expected, this.evidence, this.settings))
  }

  private readItem(file: RunFile, expected: ExpectationsBuilder, decision?: Decision): ReadItem {
    const { path } = file
    const { companionAlgorithms } = this
    return {
      kind: 'read',
      path,
      expected,
      checks: decision ? [...expected.checks, ...decision.checks] : expected.checks,
      warning: decision?.warning,
      companionAlgorithms: companionAlgorithms.size > 0 ? companionAlgorithms.get(path) : undefined,
      prehashId: file.selected?.prehashId,
      ifAbsent: this.evidence.isExistenceKnown ? undefined : this.missingItem(path, expected)
    }
  }
}
