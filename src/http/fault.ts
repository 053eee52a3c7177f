import { Failure } from '../core/errors.js'

export type Headers = Record<string, string | undefined>

/** An answer whose status is not a success. */
export interface Refusal {
  status: number
  headers: Headers
  /** Who answered, after any redirects. */
  origin: string
  /** The start of the body. It may quote secrets. */
  text: string
}

interface FaultDetails {
  refusal?: Refusal
  stalled?: boolean
  /** The connection failed or stayed silent before there was a status. */
  unanswered?: boolean
  /** It brought a new part of the file, from whose end the next attempt goes on. */
  progressed?: boolean
  /** Another attempt would end the same way. */
  final?: boolean
  hint?: string
}

/** One attempt that got no answer, a refusal, or only a part of its answer. */
export class RequestFault extends Error {
  constructor(
    message: string,
    readonly details: FaultDetails = {}
  ) {
    super(message)
  }
}

/** A request that has been given up. `status` is the server's, and never a proxy's own. */
export class RequestFailure extends Failure {
  constructor(
    message: string,
    readonly status?: number,
    hint?: string,
    /** That of the last attempt. */
    readonly fault?: RequestFault
  ) {
    super({ code: 'request-failed', message, ...(hint && { hint }) })
  }
}

export async function unlessAbsent<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request
  } catch (error) {
    if (error instanceof RequestFailure && error.status === 404) return undefined
    throw error
  }
}
