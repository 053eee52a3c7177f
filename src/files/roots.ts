/** What a root is, and how two absolute paths relate. Text alone: nothing here asks the disk. */
import { relative, resolve, sep } from 'node:path'

export const IS_WINDOWS = sep === '\\'

/** `\\?\`, `\\.\` or `\??\`, before a drive or a share. */
const LONG_FORM = /^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i
const ROOT = IS_WINDOWS ? /^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i : /^\//

export function withSlashes(path: string): string {
  return IS_WINDOWS ? path.replaceAll('\\', '/') : path
}

/** With slashes, and without the prefix of Windows' long form, whose `?` is no wildcard. */
export function ordinaryForm(path: string): string {
  if (!IS_WINDOWS) return path
  return withSlashes(path).replace(LONG_FORM, (_, drive?: string) => (drive ? `${drive}/` : '//'))
}

/** `/`, `D:/` or `//host/share/` of a path in ordinary form. Empty for a relative path. */
export function rootOf(path: string): string {
  return ROOT.exec(path)?.[0] ?? ''
}

/** Keeps Windows from reading `a:b` as the name `b` on drive A. */
export function withoutDrive(path: string): string {
  return IS_WINDOWS && /^[a-z]:(?![\\/])/i.test(path) ? `./${path}` : path
}

/** Resolves the parts to ordinary form, with the one spelling that each root has here. */
export function absoluteOf(...parts: string[]): string {
  if (!IS_WINDOWS) return resolve(...parts)
  const path = ordinaryForm(resolve(...parts.map(ordinaryForm)))
  const root = rootOf(path)
  return (root.startsWith('/') ? root.toLowerCase() : root.toUpperCase()) + path.slice(root.length)
}

/**
 * The way from `folder` to `path`: empty if they are one, and absolute if their roots differ.
 * Node's own would climb from one share into another, which Windows cannot do.
 */
export function between(folder: string, path: string): string {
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
