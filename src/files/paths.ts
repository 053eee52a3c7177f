/**
 * The engine names a file by its path from the working directory: normalised, with `/` on every
 * OS, and `.` for the working directory itself. One file has one such path, so paths are keys.
 */
import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'

export const LONGEST_PATH = 4096
const MOST_CLIMBS = 32
export const IS_WINDOWS = sep === '\\'

/** Anything that may need normalising: an empty or dot segment, or a Windows separator or drive. */
const IRREGULAR = IS_WINDOWS ? /^$|^[./]|\/[./]|\/$|[\\:]/ : /^$|^[./]|\/[./]|\/$/

export function withSlashes(path: string): string {
  return IS_WINDOWS ? path.replaceAll('\\', '/') : path
}

/** The path of `name`, read from `folder`. */
export function pathFrom(root: string, folder: string, name: string): string {
  if (!IRREGULAR.test(name) && !folder.startsWith('..')) return childOf(folder, name)
  const climbs = !IS_WINDOWS && /(?:^|\/)\.\.(?:\/|$)/.test(name) && name.length <= LONGEST_PATH
  const absolute = climbs ? climb(root, resolve(root, folder), name) : resolve(root, folder, name)
  return withSlashes(relative(root, absolute)) || '.'
}

function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path))
  }
}

/** An absolute path with its links resolved, but spelt from `root` where it lies below it. */
export function withoutLinks(root: string, path: string): string {
  const [realRoot, real] = [realPath(root), realPath(path)]
  return holds(realRoot, real) ? resolve(root, relative(realRoot, real)) : real
}

/** After a link, `..` leads to the parent of where the link ends, not back to where it was. */
function climb(root: string, start: string, name: string): string {
  let current = isAbsolute(name) ? sep : start
  let climbs = 0
  for (const segment of name.split('/')) {
    const asText = resolve(current, segment)
    const parent =
      segment === '..' &&
      ++climbs <= MOST_CLIMBS &&
      existsSync(current) &&
      dirname(realPath(current))
    current = parent && parent !== realPath(asText) ? withoutLinks(root, parent) : asText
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
  return path.slice(0, slash === 0 || (IS_WINDOWS && path[slash - 1] === ':') ? slash + 1 : slash)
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
  return !isOutside(withSlashes(relative(folder, path)))
}

/** What `onDisk` puts in front of paths from `root`. */
export function prefixOf(root: string): string {
  return root.endsWith(sep) ? root : root + sep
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
