/** Whether two absolute paths are one file. Only the disk knows, so everything here asks it. */
import { lstatSync, readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { rootOf } from './roots.js'

/** The shape of an 8.3 name, such as `RUNNER~1` or `RELEAS~2.ZIP`. */
const SHORT_NAME = /^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/

/** Node's own resolver is the slower, but works on the RAM disks where the system's throws. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return realpathSync(path)
  }
}

/** Resolves as much of `path` as exists. */
export function nearestRealPath(path: string): string {
  try {
    return realPath(path)
  } catch {
    return path === dirname(path) ? path : join(nearestRealPath(dirname(path)), basename(path))
  }
}

/** Undefined where nothing is there, and on a file system that does not number its files. */
function fileIdOf(path: string): string | undefined {
  try {
    const { dev, ino } = lstatSync(path, { bigint: true })
    return ino === 0n ? undefined : `${dev}:${ino}`
  } catch {
    return undefined
  }
}

function realEntry(path: string): string {
  return join(nearestRealPath(dirname(path)), basename(path))
}

/**
 * Whether two paths end at one file, link or folder; a link is not what it points to. The numbers
 * see through a second mount of one disk, and the names serve where a mount makes numbers up.
 */
export function isSameFile(one: string, other: string): boolean {
  const id = fileIdOf(one)
  return (id !== undefined && id === fileIdOf(other)) || realEntry(one) === realEntry(other)
}

/** Whether a file that is renamed to `destination` would take the place of what `path` leads to. */
export function wouldReplace(destination: string, path: string): boolean {
  return isSameFile(destination, path) || isSameFile(destination, nearestRealPath(path))
}

/** The same name in the same folder. Another hard link to the file is a different entry. */
export function isSameEntry(one: string, other: string): boolean {
  const foldedName = (path: string): string => basename(path).normalize().toLowerCase()
  const folderOf = (path: string): string => nearestRealPath(dirname(path))
  if (foldedName(one) !== foldedName(other) || !isSameFile(folderOf(one), folderOf(other)))
    return false
  // Where a file has no number, names that differ only in case may well be one.
  return isSameFile(one, other) || fileIdOf(one) === undefined
}

function longName(folder: string, name: string): string {
  const id = fileIdOf(folder + name)
  if (id === undefined) return name
  const hasSameId = (other: string): boolean => fileIdOf(folder + other) === id
  const resolvedName = basename(nearestRealPath(folder + name))
  if (!SHORT_NAME.test(resolvedName) && hasSameId(resolvedName)) return resolvedName
  // It is a link, or its real name looks short, or this disk cannot resolve paths.
  try {
    const names = readdirSync(folder)
    const isListed = names.some((other) => other.toLowerCase() === name.toLowerCase())
    return isListed ? name : (names.find(hasSameId) ?? name)
  } catch {
    return name
  }
}

/** A path in ordinary form, with Windows' short names replaced by those that a listing shows. */
export function withLongNames(path: string): string {
  if (!path.includes('~')) return path
  let folder = rootOf(path)
  for (const name of path.slice(folder.length).split('/')) {
    folder += `${SHORT_NAME.test(name) ? longName(folder, name) : name}/`
  }
  return folder.slice(0, -1)
}
