const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const

/**
 * For the doors that own their process. The first signal aborts the run, which then cleans up;
 * a second one has its default effect. The abort's reason is the signal's name.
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
