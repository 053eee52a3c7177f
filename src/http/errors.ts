/**
 * The two errors of the HTTP layer: one for a failed attempt, and one for a request that was given
 * up.
 */
import { Failure } from '../core/errors.js'

export type Headers = Record<string, string | undefined>

/** A response whose status is not a success. */
export interface ErrorResponse {
  status: number
  headers: Headers
  /** The origin that responded, after any redirects. */
  origin: string
  /** The start of the body. It may quote secrets, so never show it as it is. */
  text: string
}

interface AttemptErrorDetails {
  errorResponse?: ErrorResponse
  /** The server sent nothing, or almost nothing, for the whole timeout. */
  timedOut?: boolean
  /** The connection failed or timed out before a status arrived. */
  hadNoResponse?: boolean
  /** The attempt downloaded a new part of the file, and the next one can resume after it. */
  madeProgress?: boolean
  /** Another attempt would fail in the same way. */
  isPermanent?: boolean
  hint?: string
}

/**
 * One attempt failed: it got no response, an error status, or only part of the body. The retry
 * policy turns it into another attempt or into a `RequestFailure`.
 */
export class AttemptError extends Error {
  constructor(
    message: string,
    readonly details: AttemptErrorDetails = {}
  ) {
    super(message)
  }
}

/**
 * A request failed, and will not be retried. A status that is known to come from a proxy is never
 * put in `status`, so that the proxy's 404 cannot mean that a file is absent.
 */
export class RequestFailure extends Failure {
  constructor(
    message: string,
    readonly status?: number,
    hint?: string,
    /** The error of the last attempt. */
    readonly lastError?: AttemptError
  ) {
    super({ code: 'request-failed', message, ...(hint && { hint }) })
  }
}

/** Returns the request's result, or undefined if it fails with 404. */
export async function unlessAbsent<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request
  } catch (error) {
    if (error instanceof RequestFailure && error.status === 404) return undefined
    throw error
  }
}
