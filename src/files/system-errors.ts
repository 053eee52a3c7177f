/** Turns errors of the file system into findings and messages in plain words. */
import { errorCode, errorMessage, Failure } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import { IS_WINDOWS } from './roots.js'

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'operation not permitted',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'the name is taken',
  ELOOP: 'the links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than this process may write',
  EROFS: 'the file system is read-only',
  ENOTSUP: 'the file system does not support it',
  EBUSY: IS_WINDOWS ? 'another process has locked it' : 'it is locked or in use',
  EMFILE: 'too many open files',
  EIO: 'input/output error'
}

export const MISSING: Finding = { code: 'missing', message: 'No such file.' }

export const UNDECODABLE_FILE: Finding = {
  code: 'unreadable',
  message: 'The name is not valid UTF-8.',
  hint: 'Rename it. The bytes that cannot be decoded are shown as \uFFFD.'
}

export const UNDECODABLE_OTHER: Finding = {
  ...UNDECODABLE_FILE,
  message: 'The name of this folder or link is not valid UTF-8.'
}

export function causeOf(error: unknown): string {
  const code = errorCode(error) ?? ''
  return Object.hasOwn(CAUSES, code) ? `${CAUSES[code]} (${code})` : errorMessage(error)
}

/** Returns whether the error means that nothing is at the path. */
export function isAbsence(error: unknown): boolean {
  const code = errorCode(error)
  return code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG'
}

/** An abort or a bug must end the run. It must not be reported as a problem with one file. */
function rethrowUnlessSystemError(error: unknown): void {
  if (typeof (error as { syscall?: unknown } | undefined)?.syscall !== 'string') throw error
}

const LOCK_HINT = 'End the process that has locked it, or wait for it.'

export function isLockFailure(error: unknown): boolean {
  return error instanceof Failure && error.finding.hint === LOCK_HINT
}

/** Returns the hint for a locked file. On Windows, renaming over an open file fails with EPERM. */
function lockHint(error: unknown): Pick<Finding, 'hint'> {
  const { code, syscall } = error as NodeJS.ErrnoException
  if (code === 'EBUSY') return { hint: LOCK_HINT }
  if (!IS_WINDOWS || code !== 'EPERM' || syscall !== 'rename') return {}
  return { hint: 'Another process has it open or locked, or it is read-only.' }
}

export function readFinding(error: unknown): Finding {
  if (error instanceof Failure) return error.finding
  rethrowUnlessSystemError(error)
  if (errorCode(error) === 'ENOENT') return MISSING
  return { code: 'unreadable', message: `Cannot be read: ${causeOf(error)}.`, ...lockHint(error) }
}

export function writeFailure(action: string, error: unknown): Failure {
  if (error instanceof Failure) return error
  rethrowUnlessSystemError(error)
  const message = `Cannot ${action}: ${causeOf(error)}.`
  return new Failure({ code: 'unwritable', message, ...lockHint(error) })
}
