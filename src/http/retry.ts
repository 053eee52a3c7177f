/** When to try a request again. One policy covers API calls, streamed downloads and uploads. */
import { setTimeout as sleep } from 'node:timers/promises'
import { count } from '../core/message-parts.js'
import { RequestFailure, RequestFault } from './fault.js'

const MOST_ATTEMPTS = 4
/** A server that has said nothing twice is unlikely to speak the third time. */
const MOST_STALLS = 2
const FIRST_BACKOFF_MS = 500
const UNSTATED_LIMIT_WAIT_MS = 60_000
const LONGEST_WAIT_MS = 300_000
/** After this many requests in a row have been given up, the rest fail without waiting. */
const MOST_GIVEN_UP = 4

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
  if (status === 429 || /secondary rate/i.test(text)) {
    return UNSTATED_LIMIT_WAIT_MS * 2 ** (attempt - 1)
  }
  return undefined
}

function mayPass({ details: { refusal, final } }: RequestFault): boolean {
  return refusal ? refusal.status >= 500 || refusal.status === 408 : !final
}

/** Milliseconds until the next attempt, or undefined to give up. `faults` holds every attempt's. */
export function retryDelay(faults: readonly RequestFault[]): number | undefined {
  const fault = faults.at(-1)
  if (!fault || faults.length >= MOST_ATTEMPTS) return undefined
  if (faults.filter(({ details }) => details.stalled).length >= MOST_STALLS) return undefined
  const asked = askedWait(fault, faults.length)
  if (asked !== undefined) return asked <= LONGEST_WAIT_MS ? asked : undefined
  return mayPass(fault) ? FIRST_BACKOFF_MS * 2 ** (faults.length - 1) : undefined
}

/** Rejects with the signal's own reason. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  if (ms > 0) await sleep(ms, undefined, { signal }).catch(() => {})
  signal.throwIfAborted()
}

/** What the requests of one run know of each other's faults. */
export class Retries {
  private pausedUntil = 0
  private givenUp: RequestFailure[] = []

  constructor(private readonly signal: AbortSignal) {}

  async persist<Result>(action: string, attempt: () => Promise<Result>): Promise<Result> {
    const faults: RequestFault[] = []
    for (let delay = 0; ;) {
      const cause = this.givenUp[MOST_GIVEN_UP - 1]?.message
      if (cause) {
        throw new RequestFailure(`Did not ${action}, because requests keep failing. ${cause}`)
      }
      await pause(Math.max(delay, this.pausedUntil - Date.now()), this.signal)
      try {
        const result = await attempt()
        this.givenUp = []
        return result
      } catch (error) {
        if (!(error instanceof RequestFault)) throw error
        faults.push(error)
        const next = retryDelay(faults)
        if (next === undefined) throw this.giveUp(action, error, faults.length)
        // A rate limit holds for every request of the run.
        if (askedWait(error, faults.length) !== undefined) {
          this.pausedUntil = Math.max(this.pausedUntil, Date.now() + next)
        }
        delay = next
      }
    }
  }

  private giveUp(action: string, fault: RequestFault, attempts: number): RequestFailure {
    const status = fault.details.refusal?.status
    const tries = attempts > 1 ? ` (${count(attempts, 'attempt')})` : ''
    const wait = askedWait(fault, attempts)
    const reason = status === 503 ? 'The server asks for a pause' : 'This is a rate limit'
    const hint =
      wait === undefined
        ? fault.details.hint
        : `${reason}. Run again in ${count(Math.ceil(wait / 60_000) || 1, 'minute')}.`
    const failure = new RequestFailure(`Cannot ${action}: ${fault.message}${tries}.`, status, hint)
    if (wait !== undefined || mayPass(fault)) this.givenUp.push(failure)
    else if (status) this.givenUp = []
    return failure
  }
}
