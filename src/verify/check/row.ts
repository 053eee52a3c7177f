/**
 * From an item and what was read, to a row of the report. A row passes only in `rowForRead`, or
 * through the check that attestation.ts adds to it. The input `inspect` can still fail it.
 */
import type { Code } from '../../core/codes.js'
import type { Check, FileRow, Finding } from '../../core/report.js'
import { failed, passed, rowOf } from '../../core/rows.js'
import type { Expected } from '../../formats/entry.js'
import { isContent, type Content, type HashResult } from '../../hashing/types.js'
import { compareContent, compareSize } from '../../run/compare.js'
import type { GoodSignature } from '../../signatures/scheme.js'
import type { DecidedItem, Expectations, ReadItem } from '../plan/item.js'
import { whyUnsupported } from '../plan/items.js'

/** A download can also fail because of its length, or of the place where it is to be saved. */
const CHECK_FOR_CODE: Partial<Record<Code, string>> = {
  mismatch: 'size',
  unwritable: 'saved',
  conflict: 'saved',
  'bad-name': 'saved'
}

/** What reading one file has shown. */
export interface Observed {
  /** Its size and digests, or why it could not be read. */
  result: HashResult
  /** The verdict on the signature that the item demands. */
  signature?: GoodSignature | Finding
  /** The comparison with the source's own record, such as GitHub's digest of an asset. */
  record?: Check
}

/** Returns the expectations with each fallback that matches in the place of its entry's digest. */
export function withFallbacks(expected: Expectations, content: Content): Expectations {
  if (expected.fallbackDigests.length === 0) return expected
  const matching = expected.fallbackDigests.filter(
    ({ entry, algorithm }) => content.digests[algorithm] === entry.digest
  )
  const isKept = ({ entry }: Pick<Expected, 'entry'>): boolean =>
    !matching.some((fallback) => fallback.entry === entry)
  return {
    ...expected,
    digests: [...expected.digests.filter(isKept), ...matching],
    unsupported: expected.unsupported.filter(isKept),
    fallbackDigests: []
  }
}

function describe(row: FileRow, expected: Expectations, signature?: GoodSignature): FileRow {
  const { signer, identity } = signature ?? expected
  const comment = signature?.comment && `Trusted comment: ${signature.comment}`
  if (expected.notes ?? comment ?? signature?.note) {
    row.notes = [expected.notes ?? [], comment || [], signature?.note ?? []].flat()
  }
  if (signer) row.signer = signer
  if (identity) row.identity = identity
  return row
}

/** The stage `explain` adds hints to a row's checks, so the row must not share them with the plan. */
function copyOf(checks: readonly Check[]): Check[] {
  return checks.map((check) => ({ ...check }))
}

export function rowForDecided({ path, checks, expected }: DecidedItem): FileRow {
  const row = rowOf(path, copyOf(checks))
  // A good signature on a sidecar proves nothing about a file that was not read.
  if (row.status === 'passed') row.status = 'skipped'
  return describe(row, expected)
}

function signatureChecks({ signature: demanded }: Expectations, { signature }: Observed): Check[] {
  if (!demanded) return []
  if (!signature) throw new Error(`${demanded.file} was not verified.`)
  if ('signer' in signature) return [passed('signature')]
  return [failed('signature', { ...signature, file: demanded.file })]
}

/** With `same-as`, an expected digest comes from a whole file, and not from a line of a list. */
function asComparison(checks: Check[], otherFile: string): Check[] {
  return checks.map((check) => {
    const { name, status, code, expected, actual } = check
    const message = `The file differs from ${otherFile}.`
    return status === 'failed' ? { name, status, code, message, expected, actual } : check
  })
}

/** `expected` is the item's, after `withFallbacks`. */
export function rowForRead(item: ReadItem, expected: Expectations, observed: Observed): FileRow {
  const { path } = item
  const { result, signature, record } = observed
  if (!isContent(result)) {
    const unreadable = failed(CHECK_FOR_CODE[result.code] ?? 'readable', result)
    return describe(rowOf(path, [...copyOf(item.checks), unreadable]), expected)
  }

  const { digests, unsupported, size } = expected
  let checks = compareContent(digests, result)
  if (expected.sameAs) checks = asComparison(checks, expected.sameAs)
  if (size) {
    checks = [compareSize(size.value, result.size, { file: size.file, line: size.line }), ...checks]
  }
  if (item.checks.length > 0) {
    // The summary's columns follow this order. A `-` in `checksums` is not worth a column here.
    const known = copyOf(item.checks).filter(({ name }) => name !== 'digest')
    const isFilename = ({ name }: Check): boolean => name === 'filename'
    checks = [...known.filter(isFilename), ...checks, ...known.filter((one) => !isFilename(one))]
  }
  if (expected.signature) checks = [...checks, ...signatureChecks(expected, observed)]
  if (digests.length === 0 && unsupported.length > 0) {
    checks = [...checks, failed('digest', whyUnsupported(unsupported))]
  }
  if (record) checks = [...checks, record]
  const good = signature && 'signer' in signature ? signature : undefined
  return describe(rowOf(path, checks, result), expected, good)
}
