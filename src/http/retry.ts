/** When to try a request again. One policy covers API calls, streamed downloads and uploads. */
import { count } from '../core/message-parts.js'
import { RequestFailure, AttemptError } from './fault.js'
import type { AdaptiveLimiter, Permit } from './limiter.js'
import { sleep, type WaitBudget } from './waits.js'

const MAX_ATTEMPTS = 4
/** A server that has said nothing twice is unlikely to speak the third time. */
const MAX_TIMEOUTS = 2
const FIRST_BACKOFF_MS = 500
const MINUTE_MS = 60_000
/** After this many requests in a row have been given up, the rest fail without waiting. */
const MAX_FAILURES_IN_A_ROW = 4

export interface RetryOptions {
  /** Nobody said that the file is there, and some servers answer 500 for what is not. */
  isGuess?: boolean
  /** No verdict needs it, so it gets one attempt and holds nothing up. */
  isOptional?: boolean
  /** Its attempts make requests of their own, which would wait for its lane. */
  bypassesLimiter?: boolean
}

/** How long the server asks us to wait. The order is the one that GitHub documents. */
export function requestedWait({ details }: AttemptError, attempt: number): number | undefined {
  if (!details.errorResponse) return undefined
  const { status, headers, text } = details.errorResponse
  if (![403, 429, 503].includes(status)) return undefined
  const retryAfter = headers['retry-after']
  if (retryAfter) {
    const wait = /^\d+$/.test(retryAfter)
      ? Number(retryAfter) * 1000
      : Date.parse(retryAfter) - Date.now()
    if (!Number.isNaN(wait)) return Math.max(wait, 0)
  }
  if (status === 503) return undefined
  const reset = Number(headers['x-ratelimit-reset'])
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
    return Math.max(reset * 1000 - Date.now(), 0) + 1000
  }
  return /secondary rate/i.test(text) ? MINUTE_MS * 2 ** (attempt - 1) : undefined
}

function statusOf(error: AttemptError): number | undefined {
  return error.details.errorResponse?.status
}

/** The server wants fewer requests, of whatever file. */
function isRateLimit(error: AttemptError): boolean {
  return statusOf(error) === 429 || statusOf(error) === 503 || requestedWait(error, 1) !== undefined
}

/** Whether the same request might get another answer later. */
export function isTransient(error: AttemptError): boolean {
  const status = statusOf(error)
  return status ? status >= 500 || status === 408 || isRateLimit(error) : !error.details.isPermanent
}

/** Milliseconds until the next attempt, or undefined to give up. `faults` holds every attempt's. */
export function retryDelay(errors: readonly AttemptError[]): number | undefined {
  const error = errors.at(-1)
  if (!error || !isTransient(error)) return undefined
  const requested = requestedWait(error, errors.length)
  const backoff = FIRST_BACKOFF_MS * 2 ** (errors.length - 1)
  // The limit may be for a second or for minutes, so only the run's time for waiting ends this.
  if (requested === undefined && statusOf(error) === 429) return Math.min(backoff * 2, MINUTE_MS)
  const timeouts = errors.filter(({ details }) => details.timedOut).length
  return errors.length >= MAX_ATTEMPTS || timeouts >= MAX_TIMEOUTS
    ? undefined
    : (requested ?? backoff)
}

/** What one request has been through. */
interface RequestState extends RetryOptions {
  action: string
  /** Those that count against it. */
  errors: AttemptError[]
  hasSlowedDown?: boolean
}

/** What the requests to one server know of each other's faults. */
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

  /** Guesses that fail end only the guessing, since a server may hang up on what it lacks. */
  private throwIfCircuitOpen({ action, isGuess }: RequestState): void {
    const cause = this.failuresInARow.filter((entry) => isGuess || !entry.isGuess)[
      MAX_FAILURES_IN_A_ROW - 1
    ]?.failure
    if (!cause) return
    const message = `Did not ${action}, because requests keep failing. ${cause.message}`
    throw new RequestFailure(message, undefined, cause.finding.hint)
  }

  /** Throws where there is to be no further attempt. */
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
      // It was our pace, and not this file.
      state.hasSlowedDown = true
      delay = requestedWait(error, 1) ?? 0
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
    limiter.pauseFor(delay)
    return 0
  }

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
