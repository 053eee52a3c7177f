/** Looks for the expected digest among the other files in a mismatched file's folder. */
import { rethrowUnlessFailure } from '../../core/errors.js'
import { isArchiveName } from '../../detect/hollow.js'
import { companionOwner } from '../../detect/suffixes.js'
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import { isContent } from '../../hashing/types.js'
import type { FileSource } from '../../sources/source.js'
import type { Mismatch } from './cause.js'

/** A folder with more entries is not searched, because its files are unlikely to be related. */
const MAX_FOLDER_SIZE = 1000

function commonPrefixLength(one: string, other: string): number {
  let length = 0
  while (length < one.length && one[length] === other[length]) length++
  return length
}

export interface ReadBudget {
  maxBytes: number
  /** Takes one read of `size` bytes from the run's budget. Returns false if too little is left. */
  spend: (size: number) => boolean
  /** Returns the digests that the run's lists give for a file. */
  listedFor: (path: string) => string[] | undefined
}

export class Neighbours {
  private readonly folders = new Map<string, string[]>()
  /** The files that were hashed so far, by `<folder>/<digest>`. */
  private readonly pathsByDigest = new Map<string, string>()
  private readonly tried = new Set<string>()
  // This search seldom succeeds, so it may use only a part of the run's budget.
  private readsLeft: number
  private bytesLeft: number

  constructor(
    private readonly source: FileSource,
    private readonly budget: ReadBudget
  ) {
    this.readsLeft = Math.floor(source.maxRereads / 4)
    this.bytesLeft = budget.maxBytes / 2
  }

  /**
   * Returns the file in the same folder that has the expected digest, if one is found in budget.
   */
  async withListedDigest(mismatch: Mismatch): Promise<string | undefined> {
    const { path, algorithm, entry } = mismatch
    const match = (): string | undefined =>
      this.pathsByDigest.get(`${folderOf(path)}/${entry.digest}`)
    for (const other of this.readsLeft > 0 ? this.likeliestFirst(path) : []) {
      if (match() || this.readsLeft === 0) break
      const size = !this.tried.has(`${algorithm} ${other}`) && this.sizeIfCandidate(other, mismatch)
      if (!size || size > this.bytesLeft || !this.budget.spend(size)) continue
      this.readsLeft--
      this.bytesLeft -= size
      this.tried.add(`${algorithm} ${other}`)
      const [result] = await this.source.hash([{ path: other, algorithms: [algorithm], size }])
      if (result && isContent(result)) {
        this.pathsByDigest.set(`${folderOf(path)}/${result.digests[algorithm]}`, other)
      }
    }
    return match()
  }

  /**
   * Returns the file's size, or undefined if a list, its size or GitHub's own digest rules it out.
   */
  private sizeIfCandidate(path: string, { algorithm, entry }: Mismatch): number | undefined {
    const listed = this.budget
      .listedFor(path)
      ?.filter(({ length }) => length === entry.digest.length)
    if (listed?.length && !listed.includes(entry.digest)) return undefined
    const size = this.source.sizeOf(path)
    if (size === undefined || size !== (entry.size ?? size)) return undefined
    const record =
      algorithm === 'sha256' &&
      this.source.checkRecord?.(path, { size, digests: { sha256: entry.digest } })
    return record && record.status === 'failed' ? undefined : size
  }

  /**
   * Returns the other files in the folder, with the most similar names first. An archive ranks
   * higher beside a file that is none, and the reverse, because one may be unpacked from the other.
   */
  private likeliestFirst(path: string): string[] {
    const rank = (other: string): number =>
      commonPrefixLength(baseOf(path), baseOf(other)) +
      (isArchiveName(other) === isArchiveName(path) ? 0 : 3)
    return this.filesIn(folderOf(path))
      .filter((other) => other !== path)
      .sort((one, other) => rank(other) - rank(one))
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
