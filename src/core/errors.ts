import type { Check, Finding } from './report.js'

/** The options are wrong. Apart from an abort, this is the only reason why `run` rejects. */
export class UsageError extends Error {
  // Node prints the class's own name, which minifying would change.
  static override readonly name = 'UsageError'
  override readonly name = 'UsageError'
  readonly code = 'usage'
}

/** An expected error, such as an unreadable file. Its finding fails one row or the whole run. */
export class Failure extends Error {
  override readonly name = 'Failure'

  constructor(readonly finding: Finding & Pick<Check, 'expected' | 'actual'>) {
    super(finding.message)
  }
}

/** Returns the finding of a `Failure`. Anything else is an abort or a bug, and is rethrown. */
export function findingOf(error: unknown): Finding {
  if (error instanceof Failure) return error.finding
  throw error
}

/** For a `catch` that may ignore a `Failure`, but must not hide an abort or a bug. */
export function rethrowUnlessFailure(error: unknown): undefined {
  if (!(error instanceof Failure)) throw error
}

// Properties are read by shape: errors from another realm fail `instanceof Error`.
function textProperty(error: unknown, key: 'code' | 'message'): string | undefined {
  const value = (error as Record<string, unknown> | null | undefined)?.[key]
  return typeof value === 'string' ? value : undefined
}

export function errorCode(error: unknown): string | undefined {
  return textProperty(error, 'code')
}

export function errorMessage(error: unknown): string {
  const isPrintable = typeof (error as { toString?: unknown } | null)?.toString === 'function'
  return textProperty(error, 'message') || (isPrintable ? String(error) : 'no message')
}
