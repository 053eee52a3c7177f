/** Digests that cannot be computed: sumgate lacks the algorithm, or OpenSSL refuses it. */
import { FACTS, type Algorithm } from '../core/algorithms.js'
import type { Findings } from '../core/findings.js'
import { failed } from '../core/rows.js'
import type { Entry } from '../formats/entry.js'
import { cannotCheck, notChecked } from '../formats/lacking.js'
import { isRefused } from '../hashing/providers.js'
import { decideUnread, type Target } from './target.js'

export type Uncheckable = Map<Target, { file: string; entries: Entry[] }>

/** Once all lists are read: a warning where the file has another digest, else its row fails. */
export function judgeUncheckable(uncheckable: Uncheckable, findings: Findings): void {
  const covered = new Map<string, Entry[]>()
  for (const [target, { file, entries }] of uncheckable) {
    if (target.expected.length > 0) {
      const others = covered.get(file) ?? []
      covered.set(file, others)
      for (const entry of entries) others.push(entry)
    } else if (target.kind === 'file' && !target.isDecided) {
      const { code, ...finding } = { ...cannotCheck(entries), file }
      if (code === 'unlisted') target.unlisted = finding
      else decideUnread(target, failed('digest', { code, ...finding }))
    }
  }
  for (const [file, entries] of covered) {
    const warning = notChecked(entries)
    if (warning) findings.warn({ ...warning, file })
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
