/** The parts of GitHub's answers that sumgate reads. */
export interface Asset {
  id: number
  name: string
  size: number
  /** `uploaded`, or `open` or `starter` for an upload that is under way or has failed. */
  state?: string | null
  /** What the release's page shows instead of the name. */
  label?: string | null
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

/** Gitea and Forgejo give no state, and list only what has arrived. */
export function isUploaded({ state }: Asset): boolean {
  return (state ?? 'uploaded') === 'uploaded'
}

export function recordedSha256({ digest }: Asset): string | undefined {
  return /^sha256:(.+)$/.exec(digest ?? '')?.[1]?.toLowerCase()
}
