import { FACTS, type Algorithm } from '../core/algorithms.js'
import type { Pacer } from '../core/concurrency.js'
import type { Meter } from '../core/progress.js'
import { prepare } from './providers.js'
import {
  closeSheet,
  digestsOf,
  fillSheet,
  newSheet,
  SHEET_FILES,
  type Sheet
} from './shared-results.js'
import type { SyncReader } from './sync-reader.js'
import type { Threads } from './threads.js'
import type { Content, HashJob } from './types.js'

/** A worker pays for its start with about this much work. */
export const FILES_PER_HELPER = 2048

/**
 * Workers hash small files on a guess at the algorithm, while the main thread still walks the tree
 * and reads the list. A result serves only the very path that was added under its number.
 */
export class Prehasher {
  private readonly paths: string[] = []
  private readonly sheets: Sheet[] = []
  private digests: Buffer[] = []
  private informed = 0

  constructor(
    readonly algorithm: Algorithm,
    private readonly prefix: string,
    private readonly means: { threads: Threads; reader: SyncReader; meter: Meter; pacer: Pacer }
  ) {}

  /** Returns the file's number. */
  add(path: string): number {
    const count = this.paths.push(path)
    if (count % SHEET_FILES === 0 && count >= FILES_PER_HELPER) this.handOut()
    return count - 1
  }

  /** Where nearly all of the files are `wanted`, the main thread joins in. Otherwise the workers stop. */
  async finish(wanted: number): Promise<void> {
    const { threads, reader, meter, pacer } = this.means
    if (this.sheets.length === 0) return
    const joinsIn = wanted >= this.paths.length * 0.9
    if (joinsIn) {
      await prepare([this.algorithm])
      this.handOut()
    }
    for (const [index, sheet] of joinsIn ? this.sheets.entries() : []) {
      for (
        const batches = fillSheet(sheet, () => this.pathsOn(index), reader);
        !batches.next().done;
      ) {
        if (pacer.shouldYield) await pacer.yieldToEventLoop()
      }
      meter.files += sheet.sizes.length
    }
    const areDone = this.sheets.map(closeSheet)
    await threads.until(() => areDone.every((isDone) => isDone()))
    meter.files = 0
    for (const sheet of this.sheets) {
      const read = sheet.sizes.filter(Boolean)
      meter.files += read.length
      meter.addBytes(read.reduce((sum, size) => sum + size - 1, 0))
    }
    this.digests = this.sheets.map(digestsOf)
  }

  /**
   * Returns the cached result for a job, once `finish` has ended. There is none for another
   * algorithm, or for a file that is large, hollow or unreadable.
   */
  lookUp({ path, algorithms, prehashId: id, likelyDigest }: HashJob): Content | undefined {
    if (id === undefined || this.paths[id] !== path) return undefined
    if (algorithms.length !== 1 || algorithms[0] !== this.algorithm) return undefined
    const [index, offset] = [Math.floor(id / SHEET_FILES), id % SHEET_FILES]
    if (!this.digests[index] || !this.sheets[index]?.sizes[offset]) return undefined
    const bytes = FACTS[this.algorithm].digits / 2
    const found = this.digests[index].toString('hex', offset * bytes, (offset + 1) * bytes)
    const digest = found === likelyDigest ? likelyDigest : found
    const size = this.sheets[index].sizes[offset] - 1
    // A literal with a fixed key takes half the memory.
    return {
      size,
      digests: this.algorithm === 'sha256' ? { sha256: digest } : { [this.algorithm]: digest }
    }
  }

  private pathsOn(sheet: number): string[] {
    return this.paths.slice(sheet * SHEET_FILES, (sheet + 1) * SHEET_FILES)
  }

  private handOut(): void {
    const { paths, sheets } = this
    const helpers = this.means.threads.enlist(Math.floor(paths.length / FILES_PER_HELPER))
    const sent = sheets.length
    for (let start = sent * SHEET_FILES; start < paths.length; start += SHEET_FILES) {
      sheets.push(
        newSheet(Math.min(SHEET_FILES, paths.length - start), this.prefix, this.algorithm)
      )
    }
    for (let index = helpers.length > this.informed ? 0 : sent; index < sheets.length; index++) {
      const request = {
        type: 'sheet',
        sheet: sheets[index] as Sheet,
        paths: this.pathsOn(index).join('\0')
      } as const
      for (const helper of helpers.slice(index < sent ? this.informed : 0)) helper.send(request)
    }
    this.informed = helpers.length
  }
}
