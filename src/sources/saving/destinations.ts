/** Checks where a download would go below `save-to`, and whether anything is in its way. */
import { existsSync, lstatSync, writeFileSync, type Stats } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { Failure } from '../../core/errors.js'
import { isInvalidOnWindows } from '../../core/windows-names.js'
import { isTemporary } from '../../files/atomic.js'
import { folderOf, isOutside } from '../../files/paths.js'
import { removeFile } from '../../files/remove.js'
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
  /**
   * The deepest folder on the path that exists and is not a link. The temporary file goes there.
   */
  nearestFolder: string
  /** The file that would be replaced. The download inherits its permissions. */
  replaced?: Stats
}

/**
 * Returns what exists at `path` below `folder`. Links are never followed, since saving replaces
 * them. Throws a `Failure` if the name is not allowed or something else is in the way, such as a
 * folder where the file should go. `shown` is the path for messages.
 */
export function inspectDestination(folder: string, path: string, shown: string): Destination {
  if (isOutside(path) || isTemporary(path) || path.split('/').some(isInvalidOnWindows)) {
    throw new Failure({
      code: 'bad-name',
      message: 'A file with this name cannot be saved in save-to.'
    })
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

/**
 * Whether a folder's file system ignores case. The test creates `temporary`, an unused path in it.
 */
export function ignoresCase(temporary: string): boolean {
  writeFileSync(temporary, '', { flag: 'wx' })
  try {
    return existsSync(join(dirname(temporary), basename(temporary).toUpperCase()))
  } finally {
    removeFile(temporary)
  }
}

/**
 * Returns a map from each path that cannot be saved to the path that it conflicts with. Two paths
 * conflict if they have the same key (`A.zip` and `a.zip` where case is ignored), or if one needs
 * the other's name for a folder (`a` and `a/b`).
 */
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
