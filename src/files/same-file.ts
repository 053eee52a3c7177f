/** Asks the disk whether two absolute paths are the same file. */
import { lstatSync, readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { rootOf } from './roots.js'

/** Matches a Windows 8.3 short name, such as `RUNNER~1` or `RELEAS~2.ZIP`. */
const SHORT_NAME = /^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/

/**
 * Returns the path with links resolved. The OS's faster call fails on some RAM disks; Node's works.
 */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return realpathSync(path)
  }
}

/** Like `realPath` for the part of `path` that exists. The rest is appended as it is. */
export function nearestRealPath(path: string): string {
  try {
    return realPath(path)
  } catch {
    return path === dirname(path) ? path : join(nearestRealPath(dirname(path)), basename(path))
  }
}

/**
 * Returns the device and inode, or undefined if nothing is there or the file system has no inodes.
 */
function fileIdOf(path: string): string | undefined {
  try {
    const { dev, ino } = lstatSync(path, { bigint: true })
    return ino === 0n ? undefined : `${dev}:${ino}`
  } catch {
    return undefined
  }
}

/** Returns the path with all links resolved, except one in its last part. */
function realEntry(path: string): string {
  return join(nearestRealPath(dirname(path)), basename(path))
}

/**
 * Returns whether two paths are the same file, link or folder. A symbolic link is not its target.
 * Inodes are compared, since a disk may be mounted twice. So are real paths, since some mounts
 * invent their inode numbers.
 */
export function isSameFile(one: string, other: string): boolean {
  const id = fileIdOf(one)
  return (id !== undefined && id === fileIdOf(other)) || realEntry(one) === realEntry(other)
}

/**
 * Returns whether renaming a file to `destination` would replace `path`, or the file that it links
 * to.
 */
export function wouldReplace(destination: string, path: string): boolean {
  return isSameFile(destination, path) || isSameFile(destination, nearestRealPath(path))
}

/** Returns whether both paths are one name in one folder. Another hard link to the file is not. */
export function isSameEntry(one: string, other: string): boolean {
  const foldedName = (path: string): string => basename(path).normalize().toLowerCase()
  const folderOf = (path: string): string => nearestRealPath(dirname(path))
  if (foldedName(one) !== foldedName(other) || !isSameFile(folderOf(one), folderOf(other))) {
    return false
  }
  // Without an inode to compare, assume that names which differ only in case are the same.
  return isSameFile(one, other) || fileIdOf(one) === undefined
}

/** Returns the name under which `folder` lists a short name: `runneradmin` for `RUNNER~1`. */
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

/** Returns a result of `ordinaryForm` with each Windows short name replaced by its long name. */
export function withLongNames(path: string): string {
  if (!path.includes('~')) return path
  let folder = rootOf(path)
  for (const name of path.slice(folder.length).split('/')) {
    folder += `${SHORT_NAME.test(name) ? longName(folder, name) : name}/`
  }
  return folder.slice(0, -1)
}
