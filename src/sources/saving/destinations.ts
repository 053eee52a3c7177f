/** Where downloads would go below `save-to`, and what stands in their way. */
import { existsSync, lstatSync, rmSync, writeFileSync, type Stats } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { Failure } from '../../core/errors.js'
import { isOddOnWindows } from '../../core/windows-names.js'
import { isTemporary } from '../../files/atomic.js'
import { composed, folderOf, isOutside } from '../../files/paths.js'
import { isAbsence } from '../../files/system-errors.js'

export function lstatIfExists(path: string): Stats | undefined {
  try {
    return lstatSync(path)
  } catch (error) {
    if (isAbsence(error)) return undefined
    throw error
  }
}

export interface Destination {
  /** The deepest real folder on the way. Whatever lies below it is to be made or replaced. */
  nearestFolder: string
  /** The file that would be replaced, whose permissions the download takes. */
  replaced?: Stats
}

/** Follows no link. Throws a `Failure` where something that is not to be replaced is in the way. */
export function inspectDestination(folder: string, path: string, shown: string): Destination {
  if (isOutside(path) || isTemporary(path) || path.split('/').some(isOddOnWindows)) {
    throw new Failure({ code: 'bad-name', message: 'No file below save-to can have this name.' })
  }
  const names = path.split('/')
  let nearestFolder = folder
  for (const [index, name] of names.entries()) {
    const entry = lstatIfExists(join(nearestFolder, name))
    if (!entry || entry.isSymbolicLink()) break
    const isLast = index === names.length - 1
    if (isLast && entry.isFile()) return { nearestFolder, replaced: entry }
    if (isLast || !entry.isDirectory()) {
      const what = entry.isDirectory() ? 'a folder' : entry.isFile() ? 'a file' : 'a special file'
      throw new Failure({
        code: 'unwritable',
        message: `Cannot write ${shown}: ${what} called ${name} is in the way.`
      })
    }
    nearestFolder = join(nearestFolder, name)
  }
  return { nearestFolder }
}

/** `temporary` is a free name in the folder in question. */
export function ignoresCase(temporary: string): boolean {
  writeFileSync(temporary, '', { flag: 'wx' })
  try {
    return existsSync(join(dirname(temporary), basename(temporary).toUpperCase()))
  } finally {
    rmSync(temporary)
  }
}

export function foldedName(path: string): string {
  return composed(path).toLowerCase()
}

/** For each path that cannot be saved beside another: that other. One may need the other's name for a folder. */
export function findNameConflicts(
  paths: Iterable<string>,
  keyOf: (path: string) => string
): Map<string, string> {
  const pathsByKey = new Map<string, string>()
  const conflicts = new Map<string, string>()
  const addConflict = (path: string, other: string | undefined): void => {
    if (other !== undefined) conflicts.set(path, other).set(other, path)
  }
  for (const path of paths) {
    addConflict(path, pathsByKey.get(keyOf(path)))
    pathsByKey.set(keyOf(path), path)
  }
  for (const [key, path] of pathsByKey) {
    for (let above = folderOf(key); !isOutside(key) && above !== '.'; above = folderOf(above)) {
      addConflict(path, pathsByKey.get(above))
    }
  }
  return conflicts
}
