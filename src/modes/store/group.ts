import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { IS_WINDOWS } from '../../files/paths.js'
import { badParameter } from './parameters.js'

const HIGHEST_ID = 2 ** 32 - 2

function attempt(read: () => string): string {
  try {
    return read()
  } catch {
    return ''
  }
}

function ask(command: string, ...args: string[]): string {
  return attempt(() =>
    execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', timeout: 10_000 })
  )
}

function idIn(groups: string, name: string): string | undefined {
  return groups
    .split('\n')
    .map((line) => line.split(':'))
    .find(([first]) => first === name)?.[2]
}

/** Node cannot look a group up. The commands reach directories such as LDAP, which the file does not. */
export function groupId(name: string): number {
  if (IS_WINDOWS) throw badParameter('write-group is not available on Windows.')
  const id = /^\d+$/.test(name)
    ? name
    : (idIn(
        attempt(() => readFileSync('/etc/group', 'utf8')),
        name
      ) ??
      idIn(ask('getent', 'group', '--', name), name) ??
      /^gid: (\d+)$/m.exec(ask('dscacheutil', '-q', 'group', '-a', 'name', name))?.[1])
  if (id !== undefined && Number(id) <= HIGHEST_ID) return Number(id)
  throw badParameter(`There is no group ${name}.`)
}
