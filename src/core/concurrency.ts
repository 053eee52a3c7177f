const SLICE_MS = 10

/**
 * Keeps long synchronous work from blocking timers and signals. A loop checks `shouldYield`, which
 * turns true after 10 ms, and then awaits `yieldToEventLoop`, which throws if the run was aborted.
 */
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

/**
 * Returns the result of `work` for each item, in the order of the items. At most `concurrency`
 * items are under way at once. After an error, no further item is started.
 */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  concurrency: number,
  pacer: Pacer,
  work: (item: Item) => Promise<Result>
): Promise<Result[]> {
  const results = new Array<Result>(items.length)
  let next = 0
  const worker = async (): Promise<void> => {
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
  await allFinished(Array.from({ length: Math.min(concurrency, items.length) }, worker))
  return results
}
