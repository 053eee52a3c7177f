export interface ListedDigest {
  digest: string
  /** The file that it is stated for, or the entry's name if that has no file. */
  path: string
}

/** A file has few digests, and a hostile list could give one name thousands. */
const MAX_DIGESTS_OF_FILE = 16

/** Looks up the digests that a run's lists and sidecars state. Each index is built on first use. */
export class ListedDigests {
  private pathsByDigest: Map<string, string> | undefined
  private digestsByPath: Map<string, string[]> | undefined

  constructor(private readonly all: () => Iterable<ListedDigest> = () => []) {}

  ownerOf(wanted: string): string | undefined {
    if (!this.pathsByDigest) {
      this.pathsByDigest = new Map()
      for (const { digest, path } of this.all()) this.pathsByDigest.set(digest, path)
    }
    return this.pathsByDigest.get(wanted)
  }

  digestsOf(wanted: string): readonly string[] {
    if (!this.digestsByPath) {
      this.digestsByPath = new Map()
      for (const { digest, path } of this.all()) {
        const digests = this.digestsByPath.get(path)
        if (!digests) this.digestsByPath.set(path, [digest])
        else if (digests.length < MAX_DIGESTS_OF_FILE) digests.push(digest)
      }
    }
    return this.digestsByPath.get(wanted) ?? []
  }
}
