/** What the mode `check` asks about a path. A remote source has no links or permissions. */
import { accessSync, constants } from 'node:fs'
import type { Finding } from '../../core/report.js'
import { inspect, type PathState } from '../../files/path-state.js'
import { causeOf } from '../../files/system-errors.js'
import type { Run } from '../../run/run.js'

/** Returns what is at a path of the run's source. */
export function stateAt({ tree, localTree, disk }: Run, path: string): PathState {
  if (tree === localTree) return inspect(disk.absolute(path))
  if (tree.source.stateOf) return tree.source.stateOf(path)
  const kind = tree.findAsOpened(path)?.kind
  if (kind === undefined) return { isLink: false, target: 'nothing' }
  if (typeof kind === 'string') return { isLink: false, target: kind === 'file' ? 'file' : 'dir' }
  if (kind.code === 'not-a-file') return { isLink: false, target: 'other' }
  return { isLink: false, target: 'unknown', cause: kind.message.replace(/\.$/, '') }
}

/** Returns why an existing path cannot be read, or undefined if it can. */
export function whyInaccessible(
  { tree, localTree, disk }: Run,
  path: string,
  { target }: PathState
): Finding | undefined {
  if (tree !== localTree) {
    const kind = tree.findAsOpened(path)?.kind
    return target === 'unknown' && typeof kind === 'object' ? kind : undefined
  }
  try {
    accessSync(disk.absolute(path), constants.R_OK | (target === 'dir' ? constants.X_OK : 0))
    return undefined
  } catch (error) {
    return { code: 'unreadable', message: `Cannot be read: ${causeOf(error)}.` }
  }
}
