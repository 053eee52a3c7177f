import { count } from '../core/message-parts.js'

/** A shorter wait is part of the work: it is not announced, and counts only for a rate limit. */
const LONG_WAIT_MS = 2000
const MAX_TOTAL_WAIT_MS = 300_000

/** The long waits of one run, whichever servers ask for them. Waits that overlap count once. */
export class WaitBudget {
  announce: ((notice: string) => void) | undefined
  private totalMs = 0
  private waitingUntil = 0

  /** False if the run has no time left for it. `why` completes "Waiting a minute to …". */
  reserve(ms: number, reason: string, isRateLimit = false): boolean {
    if (ms < LONG_WAIT_MS && !isRateLimit) return true
    const added = ms - Math.max(this.waitingUntil - Date.now(), 0)
    if (added <= 0) return true
    if (this.totalMs + added > MAX_TOTAL_WAIT_MS) return false
    this.totalMs += added
    this.waitingUntil = Date.now() + ms
    if (ms >= LONG_WAIT_MS && added > LONG_WAIT_MS / 2) {
      this.announce?.(`Waiting ${count(Math.round(ms / 1000), 'second')} to ${reason}.`)
    }
    return true
  }
}

const budgetsBySignal = new WeakMap<AbortSignal, WaitBudget>()

/** A run's signal is the one thing that all its HTTP clients are given. */
export function waitsOf(signal: AbortSignal): WaitBudget {
  const budget = budgetsBySignal.get(signal) ?? new WaitBudget()
  budgetsBySignal.set(signal, budget)
  return budget
}

/** Rejects with the signal's own reason. */
export async function sleep(ms: number, signal: AbortSignal): Promise<void> {
  if (ms > 0 && !signal.aborted) {
    await new Promise<void>((resolve) => {
      const end = (): void => {
        clearTimeout(timer)
        signal.removeEventListener('abort', end)
        resolve()
      }
      const timer = setTimeout(end, ms)
      signal.addEventListener('abort', end)
    })
  }
  signal.throwIfAborted()
}
