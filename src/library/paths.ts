/** Each of these checks returns `''` if it passes and a message if it fails. None throws. */
import type { Expectation } from '../core/choices.js'
import { inspect, whyPathFails, stateOf, type FileType } from '../files/path-state.js'

export type { FileType }

function checkPath(
  expect: Expectation,
  path: unknown,
  stats?: FileType,
  okBadLink = false
): string {
  if (typeof path !== 'string' || path.includes('\0')) return 'Not a path.'
  const given = stats as Partial<FileType & { isSymbolicLink(): boolean }> | undefined
  // The result of `lstat` on a link says nothing about its target, so the disk is asked instead.
  const isUsable =
    typeof given?.isFile === 'function' &&
    typeof given.isDirectory === 'function' &&
    !given.isSymbolicLink?.()
  return whyPathFails(expect, stats && isUsable ? stateOf(stats) : inspect(path), okBadLink)
}

export function checkIsPath(path: unknown): string {
  return checkPath('path', path)
}

export function checkIsNotPath(path: unknown): string {
  return checkPath('not-path', path)
}

export function checkIsFile(path: unknown, stats?: FileType): string {
  return checkPath('file', path, stats)
}

export function checkIsNotFile(path: unknown, stats?: FileType): string {
  return checkPath('not-file', path, stats)
}

export function checkIsDir(path: unknown, stats?: FileType): string {
  return checkPath('dir', path, stats)
}

export function checkIsNotDir(path: unknown, stats?: FileType): string {
  return checkPath('not-dir', path, stats)
}

export function checkIsLink(path: unknown, options?: { okBadLink?: boolean }): string {
  return checkPath('link', path, undefined, options?.okBadLink === true)
}

export function checkIsNotLink(path: unknown): string {
  return checkPath('not-link', path)
}
