/** Finds out what is at a path, and judges it for `expect` and the library's `checkIs…` calls. */
import { lstatSync, statSync } from 'node:fs'
import type { Expectation } from '../core/choices.js'
import { errorCode } from '../core/errors.js'
import { lostEndOf } from '../core/windows-names.js'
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
  end: 'file' | 'dir' | 'other' | 'nothing' | 'unknown'
  /** The error that made it `unknown`. */
  cause?: string
  /**
   * Why `nothing` may be wrong. Node finds no `key.pem.` on Windows, where others open `key.pem`.
   */
  doubt?: string
}

export const NO_SUCH_PATH = 'No such path.'

export function stateOf(stats: FileType, isLink = false): PathState {
  return { isLink, end: stats.isFile() ? 'file' : stats.isDirectory() ? 'dir' : 'other' }
}

export function inspect(path: string): PathState {
  let isLink = false
  try {
    const stats = lstatSync(path)
    isLink = stats.isSymbolicLink()
    return stateOf(isLink ? statSync(path) : stats, isLink)
  } catch (error) {
    if (isAbsence(error) || errorCode(error) === 'ELOOP') {
      return { isLink, end: 'nothing', doubt: lostEndOf(path) }
    }
    return { isLink, end: 'unknown', cause: causeOf(error) }
  }
}

/** Returns the failure's message, or an empty string if the path is as expected. */
export function judgePath(expect: Expectation, state: PathState, allowBrokenLinks = false): string {
  const { isLink, end } = state
  if (end === 'unknown') return `Cannot be examined: ${state.cause}.`
  if (expect === 'not-path') return end === 'nothing' ? (state.doubt ?? '') : 'Path exists.'
  if (end === 'nothing') {
    if (expect === 'link' && isLink) return allowBrokenLinks ? '' : 'Bad link.'
    return NO_SUCH_PATH
  }
  switch (expect) {
    case 'path':
      return ''
    case 'file':
      return end === 'file' ? '' : 'Not a file.'
    case 'not-file':
      return end === 'file' ? 'Is a file.' : ''
    case 'dir':
      return end === 'dir' ? '' : 'Not a directory.'
    case 'not-dir':
      return end === 'dir' ? 'Is a directory.' : ''
    case 'link':
      return isLink ? '' : 'Not a link.'
    case 'not-link':
      return isLink ? 'Is a link.' : ''
  }
}
