/** Uploads files to a release. replacement.ts explains how an existing asset is replaced. */
import { Failure, findingOf } from '../../core/errors.js'
import { CHECKSUM_FILE_LIMIT } from '../../core/limits.js'
import type { Meter } from '../../core/progress.js'
import { baseOf } from '../../files/paths.js'
import { RequestFailure } from '../../http/errors.js'
import type { FileSource } from '../source.js'
import type { Release } from './release.js'
import { Replacement, type Upload } from './replacement.js'

const IMMUTABLE_HINT =
  'The release is immutable. Upload while it is a draft, and publish it afterwards.'

async function uploadFile(release: Release, path: string, data: Buffer): Promise<Upload> {
  const { immutable, draft } = release.record
  const replacement = new Replacement(release, baseOf(path), data)
  if (!immutable || draft) return replacement.run()
  const unchanged = await replacement.findUnchanged()
  if (unchanged) return unchanged
  throw new Failure({ code: 'upload-failed', message: IMMUTABLE_HINT })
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
