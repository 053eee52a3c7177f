/**
 * Skips waits: a timer of 100 ms or more that keeps the process alive fires at once, and the clocks jump
 * to where they would have been. The interval that detects a stall is left alone.
 */
export function hasten(onSkip = () => {}) {
  const { setTimeout } = globalThis
  const [now, elapsed] = [Date.now, performance.now]
  const clock = { skipped: 0 }
  Date.now = () => now() + clock.skipped
  performance.now = () => elapsed.call(performance) + clock.skipped
  globalThis.setTimeout = (callback, ms, ...rest) => {
    if (!(ms >= 100)) return setTimeout(callback, ms, ...rest)
    const due = Date.now() + ms
    const timer = setTimeout(() => {
      if (!timer.hasRef()) return void (Date.now() < due ? timer.refresh() : callback(...rest))
      const skip = Math.max(due - Date.now(), 0)
      clock.skipped += skip
      onSkip(skip)
      callback(...rest)
    }, 10)
    return timer
  }
  clock.restore = () => {
    Object.assign(globalThis, { setTimeout })
    Date.now = now
    performance.now = elapsed
  }
  return clock
}

if (import.meta.url.endsWith('?now')) hasten((ms) => process.stderr.write(`Skipped ${ms} ms\n`))
