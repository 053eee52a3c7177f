/**
 * Uploads files to a release. GitHub cannot overwrite an asset, so replacing `SUMS` takes four
 * steps, and an interruption at any of them loses nothing:
 * 1. Upload the new file as `SUMS.sumgate-new`, and check that it arrived intact.
 * 2. Rename `SUMS` to `SUMS.sumgate-old`.
 * 3. Rename `SUMS.sumgate-new` to `SUMS`.
 * 4. Delete `SUMS.sumgate-old`.
 */
import { Failure, findingOf, rethrowUnlessFailure } from '../../core/errors.js'
import { CHECKSUM_FILE_LIMIT } from '../../core/limits.js'
import type { Meter } from '../../core/progress.js'
import type { ReleaseInfo } from '../../core/report.js'
import { baseOf } from '../../files/paths.js'
import { digestChunks } from '../../hashing/chunks.js'
import { digestOf } from '../../hashing/digester.js'
import { RequestFailure, unlessAbsent } from '../../http/errors.js'
import { contentLostByUpload } from '../sniff.js'
import type { FileSource } from '../source.js'
import { isUploaded, recordedSha256, type Asset } from './api.js'
import { NEW_SUFFIX, OLD_SUFFIX, normalizedAssetName } from './names.js'
import type { Release } from './release.js'

const IMMUTABLE_HINT =
  'The release is immutable. Upload while it is a draft, and publish it afterwards.'

function findAsset(release: Release, name: string): Asset | undefined {
  return release.assets.get(release.holderOf(name) ?? name)
}

/**
 * Whether the asset holds exactly `data`. It is downloaded only if GitHub records no digest for it.
 */
async function hasContent(release: Release, asset: Asset, data: Buffer): Promise<boolean> {
  if (!isUploaded(asset) || asset.size !== data.length) return false
  const sha256 =
    recordedSha256(asset) ??
    (await release.download(asset, (chunks) => digestChunks(chunks, ['sha256']))).digests.sha256
  return sha256 === digestOf('sha256', data)
}

async function remove(release: Release, asset: Asset | undefined): Promise<void> {
  if (!asset) return
  await unlessAbsent(release.client.delete(`delete ${asset.name}`, `/releases/assets/${asset.id}`))
  release.assets.delete(asset.name)
}

async function rename({ client }: Release, asset: Asset, name: string): Promise<Asset> {
  const call = { method: 'PATCH', url: `/releases/assets/${asset.id}`, data: { name } } as const
  return client.json<Asset>(`rename ${asset.name} to ${name}`, call)
}

/** Returns the new asset once its content has been checked. A damaged one is deleted again. */
async function uploadAsset(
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
  const headers = { 'content-type': 'text/plain; charset=utf-8' }
  let attempts = 0
  const attempt = async (): Promise<Asset> => {
    if (attempts++ > 0) {
      // The failed attempt may have been stored after all, or may have left an incomplete asset
      // that blocks the name.
      await release.refresh()
      const existing = findAsset(release, name)
      if (existing && (await hasContent(release, existing, data))) return existing
      if (existing && !isUploaded(existing)) await remove(release, existing)
    }
    return (await client.jsonOnce<Asset>({ method: 'POST', url, headers, data })).data
  }
  const asset = await client.http.withRetry(`upload ${name}`, attempt, { bypassesLimiter: true })
  if (await hasContent(release, asset, data)) return asset
  await remove(release, asset)
  throw new Failure({
    code: 'upload-failed',
    message: `${name} did not arrive whole, and was removed.`
  })
}

/** Replaces an asset by the four steps above, and returns the name that GitHub gave the new one. */
async function replace(
  release: Release,
  old: Asset,
  finalName: string,
  data: Buffer
): Promise<string> {
  const { name } = old
  let replacement = await uploadAsset(release, name + NEW_SUFFIX, data, old.label)
  try {
    await rename(release, old, name + OLD_SUFFIX)
    replacement = await rename(release, replacement, finalName)
  } catch (error) {
    // Roll back, starting with the old asset's name. If that fails too, keep both assets and say
    // so.
    await rename(release, old, name).catch((rollbackError: unknown) => {
      const hint = `Nothing is lost: look for ${name}${OLD_SUFFIX} and ${name}${NEW_SUFFIX}, or run again.`
      rethrowUnlessFailure(rollbackError)
      throw new Failure({ ...findingOf(error), hint })
    })
    await remove(release, replacement).catch(rethrowUnlessFailure)
    throw error
  }
  await remove(release, { ...old, name: name + OLD_SUFFIX })
  return replacement.name
}

/**
 * Cleans up after an interrupted replacement, and returns the asset that now has the name, if any.
 */
async function recover(release: Release, finalName: string): Promise<Asset | undefined> {
  let current = findAsset(release, finalName)
  const old = findAsset(release, finalName + OLD_SUFFIX)
  if (current && !isUploaded(current)) {
    await remove(release, current)
    current = undefined
  }
  if (old && !current) {
    current = await rename(release, old, old.name.slice(0, -OLD_SUFFIX.length))
    release.assets.set(current.name, current)
  } else await remove(release, old)
  await remove(release, findAsset(release, finalName + NEW_SUFFIX))
  return current
}

async function uploadFile(
  release: Release,
  path: string,
  data: Buffer
): Promise<ReleaseInfo['uploads'][number]> {
  const { immutable, draft } = release.record
  const isLocked = immutable && !draft
  const name = baseOf(path)
  const current = isLocked ? findAsset(release, name) : await recover(release, name)
  const hasSameCase = current && normalizedAssetName(current.name) === normalizedAssetName(name)
  if (hasSameCase && (await hasContent(release, current, data))) {
    return { name: current.name, action: 'unchanged' }
  }
  if (isLocked) throw new Failure({ code: 'upload-failed', message: IMMUTABLE_HINT })
  if (!current) {
    return { name: (await uploadAsset(release, name, data)).name, action: 'uploaded' }
  }
  const loss = await contentLostByUpload(release, current.name, data)
  if (loss) {
    const message = `The asset ${current.name} holds ${loss}, and would be lost.`
    throw new Failure({ code: 'upload-failed', message })
  }
  const finalName = hasSameCase ? current.name : name
  return { name: await replace(release, current, finalName, data), action: 'replaced' }
}

/** Returns advice for the errors by which GitHub says that it does not allow the upload. */
function hintFor(error: unknown): string | undefined {
  if (!(error instanceof RequestFailure)) return undefined
  // GitHub has no code for this, only "Cannot upload assets to an immutable release."
  if (/immutable/i.test(error.lastError?.details.errorResponse?.text ?? '')) return IMMUTABLE_HINT
  return error.status === 404 ? 'An upload needs permissions: contents: write.' : undefined
}

/** Uploads the files one at a time, as GitHub asks for requests that create content. */
export async function uploadFiles(
  release: Release,
  paths: readonly string[],
  from: FileSource,
  meter: Meter
): Promise<void> {
  Object.assign(meter, {
    phase: 'uploading',
    files: 0,
    totalFiles: paths.length,
    totalBytes: undefined
  })
  for (const path of paths) {
    try {
      const data = await from.read(path, CHECKSUM_FILE_LIMIT)
      release.info.uploads.push(await uploadFile(release, path, data))
      meter.files++
    } catch (error) {
      const finding = findingOf(error)
      const hint = hintFor(error)
      throw new Failure({ ...finding, code: 'upload-failed', file: path, ...(hint && { hint }) })
    }
  }
}
