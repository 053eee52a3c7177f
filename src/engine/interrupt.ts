const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const

/**
 * Returns an `AbortSignal` that fires on Ctrl-C or a request to terminate, with the signal's name
 * as its reason. The run can then clean up, and a second signal ends the process at once. The
 * library does not use this, because it does not own the process.
 */
export function abortOnSignals(): { signal: AbortSignal; release: () => void } {
  const controller = new AbortController()
  const release = (): void => SIGNALS.forEach((name) => process.off(name, abort))
  const abort = (name: NodeJS.Signals): void => {
    release()
    controller.abort(name)
  }
  SIGNALS.forEach((name) => process.on(name, abort))
  return { signal: controller.signal, release }
}
