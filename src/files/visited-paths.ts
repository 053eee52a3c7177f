/** Finds the folders and links that a path depends on, so that a run never removes one of them. */
import { readlinkSync } from 'node:fs'
import { isAbsolute, join, parse, sep } from 'node:path'
import { inspect } from './path-state.js'
import { isSameFile } from './same-file.js'

const MAX_LINKS = 64

/**
 * Returns every path that the OS visits to resolve `path`, in order. If `/latest` links to `v2`,
 * then `/latest/app` gives `/latest`, `/v2` and `/v2/app`.
 */
export function pathsVisitedFor(path: string): string[] {
  const visited: string[] = []
  let current = parse(path).root
  const pending = path.slice(current.length).split(sep)
  for (
    let links = 0, name = pending.shift();
    name !== undefined && links < MAX_LINKS;
    name = pending.shift()
  ) {
    const next = join(current, name)
    visited.push(next)
    if (!inspect(next).isLink) {
      current = next
      continue
    }
    links++
    const text = readlinkSync(next)
    if (isAbsolute(text)) current = parse(text).root
    pending.unshift(...text.slice(parse(text).root.length).split(sep))
  }
  return visited
}

/** Returns whether removing `name` would remove `path`, or a folder or link that leads to it. */
export function isNeededToReach(name: string, path: string): boolean {
  return [parse(path).root, ...pathsVisitedFor(path)].some((visited) => isSameFile(name, visited))
}
