/**
 * A folder named after a commit holds what that release declared, wrote and reported. It is a
 * record: a test that fails against it has found a break. scripts/record-release.js adds one. The
 * keys in it were made for it, and protect nothing.
 */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect } from '@jest/globals'
import { folder, read } from '../support/files.js'

const HERE = fileURLToPath(new URL('.', import.meta.url))

export const FIRST_RELEASE = '1756d8e'
export const RELEASES = readdirSync(HERE).filter((name) => /^[0-9a-f]{7,}$/.test(name))

/** The SOURCE_DATE_EPOCH under which files were written. */
export const EPOCH = '1700000000'

export const FREE_TO_CHANGE = ['message', 'hint', 'notes', 'workingDirectory']

export const recorded = (release, name) => JSON.parse(read(join(HERE, release), `${name}.json`))

/** Files are recorded as pairs of name and content, since no checkout could hold every name. */
export const folderOf = (...lists) => folder(new Map(lists.flat()))

/** Changes one bit of a file. */
export function spoil(dir, name) {
  const bytes = readFileSync(join(dir, name))
  bytes[0] ^= 1
  writeFileSync(join(dir, name), bytes)
  return dir
}

const codesOf = (wanted) => (report) =>
  report.problems.filter(({ severity }) => severity === wanted).map(({ code }) => code)

export const warningCodes = codesOf('warning')
export const errorCodes = (report) => [
  ...codesOf('error')(report),
  ...report.files
    .flatMap(({ checks }) => checks)
    .flatMap(({ status, code }) => (status === 'failed' ? [code] : []))
]

/** Returns a matcher for anything that contains `value` at every depth, apart from the keys `leftOut`. */
export function atLeast(value, leftOut = []) {
  if (value === null || typeof value !== 'object') return value
  if (Array.isArray(value)) {
    return expect.arrayContaining(value.map((item) => atLeast(item, leftOut)))
  }
  const kept = Object.entries(value).filter(([key]) => !leftOut.includes(key))
  return expect.objectContaining(
    Object.fromEntries(kept.map(([key, item]) => [key, atLeast(item, leftOut)]))
  )
}
