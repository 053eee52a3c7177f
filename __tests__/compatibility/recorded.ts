/**
 * The folder 1756d8e/ holds what that release declared, wrote and reported. It is a record: a test
 * that fails against it has found a break. Its OpenPGP key was made for it, and guards nothing.
 */
import { fileURLToPath } from 'node:url'
import { expect } from '@jest/globals'
import { folder, read } from '../support/files.js'

export const recorded = (name) =>
  JSON.parse(read(fileURLToPath(new URL('1756d8e', import.meta.url)), `${name}.json`))

/** Files are recorded as pairs of name and content, since no checkout could hold every name. */
export const folderOf = (...lists) => folder(new Map(lists.flat()))

/** Matches a value that has all that this one has, at any depth, except the keys left out. */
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
