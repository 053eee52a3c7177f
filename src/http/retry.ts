/** When to try a request again. One policy covers API calls, streamed downloads and uploads. */
import { count } from '../core/message-parts.js'
import { RequestFailure, RequestFault } from './fault.js'
import type { Lanes, Turn } from './lanes.js'
import { pause, type Waits } from './waits.js'

const MOST_ATTEMPTS = 4
/** A server that has said nothing twice is unlikely to speak the third time. */
const MOST_STALLS = 2
const FIRST_BACKOFF_MS = 500
const MINUTE_MS = 60_000
/** After this many requests in a row have been given up, the rest fail without waiting. */
const MOST_GIVEN_UP = 4

export interface Effort {
  /** Nobody said that the file is there, and some servers answer 500 for what is not. */
  isGuess?: boolean
  /** No verdict needs it, so it gets one attempt and holds nothing up. */
  isOptional?: boolean
  /** Its attempts make requests of their own, which would wait for its lane. */
  takesNoLane?: boolean
}

/** How long the server asks us to wait. The order is the one that GitHub documents. */
export function askedWait({ details }: RequestFault, attempt: number): number | undefined {
  if (!details.refusal) return undefined
  const { status, headers, text } = details.refusal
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

function statusOf(fault: RequestFault): number | undefined {
  return fault.details.refusal?.status
}

/** The server wants fewer requests, of whatever file. */
function isLimit(fault: RequestFault): boolean {
  return statusOf(fault) === 429 || statusOf(fault) === 503 || askedWait(fault, 1) !== undefined
}

/** Whether the same request might get another answer later. */
export function mayPass(fault: RequestFault): boolean {
  const status = statusOf(fault)
  return status ? status >= 500 || status === 408 || isLimit(fault) : !fault.details.final
}

/** Milliseconds until the next attempt, or undefined to give up. `faults` holds every attempt's. */
export function retryDelay(faults: readonly RequestFault[]): number | undefined {
  const fault = faults.at(-1)
  if (!fault || !mayPass(fault)) return undefined
  const asked = askedWait(fault, faults.length)
  const backoff = FIRST_BACKOFF_MS * 2 ** (faults.length - 1)
  // The limit may be for a second or for minutes, so only the run's time for waiting ends this.
  if (asked === undefined && statusOf(fault) === 429) return Math.min(backoff * 2, MINUTE_MS)
  const stalls = faults.filter(({ details }) => details.stalled).length
  return faults.length >= MOST_ATTEMPTS || stalls >= MOST_STALLS ? undefined : (asked ?? backoff)
}

/** What one request has been through. */
interface History extends Effort {
  action: string
  /** Those that count against it. */
  faults: RequestFault[]
  hasSlowedDown?: boolean
}

/** What the requests to one server know of each other's faults. */
export class Retries {
  private places = 0
  private givenUp: { failure: RequestFailure; isGuess?: boolean }[] = []

  constructor(
    private readonly lanes: Lanes,
    private readonly waits: Waits,
    private readonly signal: AbortSignal
  ) {}

  async persist<Result>(
    action: string,
    attempt: () => Promise<Result>,
    effort: Effort = {}
  ): Promise<Result> {
    const history: History = { ...effort, action, faults: [] }
    const place = this.places++
    for (;;) {
      this.refuseIfHopeless(history)
      const turn = await this.lanes.enter(place)
      let delay: number
      try {
        if (effort.takesNoLane) turn.leave()
        this.signal.throwIfAborted()
        this.refuseIfHopeless(history)
        const result = await attempt()
        this.givenUp = []
        return result
      } catch (error) {
        if (!(error instanceof RequestFault)) throw error
        delay = this.delayAfter(error, history, turn)
      } finally {
        if (!effort.takesNoLane) turn.leave()
      }
      await pause(delay, this.signal)
    }
  }

  /** Guesses that fail end only the guessing, since a server may hang up on what it lacks. */
  private refuseIfHopeless({ action, isGuess }: History): void {
    const cause = this.givenUp.filter((one) => isGuess || !one.isGuess)[MOST_GIVEN_UP - 1]?.failure
    if (!cause) return
    const message = `Did not ${action}, because requests keep failing. ${cause.message}`
    throw new RequestFailure(message, undefined, cause.finding.hint)
  }

  /** Throws where there is to be no further attempt. */
  private delayAfter(fault: RequestFault, history: History, turn: Turn): number {
    const { lanes } = this
    const { action, faults } = history
    if (history.isOptional) throw this.giveUp(fault, history)
    if (fault.details.progressed) {
      faults.length = 0
      return 0
    }
    let delay: number | undefined
    if (isLimit(fault) && lanes.slowDown(turn, history.hasSlowedDown === true)) {
      // It was our pace, and not this file.
      history.hasSlowedDown = true
      delay = askedWait(fault, 1) ?? 0
    } else {
      if (fault.details.unanswered) lanes.lostConnection(turn)
      faults.push(fault)
      const isAnswer = history.isGuess && statusOf(fault) === 500 && faults.length > 1
      delay = isAnswer ? undefined : retryDelay(faults)
    }
    const why = `${action}: ${fault.message}`
    if (delay === undefined || !this.waits.book(delay, why, isLimit(fault))) {
      throw this.giveUp(fault, history)
    }
    if (!isLimit(fault)) return delay
    lanes.closeFor(delay)
    return 0
  }

  private giveUp(fault: RequestFault, history: History): RequestFailure {
    const { action, faults, isGuess, isOptional } = history
    const status = statusOf(fault)
    const tries = faults.length > 1 ? ` (${count(faults.length, 'attempt')})` : ''
    const message = `Cannot ${action}: ${fault.message}${tries}.`
    const failure = new RequestFailure(message, status, adviceOn(fault, faults.length), fault)
    if (isOptional || (isGuess && status === 500)) return failure
    if (isLimit(fault)) this.lanes.forgetGap()
    if (mayPass(fault)) this.givenUp.push({ failure, isGuess })
    else if (status) this.givenUp = []
    return failure
  }
}

function adviceOn(fault: RequestFault, attempts: number): string | undefined {
  const wait = askedWait(fault, Math.max(attempts, 1))
  const status = statusOf(fault)
  if (wait === undefined && status !== 429) return fault.details.hint
  const reason = status === 503 ? 'The server asks for a pause' : 'This is a rate limit'
  const when =
    wait === undefined ? 'later' : `in ${count(Math.ceil(wait / MINUTE_MS) || 1, 'minute')}`
  return `${reason}. Run again ${when}.`
}
