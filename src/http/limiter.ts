/** How many requests a server gets at once, and how soon after each other. */

/** GitHub allows a token 100 at once, and other jobs share it. */
export const MAX_CONCURRENCY = 32
const INITIAL_INTERVAL_MS = 100
const MAX_INTERVAL_MS = 800
/** A refusal this soon after an answer may be for our speed. */
const RECENT_MS = 2000
/** After this many answers without a refusal, a faster pace is tried. */
const RESPONSES_TO_SPEED_UP = 8

/** One attempt's time in a lane. */
export interface Permit {
  /** Whether another request has been under way at any moment of it. */
  hadConcurrentRequests(): boolean
  release(): void
}

export class AdaptiveLimiter {
  private concurrency = MAX_CONCURRENCY
  private intervalMs = 0
  private active = 0
  private permitsIssued = 0
  private responsesInARow = 0
  private lastResponseAt = -Infinity
  private lastStartAt = -Infinity
  private pausedUntil = 0
  private timer: NodeJS.Timeout | undefined
  private readonly queue: { position: number; grant: (permit: Permit) => void }[] = []

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener('abort', () => this.grantPermits())
  }

  /** The lowest place goes first, so a request that is tried again is not overtaken. */
  acquire(position: number): Promise<Permit> {
    return new Promise((grant) => {
      const before = this.queue.findLastIndex((other) => other.position < position)
      this.queue.splice(before + 1, 0, { position, grant })
      this.grantPermits()
    })
  }

  /** The server has taken a request and answered it, whether or not it had the file. */
  recordResponse(): void {
    this.lastResponseAt = Date.now()
    if (++this.responsesInARow % RESPONSES_TO_SPEED_UP > 0) return
    if (this.intervalMs > 0)
      this.intervalMs = this.intervalMs > INITIAL_INTERVAL_MS / 8 ? this.intervalMs / 2 : 0
    else this.concurrency = Math.min(this.concurrency * 2, MAX_CONCURRENCY)
  }

  /**
   * For a refusal in `turn`. False if we were not going fast, so that it must have another cause.
   * `isRepeat` says that slowing down has not helped this request so far.
   */
  slowDown(permit: Permit, isRepeat: boolean): boolean {
    this.responsesInARow = 0
    if (permit.hadConcurrentRequests()) {
      // Those that are still under way are what the server takes.
      const accepted = Math.min(this.concurrency, this.active - 1)
      this.concurrency = Math.max(isRepeat ? accepted >> 1 : accepted, 1)
      return true
    }
    this.concurrency = 1
    if (Date.now() - this.lastResponseAt > RECENT_MS || this.intervalMs >= MAX_INTERVAL_MS)
      return false
    this.intervalMs = Math.max(this.intervalMs * 2, INITIAL_INTERVAL_MS)
    return true
  }

  /** A small server drops or ignores the connections that it has no room for. */
  recordLostConnection(permit: Permit): void {
    if (this.lastResponseAt > 0 && permit.hadConcurrentRequests()) this.slowDown(permit, true)
  }

  /** One file that is always refused must not slow the others for good. */
  resetInterval(): void {
    this.intervalMs = 0
  }

  pauseFor(ms: number): void {
    this.pausedUntil = Math.max(this.pausedUntil, Date.now() + ms)
  }

  private grantPermits(): void {
    clearTimeout(this.timer)
    const { aborted } = this.signal
    while (this.queue.length > 0 && (aborted || this.active < this.concurrency)) {
      const wait = Math.max(this.pausedUntil, this.lastStartAt + this.intervalMs) - Date.now()
      if (wait > 0 && !aborted) {
        this.timer = setTimeout(() => this.grantPermits(), wait)
        return
      }
      this.queue.shift()?.grant(this.newPermit())
    }
  }

  private newPermit(): Permit {
    const othersWereActive = this.active++ > 0
    const serial = ++this.permitsIssued
    this.lastStartAt = Date.now()
    return {
      hadConcurrentRequests: () => othersWereActive || this.permitsIssued > serial,
      release: () => {
        this.active--
        // Later, so that a request that is tried again is back in the queue first.
        setImmediate(() => this.grantPermits())
      }
    }
  }
}
