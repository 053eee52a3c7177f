/** GitHub asks for a second between writes when there are many. A list with its signature is few. */
const UNPACED_WRITES = 10
const WRITE_GAP_MS = 1000

export class WritePace {
  private writes = 0
  private lastAt = -Infinity

  /** Books a write, and says how many milliseconds it has to wait. */
  book(now: number): number {
    const at = ++this.writes > UNPACED_WRITES ? Math.max(now, this.lastAt + WRITE_GAP_MS) : now
    this.lastAt = at
    return at - now
  }
}
