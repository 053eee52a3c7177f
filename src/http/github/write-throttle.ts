/**
 * GitHub asks for a second between writes when there are many. The first few are not delayed, so
 * that uploading a checksum file and its signature stays fast.
 */
const UNTHROTTLED_WRITES = 10
const WRITE_INTERVAL_MS = 1000

export class WriteThrottle {
  private writes = 0
  private lastAt = -Infinity

  /** Reserves a time for the next write, and returns the milliseconds until then. */
  reserve(now: number): number {
    const at =
      ++this.writes > UNTHROTTLED_WRITES ? Math.max(now, this.lastAt + WRITE_INTERVAL_MS) : now
    this.lastAt = at
    return at - now
  }
}
