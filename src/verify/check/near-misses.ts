/**
 * Pairs an entry that has no file with a file that has no entry, where the two are probably the
 * same, as `app-1.2.zip` and `app_1.2.zip` are. The file is never checked against that entry.
 */
import type { Algorithm } from '../../core/algorithms.js'
import { shorten } from '../../core/message-parts.js'
import { baseOf, composed } from '../../files/paths.js'
import { differsByTypo, withoutPunctuation, withoutVersion } from '../../hints/similar-names.js'
import type { Run } from '../../run/run.js'
import { Rereader } from '../../sources/rereader.js'
import type { Tree } from '../../sources/tree.js'
import { statedDigests, type Evidence } from '../evidence.js'
import type { Gap, NearMiss } from './to-explain.js'
import { unselectedEntries, unselectedFiles } from './near-miss-candidates.js'

/** Looking for typing errors compares every entry with every file, so only this many of each. */
const MAX_COMPARED = 500

const NAME_KEYS: [likeness: string, keyOf: (path: string) => string][] = [
  ['the same name in another folder', (path) => composed(baseOf(path))],
  ['nearly the same name', withoutPunctuation],
  ['the same name with another version', withoutVersion]
]

class Pairing {
  readonly pairs: NearMiss[] = []

  constructor(
    private readonly entries: Set<NearMiss['entry']>,
    private readonly files: Set<NearMiss['file']>
  ) {}

  /** `present` has the digests of listed files that exist. A mere copy of one is no near miss. */
  async byContent(rereader: Rereader, present: ReadonlySet<string>): Promise<void> {
    const byDigest = new Map<string, NearMiss['entry']>()
    const algorithms = new Set<Algorithm>()
    for (const entry of this.entries) {
      const [first] = entry.expected
      if (!first) continue
      byDigest.set(first.entry.digest, entry)
      algorithms.add(first.algorithm)
    }
    for (const file of algorithms.size > 0 ? this.files : []) {
      const digests = await rereader.digestsOf(file.path, [...algorithms])
      const entry = digests.map((digest) => byDigest.get(digest)).find(Boolean)
      const isCopy = digests.some((digest) => present.has(digest))
      if (isCopy && !file.gap) this.files.delete(file)
      else if (entry) this.pair(entry, file, 'the same digest')
      if (this.entries.size === 0 || rereader.isSpent) return
    }
  }

  byName(): void {
    for (const [likeness, keyOf] of NAME_KEYS) {
      if (this.entries.size === 0 || this.files.size === 0) return
      // Reversed, so that the first of several entries with one key stays in the map.
      const byKey = new Map([...this.entries].reverse().map((entry) => [keyOf(entry.path), entry]))
      for (const file of this.files) {
        const entry = byKey.get(keyOf(file.path))
        if (entry) this.pair(entry, file, likeness)
      }
    }
    const candidates = [...this.entries]
      .slice(0, MAX_COMPARED)
      .map((entry) => ({ entry, name: baseOf(entry.path) }))
    for (const file of [...this.files].slice(0, MAX_COMPARED)) {
      const name = baseOf(file.path)
      const entry = candidates.find(
        (one) => differsByTypo(one.name, name) && this.entries.has(one.entry)
      )?.entry
      if (entry) this.pair(entry, file, 'nearly the same name')
    }
  }

  private pair(entry: NearMiss['entry'], file: NearMiss['file'], likeness: string): void {
    if ((!entry.gap && !file.gap) || !this.entries.delete(entry)) return
    this.files.delete(file)
    this.pairs.push({ entry, file, likeness })
  }
}

export async function findNearMisses(
  gaps: readonly Gap[],
  evidence: Evidence,
  tree: Tree,
  rereader: Rereader
): Promise<NearMiss[]> {
  const missing = gaps.filter(({ kind }) => kind === 'missing')
  const unlisted = gaps.filter(({ kind }) => kind === 'unlisted')
  const pairing = new Pairing(
    new Set([
      ...missing.map((gap) => ({ path: gap.path, expected: gap.expected, gap })),
      ...(unlisted.length > 0 ? unselectedEntries(evidence, tree) : [])
    ]),
    new Set([
      ...unlisted.map((gap) => ({ path: gap.path, gap })),
      ...(missing.length > 0 ? unselectedFiles(missing, evidence, tree) : [])
    ])
  )
  const present = new Set<string>()
  for (const { digest, exists } of statedDigests(evidence)) if (exists) present.add(digest)
  await pairing.byContent(rereader, present)
  pairing.byName()
  return pairing.pairs
}

export function listedName({ path, expected }: NearMiss['entry']): string {
  return shorten(expected[0]?.entry.name ?? path, 300)
}

/** Warns where `on-missing` let a near miss go by, so that a file ships unchecked in a green run. */
export async function checkNearMisses(
  gaps: readonly Gap[],
  evidence: Evidence,
  { tree, findings }: Run
): Promise<NearMiss[]> {
  const nearMisses = await findNearMisses(gaps, evidence, tree, new Rereader(tree.source))
  for (const { entry, file, likeness } of nearMisses) {
    if (entry.gap?.check.status !== 'skipped' || file.gap?.check.status === 'failed') continue
    const [first] = entry.expected
    findings.warn({
      code: 'near-miss',
      message: `${listedName(entry)} was skipped as missing, but ${file.path} has ${likeness} and was not checked.`,
      hint: 'If that is the file, rename it to the expected name.',
      ...(first && { file: first.file, line: first.entry.line })
    })
  }
  return nearMisses
}
