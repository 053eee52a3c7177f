/**
 * The engine names a file by its path from the working directory: normalised, with `/` on every
 * OS, and `.` for the working directory itself. A name has only one such form, so these paths can
 * be compared as strings. `root` is always the working directory, as an absolute path.
 */
import { existsSync } from 'node:fs'
import { dirname, isAbsolute, resolve, sep } from 'node:path'
import {
  absoluteOf,
  relativePath,
  IS_WINDOWS,
  ordinaryForm,
  rootOf,
  withoutDrive,
  withSlashes
} from './roots.js'
import { nearestRealPath, realPath, withLongNames } from './same-file.js'

export { IS_WINDOWS, withSlashes }

export const MAX_PATH_LENGTH = 4096
/** For how many `..` in one name the disk is asked. Any further ones are resolved as text. */
const MAX_PARENT_LOOKUPS = 32

/**
 * Matches `./a`, `a/../b`, `a//b`, `/a` and `a/`, and on Windows also `a\b`, `C:a` and `RUNNER~1`.
 */
const NEEDS_NORMALIZING = IS_WINDOWS ? /^$|^[./]|\/[./]|\/$|[\\:~]/ : /^$|^[./]|\/[./]|\/$/

/** Returns the path of `name`, relative to `folder`: `dist` and `../LICENSE` give `LICENSE`. */
export function pathFrom(root: string, folder: string, name: string): string {
  if (!NEEDS_NORMALIZING.test(name) && !folder.endsWith('..')) return childOf(folder, name)
  if (IS_WINDOWS) return windowsPath(root, absoluteOf(root, withoutDrive(folder), name)) || '.'
  const hasParentStep = /(?:^|\/)\.\.(?:\/|$)/.test(name) && name.length <= MAX_PATH_LENGTH
  const absolute = hasParentStep
    ? resolveThroughLinks(root, resolve(root, folder), name)
    : resolve(root, folder, name)
  return relativePath(root, absolute) || '.'
}

/**
 * Like `pathFrom`, for a name in a list. A list may come from any OS, so the `a:` of `a:b` is no
 * drive.
 */
export function listedPath(root: string, folder: string, name: string): string {
  return pathFrom(root, folder, withoutDrive(name))
}

/**
 * The last network share that did not answer. Without this, each entry that names it would time
 * out.
 */
let unreachableShare: string | undefined

function realRootOf(root: string): string | undefined {
  try {
    return realPath(root)
  } catch {
    if (root.startsWith('//')) unreachableShare = root
    return undefined
  }
}

/**
 * Returns the path from `root` to `absolute` on Windows. It asks the disk only if the result has a
 * short name such as `RUNNER~1`, or seems to lie outside `root`.
 */
function windowsPath(root: string, absolute: string): string {
  const asText = relativePath(root, absolute)
  if (absolute.length > MAX_PATH_LENGTH || !(isOutside(asText) || asText.includes('~'))) {
    return asText
  }
  if (rootOf(asText) === unreachableShare) return asText
  const [longRoot, long] = [withLongNames(absoluteOf(root)), withLongNames(absolute)]
  const path = relativePath(longRoot, long)
  const drive = rootOf(path)
  if (!drive) return path
  // A substituted or mapped drive may be another way into the working directory.
  const [realDrive, realRoot] = [realRootOf(drive), nearestRealPath(root)]
  if (realDrive === undefined) return path
  const other = relativePath(realRoot, absoluteOf(realDrive, `./${long.slice(drive.length)}`))
  const driveHoldsRoot =
    relativePath(longRoot, realRoot) === '' && !isOutside(relativePath(realDrive, realRoot))
  return driveHoldsRoot || !isOutside(other) ? other : path
}

/** Returns whether the path is an ancestor of the working directory: `..`, `../..` and so on. */
export function isAbove(path: string): boolean {
  return path.endsWith('..') && baseOf(path) === '..'
}

/**
 * Returns the folders from an ancestor down to `root`: `/ci/app/dist` and `../..` give `app`,
 * `dist`.
 */
export function foldersDownToRoot(root: string, above: string): string[] {
  const absolute = IS_WINDOWS ? withLongNames(absoluteOf(root)) : root
  return absolute.split('/').slice(-above.split('/').length)
}

/**
 * Returns the absolute path with its links resolved. Below `root`, the links in `root` itself stay.
 */
export function withoutLinks(root: string, path: string): string {
  const real = nearestRealPath(path)
  const inside = relativePath(nearestRealPath(root), real)
  return isOutside(inside) ? real : resolve(root, withoutDrive(inside))
}

/**
 * Returns the absolute path of `name` from `start`, with `..` resolved as the OS does it. If
 * `latest` links to `releases/v2`, then `latest/../a` is `releases/a`, and not `a`.
 */
function resolveThroughLinks(root: string, start: string, name: string): string {
  let current = isAbsolute(name) ? sep : start
  let parentSteps = 0
  for (const segment of name.split('/')) {
    const asText = resolve(current, segment)
    const parent =
      segment === '..' &&
      ++parentSteps <= MAX_PARENT_LOOKUPS &&
      existsSync(current) &&
      dirname(nearestRealPath(current))
    current = parent && parent !== nearestRealPath(asText) ? withoutLinks(root, parent) : asText
  }
  return current
}

/**
 * Returns the text in Unicode NFC, unless it is too long for a path: that can take quadratic time.
 */
export function composed(path: string): string {
  return path.length > MAX_PATH_LENGTH ? path : path.normalize('NFC')
}

const PRINTABLE_ASCII = /^[ -~]*$/

/** Returns the path in each Unicode form, since `é` may be one code point or two. */
export function unicodeFormsOf(path: string): string[] {
  if (PRINTABLE_ASCII.test(path) || path.length > MAX_PATH_LENGTH) return [path]
  return [path, composed(path), path.normalize('NFD')]
}

export function childOf(folder: string, name: string): string {
  if (folder === '.') return name
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`
}

export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/')
  if (slash < 0) return '.'
  return path.slice(0, Math.max(slash, IS_WINDOWS ? rootOf(path).length : 1))
}

export function baseOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** Returns whether the path lies outside the working directory. */
export function isOutside(path: string): boolean {
  return path === '..' || path.startsWith('../') || isAbsolute(path)
}

/**
 * Returns the part of `path` below `folder`: empty for the folder itself, undefined if it is
 * elsewhere.
 */
export function below(folder: string, path: string): string | undefined {
  if (path === folder) return ''
  if (folder === '.') return isOutside(path) ? undefined : path
  const prefix = childOf(folder, '')
  if (!path.startsWith(prefix)) return undefined
  const rest = path.slice(prefix.length)
  return isOutside(rest) ? undefined : rest
}

/** Returns whether `path` is `folder` or lies below it. Both are absolute paths of this OS. */
export function containsPath(folder: string, path: string): boolean {
  return !isOutside(IS_WINDOWS ? windowsPath(folder, absoluteOf(path)) : relativePath(folder, path))
}

/** Returns `root` with a separator at its end, as `onDisk` takes it. */
export function prefixOf(root: string): string {
  const folder = resolve(ordinaryForm(root))
  return folder.endsWith(sep) ? folder : folder + sep
}

/** Returns the absolute path for the OS. Most paths need only be appended, which is much faster. */
export function onDisk(prefix: string, path: string): string {
  return path.startsWith('.') || isAbsolute(path) ? resolve(prefix, path) : prefix + path
}

const SURROGATE = /[\ud800-\udfff]/

/**
 * Sorts in place by UTF-8 bytes. JavaScript's string order is the same, unless surrogates occur.
 */
export function sortByPath<Item extends { path: string }>(items: Item[]): Item[] {
  if (!items.some((item) => SURROGATE.test(item.path))) {
    return items.sort((a, b) => (a.path < b.path ? -1 : a.path > b.path ? 1 : 0))
  }
  const keyed = items.map((item) => ({ item, path: Buffer.from(item.path).toString('latin1') }))
  sortByPath(keyed).forEach(({ item }, index) => (items[index] = item))
  return items
}
