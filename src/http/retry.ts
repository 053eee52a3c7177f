/** The retry policy. The same one covers API calls, streamed downloads and uploads. */
import { count } from '../core/message-parts.js'
import { RequestFailure, AttemptError } from './errors.js'
import type { AdaptiveLimiter, Permit } from './limiter.js'
import { sleep, type WaitBudget } from './wait-budget.js'

const MAX_ATTEMPTS = 4
/**
 * A request that has timed out twice is unlikely to succeed the third time, and each try is slow.
 */
const MAX_TIMEOUTS = 2
const FIRST_BACKOFF_MS = 500
const MINUTE_MS = 60_000
/**
 * A circuit breaker: once this many requests in a row have used up their retries, the remaining
 * requests fail without being sent.
 */
const MAX_FAILURES_IN_A_ROW = 4

export interface RetryOptions {
  /**
   * No input says that the file exists. Some servers answer 500 for a missing file, so a 500 is
   * retried only once and does not count towards the circuit breaker.
   */
  isGuess?: boolean
  /**
   * No verdict depends on the request, so it gets one attempt and does not slow down other
   * requests.
   */
  isOptional?: boolean
  /**
   * The attempt does not hold a permit while it runs. It makes further requests of its own, which
   * would deadlock at a concurrency of 1.
   */
  bypassesLimiter?: boolean
}

/**
 * Returns how many milliseconds the server asks us to wait, or undefined if it does not ask. The
 * order is the one that GitHub documents: `Retry-After`, then `X-RateLimit-Reset`, then a minute
 * that doubles with each attempt if the body names a secondary rate limit.
 */
export function requestedWait({ details }: AttemptError, attempt: number): number | undefined {
  if (!details.errorResponse) return undefined
  const { status, headers, text } = details.errorResponse
  if (![403, 429, 503].includes(status)) return undefined
  // The server's times are by its own clock, which may differ from ours.
  const now = Date.parse(headers.date ?? '') || Date.now()
  const retryAfter = headers['retry-after']
  if (retryAfter) {
    const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now
    if (!Number.isNaN(wait)) return Math.max(wait, 0)
  }
  if (status === 503) return undefined
  const reset = Number(headers['x-ratelimit-reset'])
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
    return Math.max(reset * 1000 - now, 0) + 1000
  }
  return /secondary rate/i.test(text) ? MINUTE_MS * 2 ** (attempt - 1) : undefined
}

function statusOf(error: AttemptError): number | undefined {
  return error.details.errorResponse?.status
}

/** Whether the server wants fewer requests in general, whichever file they are for. */
function isRateLimit(error: AttemptError): boolean {
  return statusOf(error) === 429 || statusOf(error) === 503 || requestedWait(error, 1) !== undefined
}

/** Whether the same request might succeed later. */
export function isTransient(error: AttemptError): boolean {
  const status = statusOf(error)
  return status ? status >= 500 || status === 408 || isRateLimit(error) : !error.details.isPermanent
}

/** Returns our own wait after this attempt. A server can ask for a longer one, but not a shorter. */
function backoffAfter(error: AttemptError, attempt: number): number {
  const first = statusOf(error) === 429 ? 2 * FIRST_BACKOFF_MS : FIRST_BACKOFF_MS
  return Math.min(first * 2 ** (attempt - 1), MINUTE_MS)
}

/**
 * Returns the milliseconds until the next attempt, or undefined to give up. `errors` holds the
 * error of each attempt so far.
 */
export function retryDelay(errors: readonly AttemptError[]): number | undefined {
  const error = errors.at(-1)
  if (!error || !isTransient(error)) return undefined
  const requested = requestedWait(error, errors.length)
  const backoff = backoffAfter(error, errors.length)
  // A 429 that names no time may last a second or minutes. So the number of attempts is not limited
  // here, and only the run's `WaitBudget` ends them.
  if (requested === undefined && statusOf(error) === 429) return backoff
  const timeouts = errors.filter(({ details }) => details.timedOut).length
  return errors.length >= MAX_ATTEMPTS || timeouts >= MAX_TIMEOUTS
    ? undefined
    : Math.max(requested ?? 0, backoff)
}

/** The state of one request across its attempts. */
interface RequestState extends RetryOptions {
  action: string
  /** The errors that count towards `MAX_ATTEMPTS`. */
  errors: AttemptError[]
  hasSlowedDown?: boolean
}

/** Retries the requests to one service, and stops sending them when they all keep failing. */
export class Retrier {
  private nextPosition = 0
  private failuresInARow: { failure: RequestFailure; isGuess?: boolean }[] = []

  constructor(
    private readonly limiter: AdaptiveLimiter,
    private readonly waitBudget: WaitBudget,
    private readonly signal: AbortSignal
  ) {}

  async withRetry<Result>(
    action: string,
    attempt: () => Promise<Result>,
    retryOptions: RetryOptions = {}
  ): Promise<Result> {
    const state: RequestState = { ...retryOptions, action, errors: [] }
    const position = this.nextPosition++
    for (;;) {
      this.throwIfCircuitOpen(state)
      const permit = await this.limiter.acquire(position)
      let delay: number
      try {
        if (retryOptions.bypassesLimiter) permit.release()
        this.signal.throwIfAborted()
        this.throwIfCircuitOpen(state)
        const result = await attempt()
        this.failuresInARow = []
        return result
      } catch (error) {
        if (!(error instanceof AttemptError)) throw error
        delay = this.delayAfter(error, state, permit)
      } finally {
        if (!retryOptions.bypassesLimiter) permit.release()
      }
      await sleep(delay, this.signal)
    }
  }

  /**
   * Throws if too many requests in a row have failed. Failed guesses stop only further guesses,
   * because some servers close the connection when they are asked for a missing file.
   */
  private throwIfCircuitOpen({ action, isGuess }: RequestState): void {
    const cause = this.failuresInARow.filter((entry) => isGuess || !entry.isGuess)[
      MAX_FAILURES_IN_A_ROW - 1
    ]?.failure
    if (!cause) return
    const message = `Did not ${action}, because requests keep failing. ${cause.message}`
    throw new RequestFailure(message, undefined, cause.finding.hint)
  }

  /** Returns the milliseconds to sleep before the next attempt. Throws if there is to be none. */
  private delayAfter(error: AttemptError, state: RequestState, permit: Permit): number {
    const { limiter } = this
    const { action, errors } = state
    if (state.isOptional) throw this.giveUp(error, state)
    if (error.details.madeProgress) {
      errors.length = 0
      return 0
    }
    let delay: number | undefined
    if (isRateLimit(error) && limiter.slowDown(permit, state.hasSlowedDown === true)) {
      // Our request rate was the cause, so the error does not count against this request.
      state.hasSlowedDown = true
      const requested = requestedWait(error, 1)
      delay = requested === undefined ? 0 : Math.max(requested, backoffAfter(error, 1))
    } else {
      if (error.details.hadNoResponse) limiter.recordLostConnection(permit)
      errors.push(error)
      const meansAbsent = state.isGuess && statusOf(error) === 500 && errors.length > 1
      delay = meansAbsent ? undefined : retryDelay(errors)
    }
    const why = `${action}: ${error.message}`
    if (delay === undefined || !this.waitBudget.reserve(delay, why, isRateLimit(error))) {
      throw this.giveUp(error, state)
    }
    if (!isRateLimit(error)) return delay
    // A rate limit applies to all requests, so they all wait in the limiter.
    limiter.pauseFor(delay)
    return 0
  }

  /** Returns the failure to throw, and updates the circuit breaker. */
  private giveUp(error: AttemptError, state: RequestState): RequestFailure {
    const { action, errors, isGuess, isOptional } = state
    const status = statusOf(error)
    const attempts = errors.length > 1 ? ` (${count(errors.length, 'attempt')})` : ''
    const message = `Cannot ${action}: ${error.message}${attempts}.`
    const failure = new RequestFailure(message, status, hintFor(error, errors.length), error)
    if (isOptional || (isGuess && status === 500)) return failure
    if (isRateLimit(error)) this.limiter.resetInterval()
    if (isTransient(error)) this.failuresInARow.push({ failure, isGuess })
    else if (status) this.failuresInARow = []
    return failure
  }
}

function hintFor(error: AttemptError, attempts: number): string | undefined {
  const wait = requestedWait(error, Math.max(attempts, 1))
  const status = statusOf(error)
  if (wait === undefined && status !== 429) return error.details.hint
  const reason = status === 503 ? 'The server asks for a pause' : 'This is a rate limit'
  const when =
    wait === undefined ? 'later' : `in ${count(Math.ceil(wait / MINUTE_MS) || 1, 'minute')}`
  return `${reason}. Run again ${when}.`
}
