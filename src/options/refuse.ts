import { UsageError } from '../core/errors.js'

export function refuse(condition: unknown, message: string): void {
  if (condition) throw new UsageError(message)
}
