import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { IS_WINDOWS } from '../../files/paths.js'
import { badParameter } from './parameters.js'

const MAX_GROUP_ID = 2 ** 32 - 2

function orEmpty(read: () => string): string {
  try {
    return read()
  } catch {
    return ''
  }
}

/** Returns what the command prints, or '' if it is not installed or fails. */
function outputOf(command: string, ...args: string[]): string {
  return orEmpty(() =>
    execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', timeout: 10_000 })
  )
}

/** Returns a group's ID from text in the form of /etc/group, such as `staff:x:50:`. */
function idIn(groups: string, name: string): string | undefined {
  return groups
    .split('\n')
    .map((line) => line.split(':'))
    .find(([first]) => first === name)?.[2]
}

/**
 * Returns the ID of the group with this name. Node has no call for this, so it tries /etc/group,
 * then `getent`, then macOS's `dscacheutil`. The commands also reach directories such as LDAP.
 */
function lookUp(name: string): string | undefined {
  const localGroups = orEmpty(() => readFileSync('/etc/group', 'utf8'))
  return (
    idIn(localGroups, name) ??
    idIn(outputOf('getent', 'group', '--', name), name) ??
    /^gid: (\d+)$/m.exec(outputOf('dscacheutil', '-q', 'group', '-a', 'name', name))?.[1]
  )
}

/** Returns the ID of a group that is given by name or by number. */
export function groupId(name: string): number {
  if (IS_WINDOWS) throw badParameter('write-group is not available on Windows.')
  const id = /^\d+$/.test(name) ? name : lookUp(name)
  if (id !== undefined && Number(id) <= MAX_GROUP_ID) return Number(id)
  throw badParameter(`There is no group ${name}.`)
}
