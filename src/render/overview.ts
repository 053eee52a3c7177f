/** The first sentences about a run: how many files and bytes, against what, and what it wrote. */
import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import { bytes, count } from '../core/message-parts.js'
import type { Check, ChecksumFileInfo, FileRow, Report } from '../core/report.js'
import { code, MAX_NAMES, say, someNames, someParts, type Phrase } from './phrase.js'
import { storedAs } from './sentences.js'

/** Returns `3 files (1.5 MiB)` for the rows that are wanted, or undefined if there is none. */
function amountOf(
  rows: readonly FileRow[],
  isWanted: (row: FileRow) => boolean,
  noun = 'file'
): string | undefined {
  let files = 0
  let size: number | undefined
  for (const row of rows) {
    if (!isWanted(row)) continue
    files++
    if (row.size !== undefined) size = (size ?? 0) + row.size
  }
  if (files === 0) return undefined
  return count(files, noun) + (size === undefined ? '' : ` (${bytes(size)})`)
}

const isChecked = ({ status }: FileRow): boolean => status !== 'skipped'
const isPassed = ({ status }: FileRow): boolean => status === 'passed'

function comparesDigest({ name, status }: Check): boolean {
  return status !== 'skipped' && Object.hasOwn(ALGORITHM_INFO, name)
}

/** Returns the name of a list. Those that are not files are described. */
function listName({ path, origin }: ChecksumFileInfo): Phrase {
  if (origin === 'inline') return say`the checksums that were given`
  return origin === 'stdin' ? say`standard input` : code(path)
}

function listWithSignature(list: ChecksumFileInfo): Phrase {
  const { origin, signature } = list
  // Digests that the user has written down need no signature.
  if (origin === 'inline' || signature?.status === 'passed') return listName(list)
  const states = { failed: 'no good signature', skipped: 'signature not checked' }
  return say`${listName(list)} (${signature ? states[signature.status] : 'unsigned'})`
}

/** Returns what the files of a run without a list were checked against, if anything. */
function ownEvidence({ files }: Report): string[] {
  const found = new Set<string>()
  let isSigned = false
  for (const { checks, signer } of files) {
    isSigned ||= signer !== undefined
    for (const check of checks) {
      if (comparesDigest(check)) found.add('sidecar')
      else if (check.name === 'signature' || check.name === 'attestation') {
        if (check.status === 'skipped') found.add('unchecked')
        else found.add(check.name)
      }
    }
  }
  const state = found.has('unchecked') ? ' (signature not checked)' : ' (unsigned)'
  const [owner, plural] = files.length === 1 ? ['its', ''] : ['their', 's']
  return ['sidecar', 'signature', 'attestation']
    .filter((kind) => found.has(kind))
    .map((kind) => {
      const isBare = kind === 'sidecar' && !isSigned && !found.has('signature')
      return `${owner} ${kind}${plural}${isBare ? state : ''}`
    })
}

function describeVerify(report: Report): Phrase | undefined {
  const { files, sameAs, archives, checksumFiles: lists = [] } = report
  const amount = amountOf(files, isChecked)
  if (!amount) return undefined
  const against = sameAs === undefined ? [] : [code(sameAs)]
  against.push(...lists.slice(0, MAX_NAMES).map(listWithSignature))
  const evidence =
    against.length > 0
      ? someParts(against, lists.length + (sameAs === undefined ? 0 : 1))
      : someParts(ownEvidence(report))
  const inside = archives && say` in ${someNames(archives)}`
  return say`Checked ${amount}${inside}${evidence.length > 0 && say` against ${evidence}`}.`
}

function describeCheck({ files, archives, url }: Report): Phrase | undefined {
  const amount = amountOf(files, isChecked, url ? 'file' : 'path')
  if (!amount) return undefined
  const hasDigest = files.some(({ checks }) => checks.some(comparesDigest))
  if (url && !hasDigest && files.some(isPassed)) {
    return say`Downloaded ${amount} from ${code(url)}. Nothing was verified, because no digest was given.`
  }
  const inside = archives && say` in ${someNames(archives)}`
  return say`Checked ${amount}${inside}${hasDigest && ' against the checksums that were given'}.`
}

function describeWriting({ files, written, archives }: Report): Phrase | undefined {
  const amount = amountOf(files, isPassed)
  if (!amount) return files.length > 0 && written.length === 0 ? say`Wrote no file.` : undefined
  const algorithms = (files.find(isPassed)?.checks ?? [])
    .filter(comparesDigest)
    .map(({ name }) => ALGORITHM_INFO[name as Algorithm].title)
  const inside = archives && say` in ${someNames(archives)}`
  const hashed = say`Hashed ${amount}${inside} with ${someParts(algorithms)}.`
  return say`Wrote ${written.length > 0 ? someNames(written) : 'no file'}. ${hashed}`
}

function describeStoring({ files, mode, written }: Report): Phrase | undefined {
  if (files.length === 0) return undefined
  if (mode === 'link') {
    const linked = amountOf(files, (row) => storedAs(row) !== undefined)
    return linked ? say`Linked to ${linked} in the store.` : say`Made no link.`
  }
  const copies = new Set<string | undefined>(written)
  const copied = amountOf(files, (row) => isPassed(row) && copies.has(row.target))
  const kept = amountOf(files, (row) => isPassed(row) && !copies.has(row.target))
  return say`Copied ${copied ?? 'no file'} into the store.${kept && ` It already had ${kept}.`}`
}

/** Returns what the run did, or undefined if it ended before it had any file. */
export function describeWork(report: Report): Phrase | undefined {
  const { mode } = report
  if (mode === 'verify') return describeVerify(report)
  if (mode === 'check') return describeCheck(report)
  return mode === 'add' || mode === 'link' ? describeStoring(report) : describeWriting(report)
}
