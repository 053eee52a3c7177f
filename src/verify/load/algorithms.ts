/** Which algorithm an entry is checked in, and what happens where there is none. */
import { algorithmNamed, algorithmsOfLength, FACTS, type Algorithm } from '../../core/algorithms.js'
import type { Findings } from '../../core/findings.js'
import { failed } from '../../core/rows.js'
import { baseOf } from '../../files/paths.js'
import { algorithmFor, overrulingAlgorithm } from '../../formats/digest.js'
import type { Entry } from '../../formats/entry.js'
import { cannotCheck, notChecked } from '../../formats/unsupported.js'
import { isRefused } from '../../hashing/providers.js'
import type { Content } from '../../hashing/types.js'
import { decideUnread, hasExpectations, type Expected, type Target } from './target.js'

const FIRST_KNOWN =
  /(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2(?=sum|$))(?:sums?)?(?![a-z0-9])/gi

/**
 * What the first release took an untagged digest under this name for. It wrote SHA-256 into `B3SUMS`
 * and `x.sm3`, names that it did not know, and such lists must still verify.
 */
export function formerAlgorithms(fileName: string): (digits: number) => Algorithm | undefined {
  const word = [...baseOf(fileName).matchAll(FIRST_KNOWN)].at(-1)?.[1]
  const named = word && (algorithmNamed(word) ?? 'blake2b')
  return (digits) =>
    named && FACTS[named].digits === digits ? named : algorithmsOfLength(digits)[0]
}

/** A list or a sidecar. */
export interface Speaker {
  file: string
  preferred: readonly Algorithm[]
  /** Absent where `algorithm` is set, and so the name does not count. */
  former?: (digits: number) => Algorithm | undefined
}

export function expectEntry(target: Target, entry: Entry, speaker: Speaker): void {
  const { file, preferred, former } = speaker
  const isLacking = entry.unsupported !== undefined && !overrulingAlgorithm(entry, preferred)
  const algorithm = isLacking ? undefined : algorithmFor(entry, preferred)
  if (!algorithm) (target.uncheckable ??= []).push({ entry, file })
  // A literal holds no spare room, which a push would add to each of a million targets.
  else if (target.expected.length === 0) target.expected = [{ entry, algorithm, file }]
  else target.expected.push({ entry, algorithm, file })

  const isByName = isLacking ? entry.isGuess : entry.algorithm === undefined
  const other = isByName ? former?.(entry.digest.length) : undefined
  if (other && other !== algorithm && !isRefused(other)) {
    ;(target.trials ??= []).push({ entry, algorithm: other, file })
  }
}

/** A digest that fits in its former algorithm was written in that. */
export function settleTrials(target: Target, { digests }: Content): void {
  for (const trial of target.trials ?? []) {
    if (digests[trial.algorithm] !== trial.entry.digest) continue
    const isOther = ({ entry }: Pick<Expected, 'entry'>): boolean => entry !== trial.entry
    target.expected = [...target.expected.filter(isOther), trial]
    target.uncheckable = target.uncheckable?.filter(isOther)
  }
  target.trials = undefined
}

/** Entries in algorithms that sumgate lacks: a warning where the file has another digest. */
export class Uncheckable {
  private readonly covered = new Map<string, Entry[]>()

  judge(target: Target): void {
    const { uncheckable = [], trials, expected, kind } = target
    const [first] = uncheckable
    if (!first || trials) return
    if (expected.length > 0) {
      for (const { entry, file } of uncheckable) {
        const entries = this.covered.get(file) ?? []
        this.covered.set(file, entries)
        entries.push(entry)
      }
    } else if (kind === 'file' && !target.isDecided) {
      const { code, ...finding } = cannotCheck(uncheckable.map(({ entry }) => entry))
      const where = { ...finding, file: first.file }
      if (code === 'unlisted' && !hasExpectations(target)) target.unlisted = where
      else decideUnread(target, failed('digest', { code, ...where }))
    }
  }

  warn(findings: Findings): void {
    for (const [file, entries] of this.covered) {
      const warning = notChecked(entries.sort((one, other) => one.line - other.line))
      if (warning) findings.warn({ ...warning, file })
    }
  }
}

const warned = new WeakMap<Findings, Set<Algorithm>>()

/** Under FIPS, a list that also has MD5 must not stop a run that demands only SHA-256. */
export function dropRefused(
  target: Target,
  demanded: readonly Algorithm[] | undefined,
  findings: Findings
): void {
  if (!demanded || target.expected.length < 2) return
  const kept = target.expected.filter(({ algorithm, file }) => {
    if (demanded.includes(algorithm) || !isRefused(algorithm)) return true
    const named = warned.get(findings) ?? new Set()
    if (!named.has(algorithm)) {
      const message = `${FACTS[algorithm].title} digests were not checked, since this machine’s OpenSSL refuses that algorithm.`
      findings.warn({ code: 'ignored-line', message, file })
    }
    warned.set(findings, named.add(algorithm))
    return false
  })
  if (kept.length > 0) target.expected = kept
}
