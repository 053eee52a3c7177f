/**
 * The engine names a file by its path from the working directory: normalised, with `/` on every
 * OS, and `.` for the working directory itself. One file has one such path, so paths are keys.
 */
import { existsSync } from 'node:fs'
import { dirname, isAbsolute, resolve, sep } from 'node:path'
import {
  absoluteOf,
  between,
  IS_WINDOWS,
  ordinaryForm,
  rootOf,
  withoutDrive,
  withSlashes
} from './roots.js'
import { nearestRealPath, realPath, withLongNames } from './same-file.js'

export { IS_WINDOWS, withSlashes }

export const LONGEST_PATH = 4096
const MAX_PARENT_LOOKUPS = 32

/** What may need normalising: an empty or dot segment, or Windows' separator, drive or short name. */
const NEEDS_NORMALIZING = IS_WINDOWS ? /^$|^[./]|\/[./]|\/$|[\\:~]/ : /^$|^[./]|\/[./]|\/$/

/** The path of `name`, read from `folder`. */
export function pathFrom(root: string, folder: string, name: string): string {
  if (!NEEDS_NORMALIZING.test(name) && !folder.endsWith('..')) return childOf(folder, name)
  if (IS_WINDOWS) return windowsPath(root, absoluteOf(root, withoutDrive(folder), name)) || '.'
  const hasParentStep = /(?:^|\/)\.\.(?:\/|$)/.test(name) && name.length <= LONGEST_PATH
  const absolute = hasParentStep
    ? resolveThroughLinks(root, resolve(root, folder), name)
    : resolve(root, folder, name)
  return between(root, absolute) || '.'
}

/** Like `pathFrom`, for a name in a list. That may come from any OS, so `a:b` names no drive. */
export function listedPath(root: string, folder: string, name: string): string {
  return pathFrom(root, folder, withoutDrive(name))
}

/** A list may name one server on every line, and each question to an absent one waits for it. */
let unreachableShare: string | undefined

function realRootOf(root: string): string | undefined {
  try {
    return realPath(root)
  } catch {
    if (root.startsWith('//')) unreachableShare = root
    return undefined
  }
}

/** The text settles most names. The disk is asked about short names and other drives. */
function windowsPath(root: string, absolute: string): string {
  const asText = between(root, absolute)
  if (absolute.length > LONGEST_PATH || !(isOutside(asText) || asText.includes('~'))) return asText
  if (rootOf(asText) === unreachableShare) return asText
  const [longRoot, long] = [withLongNames(absoluteOf(root)), withLongNames(absolute)]
  const path = between(longRoot, long)
  const drive = rootOf(path)
  if (!drive) return path
  // A substituted or mapped drive may be another way into the working directory.
  const [realDrive, realRoot] = [realRootOf(drive), nearestRealPath(root)]
  if (realDrive === undefined) return path
  const other = between(realRoot, absoluteOf(realDrive, `./${long.slice(drive.length)}`))
  const driveHoldsRoot =
    between(longRoot, realRoot) === '' && !isOutside(between(realDrive, realRoot))
  return driveHoldsRoot || !isOutside(other) ? other : path
}

/** `..`, `../..` and so on: the folders that hold the working directory. */
export function isAbove(path: string): boolean {
  return path.endsWith('..') && baseOf(path) === '..'
}

/** The names that lead from a folder above the working directory back down to it. */
export function wayDown(root: string, above: string): string[] {
  const absolute = IS_WINDOWS ? withLongNames(absoluteOf(root)) : root
  return absolute.split('/').slice(-above.split('/').length)
}

/** An absolute path with its links resolved, but spelt from `root` where it lies below it. */
export function withoutLinks(root: string, path: string): string {
  const real = nearestRealPath(path)
  const inside = between(nearestRealPath(root), real)
  return isOutside(inside) ? real : resolve(root, withoutDrive(inside))
}

/** After a link, `..` leads to the parent of where the link ends, not back to where it was. */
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

/** NFC, except for text that is too long to be a path: normalising can take quadratic time. */
export function composed(path: string): string {
  return path.length > LONGEST_PATH ? path : path.normalize('NFC')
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

export function isOutside(path: string): boolean {
  return path === '..' || path.startsWith('../') || isAbsolute(path)
}

/** The part of `path` below `folder`: empty for the folder itself, undefined if it is elsewhere. */
export function below(folder: string, path: string): string | undefined {
  if (path === folder) return ''
  if (folder === '.') return isOutside(path) ? undefined : path
  const prefix = childOf(folder, '')
  if (!path.startsWith(prefix)) return undefined
  const rest = path.slice(prefix.length)
  return isOutside(rest) ? undefined : rest
}

/** Like `below`, for two absolute paths of this OS. */
export function holds(folder: string, path: string): boolean {
  return !isOutside(IS_WINDOWS ? windowsPath(folder, absoluteOf(path)) : between(folder, path))
}

/** What `onDisk` puts in front of paths from `root`. */
export function prefixOf(root: string): string {
  const folder = resolve(ordinaryForm(root))
  return folder.endsWith(sep) ? folder : folder + sep
}

/** The path to hand to the OS. Plain joining serves nearly every file, and is much the faster. */
export function onDisk(prefix: string, path: string): string {
  return path.startsWith('.') || isAbsolute(path) ? resolve(prefix, path) : prefix + path
}

const SURROGATE = /[\ud800-\udfff]/

/** Sorts in place by the bytes of UTF-8, which UTF-16 order matches unless surrogates occur. */
export function sortByPath<Item extends { path: string }>(items: Item[]): Item[] {
  if (!items.some((item) => SURROGATE.test(item.path))) {
    return items.sort((a, b) => (a.path < b.path ? -1 : a.path > b.path ? 1 : 0))
  }
  const keyed = items.map((item) => ({ item, path: Buffer.from(item.path).toString('latin1') }))
  sortByPath(keyed).forEach(({ item }, index) => (items[index] = item))
  return items
}
