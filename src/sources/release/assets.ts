/** The single requests that create, rename and delete an asset. */
import { isUtf8 } from 'node:buffer'
import { Failure } from '../../core/errors.js'
import { digestChunks } from '../../hashing/chunks.js'
import { digestOf } from '../../hashing/digester.js'
import { unlessAbsent } from '../../http/errors.js'
import { isUploaded, recordedSha256, type Asset } from './api.js'
import { isUploadLeftover } from './names.js'
import type { Release } from './release.js'

/** Returns the asset that an upload of `name` would collide with, as of the last listing. */
export function findAsset(release: Release, name: string): Asset | undefined {
  return release.assets.get(release.holderOf(name) ?? name)
}

/**
 * Whether the asset holds exactly `data`. It is downloaded only if GitHub records no digest for it.
 */
export async function hasContent(release: Release, asset: Asset, data: Buffer): Promise<boolean> {
  if (!isUploaded(asset) || asset.size !== data.length) return false
  const sha256 =
    recordedSha256(asset) ??
    (await release.download(asset, (chunks) => digestChunks(chunks, ['sha256']))).digests.sha256
  return sha256 === digestOf('sha256', data)
}

export async function removeAsset({ client }: Release, { id, name }: Asset): Promise<void> {
  await unlessAbsent(client.delete(`delete ${name}`, `/releases/assets/${id}`))
}

/** Returns the asset under its new name. */
export function renameAsset({ client }: Release, asset: Asset, name: string): Promise<Asset> {
  const call = { method: 'PATCH', url: `/releases/assets/${asset.id}`, data: { name } } as const
  return client.json<Asset>(`rename ${asset.name} to ${name}`, call)
}

/** Returns the new asset once its content has been checked. A damaged one is deleted again. */
export async function uploadAsset(
  release: Release,
  name: string,
  data: Buffer,
  label?: string | null
): Promise<Asset> {
  const { client, record } = release
  const query = `name=${encodeURIComponent(name)}${label ? `&label=${encodeURIComponent(label)}` : ''}`
  // Octokit's `uploadReleaseAsset` always uses uploads.github.com, and would send an Enterprise
  // Server's token there. So we use `upload_url`, without its template `{?name,label}`.
  const url = `${record.upload_url.replace(/\{.*$/, '')}?${query}`
  const type = isUtf8(data) ? 'text/plain; charset=utf-8' : 'application/octet-stream'
  const headers = { 'content-type': type }
  let attempts = 0
  const attempt = async (): Promise<Asset> => {
    if (attempts++ > 0) {
      // The failed attempt may have been stored after all, or may have left an incomplete asset
      // that blocks the name.
      await release.refresh()
      const existing = findAsset(release, name)
      if (existing && (await hasContent(release, existing, data))) return existing
      // Only a temporary name is this run's alone. Under another name, the incomplete asset may be
      // the upload of another run.
      if (existing && isUploadLeftover(name)) await removeAsset(release, existing)
    }
    return (await client.jsonOnce<Asset>({ method: 'POST', url, headers, data })).data
  }
  const asset = await client.http.withRetry(`upload ${name}`, attempt, { bypassesLimiter: true })
  if (await hasContent(release, asset, data)) return asset
  await removeAsset(release, asset)
  throw new Failure({
    code: 'upload-failed',
    message: `${name} was not uploaded completely, and was removed.`
  })
}
