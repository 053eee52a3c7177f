/**
 * Finds the likely cause of a mismatch. This may read files again, so all hints of a run share one
 * budget of reads and bytes. A run in which every file passes reads nothing here.
 */
import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import { MIB } from '../core/limits.js'
import type { FileRow } from '../core/report.js'
import type { Expected } from '../formats/entry.js'
import { isContent, type Content } from '../hashing/types.js'
import type { FileSource } from '../sources/source.js'
import type { Explainer } from './mismatch/explainer.js'

const BUDGET_BYTES = 256 * MIB

export class Hints {
  private bytesLeft = BUDGET_BYTES
  private readsLeft: number
  private readonly namesByDigest = new Map<string, string>()
  private readonly digestsByName = new Map<string, string[]>()
  private readonly unindexed: (() => Iterable<[digest: string, name: string]>)[] = []
  private explainer: Explainer | undefined

  constructor(private readonly source: FileSource) {
    this.readsLeft = source.maxRereads
  }

  /**
   * Registers the digests that a list gives, with their names. They are indexed only once a file
   * fails.
   */
  addListedDigests(entries: () => Iterable<[digest: string, name: string]>): void {
    this.unindexed.push(entries)
  }

  /** Adds a hint to the row's first mismatched digest, and changes nothing else. */
  async explainMismatch(
    row: FileRow,
    expected: readonly Expected[],
    content: Content
  ): Promise<void> {
    const check = row.checks.find(
      ({ code, name }) => code === 'mismatch' && Object.hasOwn(ALGORITHM_INFO, name)
    )
    const wanted = expected.find(({ entry }) => entry.digest === check?.expected)
    if (!check || !wanted) return
    const { Explainer } = await import(/* webpackChunkName: "causes" */ './mismatch/explainer.js')
    this.explainer ??= new Explainer(this.source, {
      maxBytes: BUDGET_BYTES,
      spend: (size) => this.spend(size),
      ownerOf: (digest) => this.namesByDigest.get(digest),
      listedFor: (path) => this.digestsByName.get(path)
    })
    this.index()
    const { algorithm, entry } = wanted
    const hint = await this.explainer.explain({
      path: row.path,
      checks: row.checks,
      algorithm,
      entry,
      content
    })
    if (hint) check.hint = hint
  }

  /**
   * Returns the digests of a file that no entry names, or none if the budget does not allow a read.
   */
  async digestsOfUnlisted(path: string, algorithms: readonly Algorithm[]): Promise<string[]> {
    const size = this.readsLeft > 0 && this.source.sizeOf(path)
    // All empty files have the same digest, so a match would say nothing.
    if (!size || !this.spend(size)) return []
    const [result] = await this.source.hash([{ path, algorithms, size }])
    return result && isContent(result) ? Object.values(result.digests) : []
  }

  private index(): void {
    for (const entries of this.unindexed.splice(0)) {
      for (const [digest, name] of entries()) {
        this.namesByDigest.set(digest, name)
        this.digestsByName.set(name, [digest, ...(this.digestsByName.get(name) ?? []).slice(0, 15)])
      }
    }
  }

  /** Takes one read of `size` bytes from the budget. Returns false if too little is left. */
  private spend(size: number): boolean {
    if (this.readsLeft === 0 || size > this.bytesLeft) return false
    this.readsLeft--
    this.bytesLeft -= size
    return true
  }
}
