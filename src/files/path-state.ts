/** The table behind `expect`, and behind the library's `checkIs…` calls. */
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
  /** Where links end. `unknown` is a path that this user may not look at. */
  end: 'file' | 'dir' | 'other' | 'nothing' | 'unknown'
  cause?: string
  /** Why other programs may find something where this one found `nothing`. */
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

/** Empty when the path is as expected, else the message. */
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
