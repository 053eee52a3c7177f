/** Reading and comparing files for add and link. */
import { lstatSync, type Stats } from 'node:fs'
import type { Algorithm } from '../../core/algorithms.js'
import { Failure } from '../../core/errors.js'
import type { Check } from '../../core/report.js'
import { isFailed } from '../../core/rows.js'
import { isAbsence, readFinding } from '../../files/system-errors.js'
import { isContent, type Content, type HashResult } from '../../hashing/types.js'
import { isEmpty } from '../../options/resolve.js'
import { byteCount } from '../../options/values.js'
import { algorithmsOf, compareContent, compareSize } from '../../run/compare.js'
import { badParameter, readParameter } from './parameters.js'
import type { StoreJob } from './steps.js'

export function lstatIfExists(path: string): Stats | undefined {
  try {
    return lstatSync(path)
  } catch (error) {
    if (isAbsence(error)) return undefined
    throw new Failure(readFinding(error))
  }
}

export function describeKind(stats: Stats): string {
  if (stats.isSymbolicLink()) return 'a link'
  return stats.isFile() ? 'a file' : stats.isDirectory() ? 'a folder' : 'a special file'
}

async function hashPath(job: StoreJob, path: string, algorithms: Algorithm[]): Promise<Content> {
  const result = (await job.run.disk.hash([{ path, algorithms }]))[0] as HashResult
  if (isContent(result)) return result
  throw new Failure(result)
}

export async function customDigest(
  { checksumFunction }: StoreJob,
  path: string
): Promise<string | undefined> {
  if (!checksumFunction) return undefined
  const digest: unknown = await checksumFunction(path)
  if (typeof digest === 'string' && digest !== '') return digest
  throw badParameter('checksumFunc did not return a digest.')
}

function failWith(check: Check): never {
  const { code = 'mismatch', message = '', expected, actual, hint } = check
  throw new Failure({ code, message, expected, actual, ...(hint && { hint }) })
}

/**
 * Throws unless `path` is a regular file with the expected size and digests. Sets `job.content`.
 */
export async function verifyFile(job: StoreJob, path: string, role: string): Promise<void> {
  const { fileSize, checksum } = job.request
  const stats = lstatIfExists(path)
  if (!stats) throw new Failure({ code: 'missing', message: `The ${role} ${path} does not exist.` })
  if (!stats.isFile()) {
    const message = `The ${role} must be a real file, but ${path} is ${describeKind(stats)}.`
    throw new Failure({ code: 'not-a-file', message })
  }
  const wantedSize = isEmpty(fileSize) ? undefined : readParameter(byteCount, fileSize, 'file-size')
  const requireSize = (size: number): void => {
    if (wantedSize !== undefined && size !== wantedSize) failWith(compareSize(wantedSize, size))
  }
  requireSize(stats.size)

  // SHA-256 is always computed, because a weaker algorithm must not make two files identical.
  const asked = [...(job.run.settings.algorithm ?? []), ...algorithmsOf(job.expected)]
  job.content = await hashPath(job, path, [...new Set<Algorithm>([...asked, 'sha256'])])
  requireSize(job.content.size)
  const mismatch = compareContent(job.expected, job.content).find(isFailed)
  if (mismatch) failWith(mismatch)
  const actual = typeof checksum === 'string' ? await customDigest(job, path) : undefined
  if (actual !== undefined && actual !== checksum) {
    const message = 'The digest from checksumFunc does not match.'
    failWith({ name: 'checksum', status: 'failed', message, expected: String(checksum), actual })
  }
}

/**
 * Returns how a file differs from the one that `verifyFile` read, or undefined if it is identical.
 */
export async function difference(
  job: StoreJob,
  path: string,
  size: number
): Promise<{ expected: string; actual: string } | undefined> {
  const verified = job.content as Content
  if (size !== verified.size) return { expected: `${verified.size} bytes`, actual: `${size} bytes` }
  const { sha256: expected = '' } = verified.digests
  const { sha256: actual = '' } = (await hashPath(job, path, ['sha256'])).digests
  return actual === expected ? undefined : { expected, actual }
}
