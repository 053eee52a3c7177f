/**
 * Handles the roots of paths (`/`, drives and network shares) as text. Nothing here asks the disk.
 */
import { relative, resolve, sep } from 'node:path'

export const IS_WINDOWS = sep === '\\'

/** Matches Windows' long-path prefix, in slashes: `//?/D:/`, `//./D:/`, `/??/D:/` or `//?/UNC/`. */
const LONG_FORM = /^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i
/** Matches `/`, and on Windows also `D:/` and `//host/share/`. */
const ROOT = IS_WINDOWS ? /^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i : /^\//

export function withSlashes(path: string): string {
  return IS_WINDOWS ? path.replaceAll('\\', '/') : path
}

/**
 * Returns a Windows path with slashes and without a long-path prefix, whose `?` would look like a
 * wildcard: `\\?\D:\dist` gives `D:/dist`.
 */
export function ordinaryForm(path: string): string {
  if (!IS_WINDOWS) return path
  return withSlashes(path).replace(LONG_FORM, (_, drive?: string) => (drive ? `${drive}/` : '//'))
}

/**
 * Returns `/`, `D:/` or `//host/share/` for a result of `ordinaryForm`, or nothing if it is
 * relative.
 */
export function rootOf(path: string): string {
  return ROOT.exec(path)?.[0] ?? ''
}

/**
 * Returns `./a:b` for `a:b` on Windows, which would otherwise read it as the name `b` on drive A.
 */
export function withoutDrive(path: string): string {
  return IS_WINDOWS && /^[a-z]:(?![\\/])/i.test(path) ? `./${path}` : path
}

/**
 * Like `path.resolve`. On Windows the result has slashes, an upper-case drive or a lower-case
 * share.
 */
export function absoluteOf(...parts: string[]): string {
  if (!IS_WINDOWS) return resolve(...parts)
  const path = ordinaryForm(resolve(...parts.map(ordinaryForm)))
  const root = rootOf(path)
  return (root.startsWith('/') ? root.toLowerCase() : root.toUpperCase()) + path.slice(root.length)
}

/**
 * Returns the relative path from `folder` to `path`: empty if they are equal, and absolute if their
 * roots differ. `path.relative` would use `..` to go from one share to another, which Windows
 * cannot.
 */
export function relativePath(folder: string, path: string): string {
  if (!IS_WINDOWS) return relative(folder, path)
  const [from, to] = [absoluteOf(folder), absoluteOf(path)]
  const root = rootOf(to)
  if (rootOf(from) !== root) return to
  const namesOf = (text: string): string[] => text.slice(root.length).split('/').filter(Boolean)
  const [up, down] = [namesOf(from), namesOf(to)]
  const differsAt = up.findIndex((name, index) => name.toLowerCase() !== down[index]?.toLowerCase())
  const shared = differsAt < 0 ? up.length : differsAt
  const way = [...up.slice(shared).fill('..'), ...down.slice(shared)].join('/')
  return rootOf(way) ? `./${way}` : way
}
