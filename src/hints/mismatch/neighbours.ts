/** Looks for the expected digest among the other files in a mismatched file's folder. */
import { rethrowUnlessFailure } from '../../core/errors.js'
import { isArchiveName } from '../../detect/hollow.js'
import { companionOwner } from '../../detect/suffixes.js'
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import { MAX_REREAD_BYTES, type Rereader } from '../../sources/rereader.js'
import type { FileSource } from '../../sources/source.js'
import { Budget } from '../budget.js'
import type { Mismatch } from './cause.js'
import type { ListedDigests } from './listed-digests.js'

/** A folder with more entries is not searched, because its files are unlikely to be related. */
const MAX_FOLDER_SIZE = 1000
const MAX_NAMES_COMPARED = 20_000

function commonPrefixLength(one: string, other: string): number {
  let length = 0
  while (length < one.length && one[length] === other[length]) length++
  return length
}

export class Neighbours {
  private readonly folders = new Map<string, string[]>()
  /** The files that were hashed so far, by `<folder>/<digest>`. */
  private readonly pathsByDigest = new Map<string, string>()
  private readonly tried = new Set<string>()
  private readonly source: FileSource
  private readonly names = new Budget(MAX_NAMES_COMPARED)
  // This search seldom succeeds, so it may use only a part of the run's reads.
  private readonly reads: Budget
  private readonly bytes = new Budget(MAX_REREAD_BYTES / 2)

  constructor(
    private readonly rereader: Rereader,
    private readonly listed: ListedDigests
  ) {
    this.source = rereader.source
    this.reads = new Budget(Math.floor(this.source.maxRereads / 4))
  }

  /**
   * Returns the file in the same folder that has the expected digest, if one is found in budget.
   */
  async withListedDigest(mismatch: Mismatch): Promise<string | undefined> {
    const { path, algorithm, entry } = mismatch
    const match = (): string | undefined =>
      this.pathsByDigest.get(`${folderOf(path)}/${entry.digest}`)
    for (const other of this.reads.left > 0 ? this.likeliestFirst(mismatch) : []) {
      if (match() || this.reads.left === 0) break
      const size = !this.tried.has(`${algorithm} ${other}`) && this.sizeIfCandidate(other, mismatch)
      if (!size || !this.bytes.spend(size)) continue
      this.reads.spend(1)
      this.tried.add(`${algorithm} ${other}`)
      for (const digest of await this.rereader.digestsOf(other, [algorithm])) {
        this.pathsByDigest.set(`${folderOf(path)}/${digest}`, other)
      }
    }
    return match()
  }

  /** Returns the file's size, or undefined if that or GitHub's own digest rules it out. */
  private sizeIfCandidate(path: string, { algorithm, entry }: Mismatch): number | undefined {
    const size = this.source.sizeOf(path)
    if (size === undefined || size !== (entry.size ?? size)) return undefined
    const record =
      algorithm === 'sha256' &&
      this.source.checkRecord?.(path, { size, digests: { sha256: entry.digest } })
    return record && record.status === 'failed' ? undefined : size
  }

  /**
   * Returns the files in the folder that no list gives another digest, with the most similar names
   * first. An archive ranks higher beside a file that is none, and the reverse, because one may be
   * unpacked from the other.
   */
  private likeliestFirst({ path, entry }: Mismatch): string[] {
    const files = this.filesIn(folderOf(path))
    if (!this.names.spend(files.length)) return []
    const isListedOtherwise = (other: string): boolean => {
      const digests = this.listed.digestsOf(other)
      const isComparable = digests.some(({ length }) => length === entry.digest.length)
      return isComparable && !digests.includes(entry.digest)
    }
    const rankOf = (other: string): number =>
      commonPrefixLength(baseOf(path), baseOf(other)) +
      (isArchiveName(other) === isArchiveName(path) ? 0 : 3)
    return files
      .filter((other) => other !== path && !isListedOtherwise(other))
      .map((other) => ({ other, rank: rankOf(other) }))
      .sort((a, b) => b.rank - a.rank)
      .map(({ other }) => other)
  }

  private filesIn(folder: string): string[] {
    let files = this.folders.get(folder)
    if (files) return files
    files = []
    try {
      const listing = this.source.list(folder)
      for (const [name, kind] of listing.size <= MAX_FOLDER_SIZE ? listing : []) {
        if (kind === 'file' && !companionOwner(name)) files.push(childOf(folder, name))
      }
    } catch (error) {
      rethrowUnlessFailure(error)
    }
    this.folders.set(folder, files.sort())
    return files
  }
}
