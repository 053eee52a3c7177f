/** What may never be removed, because a path depends on it. */
import { readlinkSync } from 'node:fs'
import { isAbsolute, join, parse, sep } from 'node:path'
import { inspect } from './path-state.js'
import { isSameFile } from './same-file.js'

const MAX_LINKS = 64

/** Every folder and link that the OS passes on its way to `path`, and last of all where it ends. */
export function wayTo(path: string): string[] {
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

/** Whether removing `name` would remove `path` or cut the way to it. */
export function isOnTheWayTo(name: string, path: string): boolean {
  return [parse(path).root, ...wayTo(path)].some((visited) => isSameFile(name, visited))
}
