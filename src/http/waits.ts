import { count } from '../core/message-parts.js'

/** A shorter wait is part of the work: it is not announced, and counts only for a rate limit. */
const LONG_WAIT_MS = 2000
const MOST_WAITED_MS = 300_000

/** The long waits of one run, whichever servers ask for them. Waits that overlap count once. */
export class Waits {
  announce: ((notice: string) => void) | undefined
  private waited = 0
  private until = 0

  /** False if the run has no time left for it. `why` completes "Waiting a minute to …". */
  book(ms: number, why: string, isLimit = false): boolean {
    if (ms < LONG_WAIT_MS && !isLimit) return true
    const added = ms - Math.max(this.until - Date.now(), 0)
    if (added <= 0) return true
    if (this.waited + added > MOST_WAITED_MS) return false
    this.waited += added
    this.until = Date.now() + ms
    if (ms >= LONG_WAIT_MS && added > LONG_WAIT_MS / 2) {
      this.announce?.(`Waiting ${count(Math.round(ms / 1000), 'second')} to ${why}.`)
    }
    return true
  }
}

const ofRuns = new WeakMap<AbortSignal, Waits>()

/** A run's signal is the one thing that all its HTTP clients are given. */
export function waitsOf(signal: AbortSignal): Waits {
  const waits = ofRuns.get(signal) ?? new Waits()
  ofRuns.set(signal, waits)
  return waits
}

/** Rejects with the signal's own reason. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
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
