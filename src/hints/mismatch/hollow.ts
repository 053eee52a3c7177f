/**
 * Causes in which a build or download failed, either of this file or of the one that was listed.
 */
import type { Algorithm } from '../../core/algorithms.js'
import { digestOf } from '../../hashing/digester.js'
import { hintForHollow, detectHollow, isArchiveName } from '../../detect/hollow.js'
import type { Cause, QuickCause } from './cause.js'

/** Error messages that never vary, so that their digests can be recognised. */
const FIXED_BODIES = [
  ...['Not Found', 'Not found', 'not found', '404: Not Found', '404 Not Found'],
  ...['404 page not found', 'Entry not found', 'Repository not found', '400: Invalid request'],
  ...['Bad Request', 'Unauthorized', 'Forbidden', 'Access Denied', 'Too Many Requests'],
  ...['401 Unauthorized', '403 Forbidden', '403: Forbidden', '429: Too Many Requests'],
  ...['Internal Server Error', 'Bad Gateway', 'Service Unavailable'],
  ...['message', 'error', 'detail'].flatMap((key) => [
    `{"${key}":"Not Found"}`,
    `{"${key}":"Not found"}`
  ])
]

/** A file with such a name may rightly hold a web page or, below, JSON with a message. */
const PAGE_NAME = /\.(?:x?html?|xml|svg|php|vue|md|txt)$/i
const JSON_NAME = /\.(?:json\w?|map|txt|log)$/i

export const emptyFile: QuickCause = ({ content }) =>
  content.size === 0 ? `The file is empty. ${hintForHollow('empty')}` : undefined

/** For each algorithm that has been needed, the empty text and `FIXED_BODIES` by their digests. */
const bodiesByDigest = new Map<Algorithm, Map<string, string>>()

function bodyWithDigest(algorithm: Algorithm, digest: string): string | undefined {
  let bodies = bodiesByDigest.get(algorithm)
  if (!bodies) {
    bodies = new Map([[digestOf(algorithm, Buffer.alloc(0)), '']])
    for (const body of FIXED_BODIES) {
      for (const end of ['', '\n']) bodies.set(digestOf(algorithm, Buffer.from(body + end)), body)
    }
    bodiesByDigest.set(algorithm, bodies)
  }
  return bodies.get(digest)
}

export const digestOfFailedDownload: QuickCause = ({ algorithm, entry, otherFile }) => {
  const body = bodyWithDigest(algorithm, entry.digest)
  if (otherFile && body !== undefined) {
    const what = body ? `a server’s error message, "${body}"` : 'empty'
    return `The other build’s file ${otherFile} is ${what}. ${hintForHollow('empty')}`
  }
  if (body === '') {
    return 'The expected digest is that of empty input: the checksum was made before the file was written.'
  }
  return (
    body &&
    `The expected digest is that of a server’s error message, "${body}": the checksum was made from a download that failed.`
  )
}

export const hollowArchive: QuickCause = ({ path, content: { hollow } }) =>
  hollow && hollow !== 'a Git LFS pointer' && isArchiveName(path)
    ? `The file is ${hollow}. ${hintForHollow(hollow)}`
    : undefined

export const lfsPointer: Cause = async (context) => {
  const data = await context.bytes()
  // A download cannot be read again, but the first read has noted what it is.
  const hollow = data ? detectHollow(data, data.length) : context.content.hollow
  if (hollow !== 'a Git LFS pointer') return undefined
  const right = data?.includes(context.entry.digest) ? ' to the right content' : ''
  return `The file is ${hollow}${right}. ${hintForHollow(hollow)}`
}

export const errorBody: Cause = async (context) => {
  const data = await context.bytes()
  const hollow = data && detectHollow(data, data.length)
  if (!hollow) return undefined
  const isJson = data.toString('latin1', 0, 64).includes('{')
  const usualName = hollow === 'an HTML page' ? PAGE_NAME : isJson ? JSON_NAME : undefined
  return usualName?.test(context.path)
    ? undefined
    : `The file is ${hollow}. ${hintForHollow(hollow)}`
}
