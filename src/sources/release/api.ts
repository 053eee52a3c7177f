/** The parts of GitHub's answers that sumgate reads. */
export interface Asset {
  id: number
  name: string
  size: number
  /** `uploaded`, or `open` or `starter` for an upload that is under way or has failed. */
  state: string
  /** `sha256:<hex>`. Older assets and servers have none. */
  digest?: string | null
}

export interface ReleaseRecord {
  id: number
  tag_name: string
  draft: boolean
  immutable?: boolean
  upload_url: string
}

export function recordedSha256({ digest }: Asset): string | undefined {
  return /^sha256:(.+)$/.exec(digest ?? '')?.[1]?.toLowerCase()
}
