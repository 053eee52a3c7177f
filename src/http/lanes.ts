/** How many requests a server gets at once, and how soon after each other. */

/** GitHub allows a token 100 at once, and other jobs share it. */
export const MOST_LANES = 32
const FIRST_GAP_MS = 100
const LONGEST_GAP_MS = 800
/** A refusal this soon after an answer may be for our speed. */
const RECENT_MS = 2000
/** After this many answers without a refusal, a faster pace is tried. */
const ANSWERS_TO_SPEED_UP = 8

/** One attempt's time in a lane. */
export interface Turn {
  /** Whether another request has been under way at any moment of it. */
  wasCrowded(): boolean
  leave(): void
}

export class Lanes {
  private width = MOST_LANES
  private gap = 0
  private busy = 0
  private turns = 0
  private answersInARow = 0
  private answeredAt = -Infinity
  private startedAt = -Infinity
  private closedUntil = 0
  private timer: NodeJS.Timeout | undefined
  private readonly queue: { place: number; start: (turn: Turn) => void }[] = []

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener('abort', () => this.admit())
  }

  /** The lowest place goes first, so a request that is tried again is not overtaken. */
  enter(place: number): Promise<Turn> {
    return new Promise((start) => {
      const before = this.queue.findLastIndex((other) => other.place < place)
      this.queue.splice(before + 1, 0, { place, start })
      this.admit()
    })
  }

  /** The server has taken a request and answered it, whether or not it had the file. */
  answered(): void {
    this.answeredAt = Date.now()
    if (++this.answersInARow % ANSWERS_TO_SPEED_UP > 0) return
    if (this.gap > 0) this.gap = this.gap > FIRST_GAP_MS / 8 ? this.gap / 2 : 0
    else this.width = Math.min(this.width * 2, MOST_LANES)
  }

  /**
   * For a refusal in `turn`. False if we were not going fast, so that it must have another cause.
   * `isRepeat` says that slowing down has not helped this request so far.
   */
  slowDown(turn: Turn, isRepeat: boolean): boolean {
    this.answersInARow = 0
    if (turn.wasCrowded()) {
      // Those that are still under way are what the server takes.
      const taken = Math.min(this.width, this.busy - 1)
      this.width = Math.max(isRepeat ? taken >> 1 : taken, 1)
      return true
    }
    this.width = 1
    if (Date.now() - this.answeredAt > RECENT_MS || this.gap >= LONGEST_GAP_MS) return false
    this.gap = Math.max(this.gap * 2, FIRST_GAP_MS)
    return true
  }

  /** A small server drops or ignores the connections that it has no room for. */
  lostConnection(turn: Turn): void {
    if (this.answeredAt > 0 && turn.wasCrowded()) this.slowDown(turn, true)
  }

  /** One file that is always refused must not slow the others for good. */
  forgetGap(): void {
    this.gap = 0
  }

  closeFor(ms: number): void {
    this.closedUntil = Math.max(this.closedUntil, Date.now() + ms)
  }

  private admit(): void {
    clearTimeout(this.timer)
    const { aborted } = this.signal
    while (this.queue.length > 0 && (aborted || this.busy < this.width)) {
      const wait = Math.max(this.closedUntil, this.startedAt + this.gap) - Date.now()
      if (wait > 0 && !aborted) {
        this.timer = setTimeout(() => this.admit(), wait)
        return
      }
      this.queue.shift()?.start(this.newTurn())
    }
  }

  private newTurn(): Turn {
    const hadCompany = this.busy++ > 0
    const number = ++this.turns
    this.startedAt = Date.now()
    return {
      wasCrowded: () => hadCompany || this.turns > number,
      leave: () => {
        this.busy--
        // Later, so that a request that is tried again is back in the queue first.
        setImmediate(() => this.admit())
      }
    }
  }
}
