/** The fields of GitHub's release and asset objects that sumgate reads. */
export interface Asset {
  id: number
  name: string
  size: number
  /** `uploaded`, or `open` or `starter` for an upload that is under way or has failed. */
  state?: string | null
  /** What the release's page shows instead of the name. */
  label?: string | null
  /** `sha256:<hex>`. It is missing for older assets and on older servers. */
  digest?: string | null
}

export interface ReleaseRecord {
  id: number
  tag_name: string
  draft: boolean
  immutable?: boolean
  upload_url: string
}

/**
 * Whether the upload is complete. Gitea and Forgejo give no state, and list only complete assets.
 */
export function isUploaded({ state }: Asset): boolean {
  return (state ?? 'uploaded') === 'uploaded'
}

export function recordedSha256({ digest }: Asset): string | undefined {
  return /^sha256:(.+)$/.exec(digest ?? '')?.[1]?.toLowerCase()
}
