/** What a server means by its answer. */
import { Failure, findingOf } from '../../core/errors.js'
import { tooLarge, type SizeLimit } from '../../core/limits.js'
import { isHtml } from '../../detect/wrong-type.js'
import { collect } from '../../hashing/chunks.js'
import { RequestFailure } from '../../http/fault.js'
import type { HttpResponse } from '../../http/http.js'
import { isTransient } from '../../http/retry.js'
import type { FailedProbe } from '../source.js'

const BUCKET_HINT =
  'A bucket that may not be listed answers 403 for a missing file too, so check the name as well as the permission.'
const SIGNED_URL_HINT = ' A pre-signed query fits one path only: give each file its own whole URL.'
const CREDENTIALS_HINT = 'A private store takes its credentials in headers.'

export function isAbsence(error: unknown): boolean {
  return error instanceof RequestFailure && (error.status === 404 || error.status === 410)
}

/** Some servers answer every path with their home page or an error. */
export function isErrorPage(body: Buffer): boolean {
  const start = body.toString('latin1', 0, 1024)
  return isHtml(start) || /^\s*(?:[45]\d\d\b|not found|\{\s*"(?:error|message))/i.test(start)
}

/** Such a page says nothing of whether the file is there. */
export function throwIfRateLimitPage(page: Buffer, shown: string): void {
  if (!/rate limit|too many requests/i.test(page.toString('latin1', 0, 1024))) return
  const message = `Cannot download ${shown}: the answer is a page about a rate limit.`
  throw new Failure({ code: 'request-failed', message })
}

/** Adds what is known of a refusal's usual causes. */
export function withHint(error: unknown, url: URL): unknown {
  if (!(error instanceof RequestFailure) || error.finding.hint) return error
  const isSigned = /[?&][\w-]*(?:signature|sig)=/i.test(url.search)
  if (error.status === 401) error.finding.hint = CREDENTIALS_HINT
  if (error.status === 403) error.finding.hint = BUCKET_HINT + (isSigned ? SIGNED_URL_HINT : '')
  return error
}

export function toFailedProbe(error: unknown): FailedProbe {
  const finding = findingOf(error)
  const lastError = error instanceof RequestFailure ? error.lastError : undefined
  const errorResponse =
    lastError && !isTransient(lastError) ? lastError.details.errorResponse : undefined
  if (!errorResponse) return { finding, why: 'unknown' }
  // S3, CloudFront and GCS have other words for a rate limit.
  const isBucket =
    errorResponse.status === 403 && errorResponse.text.includes('<Code>AccessDenied</Code>')
  return { finding, why: isBucket ? 'bucket' : 'refused' }
}

function isGzip(encoding: string | undefined): boolean {
  return /^(?:x-)?gzip$/i.test(encoding ?? '')
}

/** A list, sidecar or signature is read for what it says, so its packing for the way is taken off. */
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

/** A hint for a mismatch, where the bytes that were sent may not be those that were listed. */
export function transcodingHint({ headers }: HttpResponse): string | undefined {
  const sent = headers['content-encoding']
  if (isGzip(sent)) {
    return 'The server sent it with Content-Encoding: gzip, and a download is hashed as it is sent. If the digest is of the unpacked file, this transcoding is the cause: store the file without that encoding.'
  }
  return isGzip(headers['x-goog-stored-content-encoding']) && (sent ?? 'identity') === 'identity'
    ? 'The server stores it with Content-Encoding: gzip, and unpacked it on the way. To get the stored bytes without this transcoding, put Accept-Encoding: gzip in headers.'
    : undefined
}
