/** When to try a request again. One policy covers API calls, streamed downloads and uploads. */
import { errorMessage } from '../../core/errors.js'

const MOST_ATTEMPTS = 4
/** A server that has said nothing twice is unlikely to speak the third time. */
const MOST_STALLS = 2
const FIRST_BACKOFF_MS = 500
const SECONDARY_LIMIT_WAIT_MS = 60_000
const LONGEST_WAIT_MS = 300_000

/** A request that got no answer, a refusal, or only a part of its answer. */
export class RequestFault extends Error {
  constructor(
    message: string,
    readonly status?: number,
    readonly headers: Record<string, string | undefined> = {},
    readonly stalled = false
  ) {
    super(message)
  }

  static from(error: unknown): RequestFault {
    if (error instanceof RequestFault) return error
    // Octokit gives a connection that failed the status 500, but no response.
    const { response } = error as { response?: { status: number; headers: Record<string, string> } }
    return new RequestFault(errorMessage(error), response?.status, response?.headers)
  }
}

/** How long GitHub asks us to wait, in the order that its documentation gives. */
export function rateLimitWait(
  { status, headers, message }: RequestFault,
  attempt: number
): number | undefined {
  if (status !== 403 && status !== 429) return undefined
  const retryAfter = headers['retry-after']
  if (retryAfter) {
    const wait = /^\d+$/.test(retryAfter)
      ? Number(retryAfter) * 1000
      : Date.parse(retryAfter) - Date.now()
    if (!Number.isNaN(wait)) return Math.max(wait, 0)
  }
  const reset = Number(headers['x-ratelimit-reset'])
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
    return Math.max(reset * 1000 - Date.now(), 0) + 1000
  }
  if (status === 429 || /secondary rate/i.test(message)) {
    return SECONDARY_LIMIT_WAIT_MS * 2 ** (attempt - 1)
  }
  return undefined
}

/** Milliseconds until the next attempt, or undefined to give up. `faults` holds every attempt's. */
export function retryDelay(faults: readonly RequestFault[]): number | undefined {
  const fault = faults.at(-1)
  if (!fault || faults.length >= MOST_ATTEMPTS) return undefined
  if (faults.filter(({ stalled }) => stalled).length >= MOST_STALLS) return undefined
  const asked = rateLimitWait(fault, faults.length)
  if (asked !== undefined) return asked <= LONGEST_WAIT_MS ? asked : undefined
  const isPassing = fault.status === undefined || fault.status >= 500 || fault.status === 408
  return isPassing ? FIRST_BACKOFF_MS * 2 ** (faults.length - 1) : undefined
}
