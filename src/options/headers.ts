import { lines } from './values.js'

export function headers(raw: unknown, input: string): string[] {
  return lines(raw, input)
}
