/** Limits how many requests a server gets at once, and how quickly they follow each other. */

/** GitHub allows 100 concurrent requests for a token, and other jobs may be using the same one. */
export const MAX_CONCURRENCY = 32
const INITIAL_INTERVAL_MS = 100
const MAX_INTERVAL_MS = 800
/** A rate-limit response this soon after a normal one may have been caused by our request rate. */
const RECENT_MS = 2000
/** After this many normal responses in a row, the limiter speeds up by one step. */
const RESPONSES_TO_SPEED_UP = 8

/** The permission to make one attempt. It must be released afterwards. */
export interface Permit {
  /** Whether another request was active at any time while this permit was held. */
  hadConcurrentRequests(): boolean
  release(): void
}

/**
 * Starts at full concurrency, and adapts to the server. After a rate-limit response it first lowers
 * the concurrency. If even a single request is too much, it puts a growing interval between
 * requests. Normal responses undo both steps, in the opposite order.
 */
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
    // After an abort every waiting request gets its permit, so that it can reject.
    signal.addEventListener('abort', () => this.grantPermits())
  }

  /**
   * Returns a permit once one is free. The lowest `position` is served first, and a retry keeps its
   * position, so newer requests do not overtake it.
   */
  acquire(position: number): Promise<Permit> {
    return new Promise((grant) => {
      const before = this.queue.findLastIndex((other) => other.position < position)
      this.queue.splice(before + 1, 0, { position, grant })
      this.grantPermits()
    })
  }

  /** Records a normal response. A 404 counts too, since the server did handle the request. */
  recordResponse(): void {
    this.lastResponseAt = Date.now()
    if (++this.responsesInARow % RESPONSES_TO_SPEED_UP > 0) return
    if (this.intervalMs > 0) {
      this.intervalMs = this.intervalMs > INITIAL_INTERVAL_MS / 8 ? this.intervalMs / 2 : 0
    } else this.concurrency = Math.min(this.concurrency * 2, MAX_CONCURRENCY)
  }

  /**
   * Slows down after a rate-limit response. Returns false if we were already slow, in which case
   * our request rate cannot be the cause. `isRepeat` means that an earlier slowdown did not help
   * this request, so the concurrency is also halved.
   */
  slowDown(permit: Permit, isRepeat: boolean): boolean {
    this.responsesInARow = 0
    if (permit.hadConcurrentRequests()) {
      // The other requests that are still active show how many the server accepts.
      const accepted = Math.min(this.concurrency, this.active - 1)
      this.concurrency = Math.max(isRepeat ? accepted >> 1 : accepted, 1)
      return true
    }
    this.concurrency = 1
    if (Date.now() - this.lastResponseAt > RECENT_MS || this.intervalMs >= MAX_INTERVAL_MS) {
      return false
    }
    this.intervalMs = Math.max(this.intervalMs * 2, INITIAL_INTERVAL_MS)
    return true
  }

  /**
   * Slows down if a server that has responded before drops one of several connections. A small
   * server does that instead of answering 429.
   */
  recordLostConnection(permit: Permit): void {
    if (this.lastResponseAt > 0 && permit.hadConcurrentRequests()) this.slowDown(permit, true)
  }

  /**
   * Removes the interval, so that one file that always gets a 429 does not slow down all others.
   */
  resetInterval(): void {
    this.intervalMs = 0
  }

  /** Grants no permits for this long. */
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
        // Wait a tick, so that a request that is retried at once can rejoin the queue first.
        setImmediate(() => this.grantPermits())
      }
    }
  }
}
