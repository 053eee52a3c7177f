import { count } from '../core/message-parts.js'

/** A shorter wait is not announced, and uses up the budget only if it is for a rate limit. */
const LONG_WAIT_MS = 2000
const MAX_TOTAL_WAIT_MS = 300_000

/** Limits how long one run waits in total, across all servers. Waits that overlap count once. */
export class WaitBudget {
  /** Shows the user a notice, such as why the run is waiting. */
  announce: ((notice: string) => void) | undefined
  private totalMs = 0
  private waitingUntil = 0

  /**
   * Takes a wait from the budget, and returns false if too little is left. It does not sleep.
   * `reason` completes "Waiting 60 seconds to …".
   */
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

/**
 * Returns the run's budget. The signal identifies the run, since all its HTTP clients receive it.
 */
export function waitBudgetOf(signal: AbortSignal): WaitBudget {
  const budget = budgetsBySignal.get(signal) ?? new WaitBudget()
  budgetsBySignal.set(signal, budget)
  return budget
}

/**
 * Resolves after `ms`. On an abort it rejects with the signal's own reason, which the `setTimeout`
 * of `node:timers/promises` would wrap.
 */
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
