/** Finds out what is at a path, and judges it for `expect` and the library's `checkIs…` calls. */
import { lstatSync, statSync } from 'node:fs'
import type { Expectation } from '../core/choices.js'
import { errorCode } from '../core/errors.js'
import { trailingDotOrSpaceHint } from '../core/windows-names.js'
import { causeOf, isAbsence } from './system-errors.js'

/** The part of Node's `Stats` that matters here. */
export interface FileType {
  isFile(): boolean
  isDirectory(): boolean
}

export interface PathState {
  isLink: boolean
  /**
   * What is there after following links. It is `unknown` after an error such as a denied
   * permission.
   */
  target: 'file' | 'dir' | 'other' | 'nothing' | 'unknown'
  /** The error that made it `unknown`. */
  cause?: string
  /**
   * Why `nothing` may be wrong. Node finds no `key.pem.` on Windows, where others open `key.pem`.
   */
  nameProblem?: string
}

export const NO_SUCH_PATH = 'No such path.'

export function stateOf(stats: FileType, isLink = false): PathState {
  return { isLink, target: stats.isFile() ? 'file' : stats.isDirectory() ? 'dir' : 'other' }
}

export function inspect(path: string): PathState {
  let isLink = false
  try {
    const stats = lstatSync(path)
    isLink = stats.isSymbolicLink()
    return stateOf(isLink ? statSync(path) : stats, isLink)
  } catch (error) {
    if (isAbsence(error) || errorCode(error) === 'ELOOP') {
      return { isLink, target: 'nothing', nameProblem: trailingDotOrSpaceHint(path) }
    }
    return { isLink, target: 'unknown', cause: causeOf(error) }
  }
}

/** Returns the failure's message, or an empty string if the path is as expected. */
export function whyPathFails(
  expect: Expectation,
  state: PathState,
  allowBrokenLinks = false
): string {
  const { isLink, target } = state
  if (target === 'unknown') return `Cannot be examined: ${state.cause}.`
  if (expect === 'not-path') {
    return target === 'nothing' ? (state.nameProblem ?? '') : 'Path exists.'
  }
  if (target === 'nothing') {
    if (expect === 'link' && isLink) return allowBrokenLinks ? '' : 'Bad link.'
    return NO_SUCH_PATH
  }
  switch (expect) {
    case 'path':
      return ''
    case 'file':
      return target === 'file' ? '' : 'Not a file.'
    case 'not-file':
      return target === 'file' ? 'Is a file.' : ''
    case 'dir':
      return target === 'dir' ? '' : 'Not a directory.'
    case 'not-dir':
      return target === 'dir' ? 'Is a directory.' : ''
    case 'link':
      return isLink ? '' : 'Not a link.'
    case 'not-link':
      return isLink ? 'Is a link.' : ''
  }
}
