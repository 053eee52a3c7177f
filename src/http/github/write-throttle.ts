/** GitHub asks for a second between writes when there are many. A list with its signature is few. */
const UNTHROTTLED_WRITES = 10
const WRITE_INTERVAL_MS = 1000

export class WriteThrottle {
  private writes = 0
  private lastAt = -Infinity

  /** Books a write, and says how many milliseconds it has to wait. */
  reserve(now: number): number {
    const at =
      ++this.writes > UNTHROTTLED_WRITES ? Math.max(now, this.lastAt + WRITE_INTERVAL_MS) : now
    this.lastAt = at
    return at - now
  }
}
