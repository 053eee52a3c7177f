import { Failure } from '../core/errors.js'

export type Headers = Record<string, string | undefined>

/** An answer whose status is not a success. */
export interface ErrorResponse {
  status: number
  headers: Headers
  /** Who answered, after any redirects. */
  origin: string
  /** The start of the body. It may quote secrets. */
  text: string
}

interface AttemptErrorDetails {
  errorResponse?: ErrorResponse
  timedOut?: boolean
  /** The connection failed or stayed silent before there was a status. */
  hadNoResponse?: boolean
  /** It brought a new part of the file, from whose end the next attempt goes on. */
  madeProgress?: boolean
  /** Another attempt would end the same way. */
  isPermanent?: boolean
  hint?: string
}

/** One attempt that got no answer, a refusal, or only a part of its answer. */
export class AttemptError extends Error {
  constructor(
    message: string,
    readonly details: AttemptErrorDetails = {}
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
    readonly lastError?: AttemptError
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
