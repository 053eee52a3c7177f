/** What link may never remove. */
import { lstatSync, readlinkSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, parse, sep } from 'node:path'

const MOST_LINKS = 64

/** Equal for two spellings of one name, also where the file system ignores letter case. */
function identity(path: string): string {
  const { dev, ino } = lstatSync(path, { bigint: true })
  return `${dev}:${ino}`
}

/** Every folder and link that the OS passes on its way to `path`, and `path` itself. */
function wayTo(path: string): string[] {
  const passed: string[] = []
  let current = parse(path).root
  const pending = path.slice(current.length).split(sep)
  for (
    let links = 0, name = pending.shift();
    name !== undefined && links < MOST_LINKS;
    name = pending.shift()
  ) {
    const next = join(current, name)
    passed.push(next)
    if (!lstatSync(next).isSymbolicLink()) {
      current = next
      continue
    }
    links++
    const text = readlinkSync(next)
    if (isAbsolute(text)) current = parse(text).root
    pending.unshift(...text.slice(parse(text).root.length).split(sep))
  }
  return passed
}

/** Whether removing `name` would remove `path` or cut the way to it. */
export function isOnTheWayTo(name: string, path: string): boolean {
  const wanted = identity(name)
  return [parse(path).root, ...wayTo(path)].some((passed) => identity(passed) === wanted)
}

/** The same directory entry. Another hard link to the same file is a different one. */
export function isSameEntry(name: string, path: string): boolean {
  const plain = (text: string): string => basename(text).normalize().toLowerCase()
  const folderOf = (text: string): string => identity(realpathSync.native(dirname(text)))
  return (
    identity(name) === identity(path) &&
    plain(name) === plain(path) &&
    folderOf(name) === folderOf(path)
  )
}
