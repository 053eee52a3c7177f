/** Lets Octokit make its JSON calls over `Http`, with our proxy, redirect and timeout rules. */
import { MIB } from '../../core/limits.js'
import { bytes } from '../../core/message-parts.js'
import type { Request } from '../connection.js'
import { AttemptError, type Headers } from '../errors.js'
import type { Http, HttpResponse } from '../http.js'
import { parseUrl } from '../url.js'

const MAX_JSON_BYTES = 256 * MIB

/** The part of the standard `RequestInit` that Octokit sets and that we need. */
interface FetchOptions {
  method: Request['method']
  headers: Headers
  body?: Buffer | string
}

/**
 * The part of the standard `Response` that Octokit reads. Using the global class would make Node
 * load its own copy of undici in every release run.
 */
interface FetchResponse {
  status: number
  url: string
  headers: Map<string, string | undefined>
  text(): Promise<string>
}

/** Carries an error through Octokit, which would otherwise write a `status` into an abort's reason. */
class FetchError extends Error {}

/**
 * Returns a `fetch` that makes one attempt at a JSON call. It differs from the standard one in two
 * ways, so that the retry policy sees every error as it happened:
 * - It reads the whole body before it resolves. Octokit would take a cut body for an empty one.
 * - It rejects for an error status too, as `Http.once` does.
 */
export function createJsonFetch(
  http: Http
): (address: string, options: FetchOptions) => Promise<FetchResponse> {
  return async (address, { method, headers, body: content }) => {
    try {
      const url = parseUrl(address)
      if (!url) throw new AttemptError('the address is not a valid URL', { isPermanent: true })
      const body = typeof content === 'string' ? Buffer.from(content) : content
      return await http.once({ method, url, headers, body, waitsForErrorBody: true }, readWhole)
    } catch (cause) {
      throw new FetchError('The request failed.', { cause })
    }
  }
}

/** Returns the error that our `fetch` met. Octokit wraps it in one that claims the status 500. */
export function unwrapOctokitError(error: unknown): unknown {
  const cause = (error as Error | undefined)?.cause
  return cause instanceof FetchError ? cause.cause : error
}

async function readWhole({ status, url, headers, chunks }: HttpResponse): Promise<FetchResponse> {
  const parts: Uint8Array[] = []
  let size = 0
  for await (const chunk of chunks) {
    parts.push(chunk)
    size += chunk.length
    if (size > MAX_JSON_BYTES) {
      const message = `the answer is longer than ${bytes(MAX_JSON_BYTES)}`
      throw new AttemptError(message, { isPermanent: true })
    }
  }
  return {
    status,
    url: url.href,
    // Octokit parses by content type. JSON was asked for, whatever a server or proxy calls it.
    headers: new Map(Object.entries(headers)).set('content-type', 'application/json'),
    text: async () => Buffer.concat(parts).toString()
  }
}
