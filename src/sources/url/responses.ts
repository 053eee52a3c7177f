/** Interprets the responses of ordinary web servers and storage buckets. */
import { Failure, findingOf } from '../../core/errors.js'
import { tooLarge, type SizeLimit } from '../../core/limits.js'
import { isHtml } from '../../detect/error-page.js'
import { collect } from '../../hashing/chunks.js'
import { RequestFailure } from '../../http/errors.js'
import type { HttpResponse } from '../../http/http.js'
import { isTransient } from '../../http/retry.js'
import type { FailedProbe } from '../source.js'

const BUCKET_HINT =
  'If you may not list a bucket, it answers 403 for a missing file too, so check the name as well as the permission.'
const SIGNED_URL_HINT =
  ' A pre-signed URL is valid for one path only, so give each file its own full URL.'
const CREDENTIALS_HINT =
  'If the server is private, give its credentials in headers. If you did, it has refused them, or their secret is not set.'

export function isAbsence(error: unknown): boolean {
  return error instanceof RequestFailure && (error.status === 404 || error.status === 410)
}

/**
 * Whether a body looks like HTML or an error message. Some servers send their home page or an error
 * with status 200 for any path.
 */
export function isErrorPage(body: Buffer): boolean {
  const start = body.toString('latin1', 0, 1024)
  // `404 Not Found`, `Not found`, `{"error": …}` or `{"message": …}`
  return isHtml(start) || /^\s*(?:[45]\d\d\b|not found|\{\s*"(?:error|message))/i.test(start)
}

/**
 * Throws for a page about a rate limit, which must not be taken to mean that the file is absent.
 */
export function throwIfRateLimitPage(page: Buffer, shown: string): void {
  if (!/rate limit|too many requests/i.test(page.toString('latin1', 0, 1024))) return
  const message = `Cannot download ${shown}: the answer is a page about a rate limit.`
  throw new Failure({ code: 'request-failed', message })
}

/** Returns the error, with a hint about the usual causes of a 401 or 403 if it has no hint yet. */
export function withHint(error: unknown, url: URL): unknown {
  if (!(error instanceof RequestFailure) || error.finding.hint) return error
  // `?X-Amz-Signature=…` (S3), `&Signature=…` (CloudFront) or `&sig=…` (Azure)
  const isSigned = /[?&][\w-]*(?:signature|sig)=/i.test(url.search)
  if (error.status === 401) error.finding.hint = CREDENTIALS_HINT
  if (error.status === 403) error.finding.hint = BUCKET_HINT + (isSigned ? SIGNED_URL_HINT : '')
  return error
}

/**
 * Returns why a request could not tell whether a file exists. Rethrows anything but a `Failure`.
 */
export function toFailedProbe(error: unknown): FailedProbe {
  const finding = findingOf(error)
  const lastError = error instanceof RequestFailure ? error.lastError : undefined
  const errorResponse =
    lastError && !isTransient(lastError) ? lastError.details.errorResponse : undefined
  if (!errorResponse) return { finding, why: 'unknown' }
  // S3, CloudFront and GCS use other codes for a rate limit, so this one cannot be mistaken for
  // that.
  const isBucket =
    errorResponse.status === 403 && errorResponse.text.includes('<Code>AccessDenied</Code>')
  return { finding, why: isBucket ? 'bucket' : 'refused', status: errorResponse.status }
}

function isGzip(encoding: string | undefined): boolean {
  return /^(?:x-)?gzip$/i.test(encoding ?? '')
}

/**
 * Returns the body of a checksum file, sidecar or signature. These are parsed, so a gzip
 * `Content-Encoding` is decoded, unlike for a file that is hashed.
 */
export async function readDocument(
  { chunks, headers }: HttpResponse,
  limit: SizeLimit
): Promise<Buffer> {
  const data = await collect(chunks, limit)
  if (!isGzip(headers['content-encoding']) || data[0] !== 0x1f || data[1] !== 0x8b) return data
  try {
    return process.getBuiltinModule('node:zlib').gunzipSync(data, { maxOutputLength: limit.bytes })
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(limit)
    throw new Failure({ code: 'request-failed', message: 'Its gzip encoding is damaged.' })
  }
}

/**
 * Returns a hint for a mismatch if the server may have compressed or decompressed the file on the
 * way.
 */
export function transcodingHint({ headers }: HttpResponse): string | undefined {
  const sent = headers['content-encoding']
  if (isGzip(sent)) {
    return 'The server sent it with Content-Encoding: gzip, and a download is hashed as it is sent. If the digest is of the unpacked file, this transcoding is the cause: store the file without that encoding.'
  }
  return isGzip(headers['x-goog-stored-content-encoding']) && (sent ?? 'identity') === 'identity'
    ? 'The server stores it with Content-Encoding: gzip, and unpacked it on the way. To get the stored bytes without this transcoding, put Accept-Encoding: gzip in headers.'
    : undefined
}
