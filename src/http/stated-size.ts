import { Failure } from '../core/errors.js'
import { count, number } from '../core/message-parts.js'
import type { Watcher } from './exchange.js'
import { RequestFault } from './fault.js'

export interface Expectation {
  /** What a record says. A longer body is stopped, and a shorter one is asked for again. */
  size?: number
  onBytes?: (size: number) => void
}

/** One watcher serves every attempt at a download. */
export function watcherFor({ size, onBytes }: Expectation): Watcher {
  let previousEnd: number | undefined
  return {
    chunk(length, total) {
      onBytes?.(length)
      if (size === undefined || total <= size) return
      const message = `The download is longer than its stated ${count(size, 'byte')}, and was stopped.`
      throw new Failure({ code: 'mismatch', message })
    },
    end(total) {
      // A cut can look like a clean end. Twice at the same byte, it is the file that is short.
      if (size === undefined || total >= size || total === previousEnd) return
      previousEnd = total
      throw new RequestFault(`it ended after ${number(total)} of ${number(size)} bytes`)
    }
  }
}
