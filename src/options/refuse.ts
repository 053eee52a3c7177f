import { UsageError } from '../core/errors.js'

/** Throws a usage error if the condition holds. */
export function refuse(condition: unknown, message: string): void {
  if (condition) throw new UsageError(message)
}
