const SLICE_MS = 10

/** Lets long synchronous work share the event loop with timers, signals and the caller. */
export class Pacer {
  private deadline = Date.now() + SLICE_MS

  constructor(readonly signal: AbortSignal) {}

  get shouldYield(): boolean {
    return Date.now() >= this.deadline
  }

  async yieldToEventLoop(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve))
    this.signal.throwIfAborted()
    this.deadline = Date.now() + SLICE_MS
  }
}

/** Waits for every promise before it rejects, so that nothing still writes after an error. */
async function allFinished(work: Promise<unknown>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(work)) {
    if (outcome.status === 'rejected') throw outcome.reason
  }
}

/** Maps in order with at most `width` items under way. An error stops further items. */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  width: number,
  pacer: Pacer,
  work: (item: Item) => Promise<Result>
): Promise<Result[]> {
  const results = new Array<Result>(items.length)
  let next = 0
  const lane = async (): Promise<void> => {
    try {
      while (next < items.length) {
        const index = next++
        if (pacer.shouldYield) await pacer.yieldToEventLoop()
        pacer.signal.throwIfAborted()
        results[index] = await work(items[index] as Item)
      }
    } finally {
      next = items.length
    }
  }
  await allFinished(Array.from({ length: Math.min(width, items.length) }, lane))
  return results
}
