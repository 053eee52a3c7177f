/** Causes in which a tool treated the file as text, and changed its line ends. */
import { Digester } from '../../hashing/digester.js'
import type { Cause, MismatchContext } from './cause.js'

const GIT_ADVICE = 'Check git’s core.autocrlf, and mark the file -text in .gitattributes.'

/** Returns whether the parts, which `make` is asked for only within budget, have the digest. */
function matches(context: MismatchContext, make: () => Buffer[]): boolean {
  if (context.takePasses(1) === 0) return false
  const digester = new Digester([context.algorithm])
  for (const part of make()) digester.update(part)
  return digester.finish()[context.algorithm] === context.entry.digest
}

export const lineEnds: Cause = async (context) => {
  const data = await context.bytes()
  if (!data?.includes('\n')) return undefined
  const endingIn = (end: string) => (): Buffer[] => [
    Buffer.from(data.toString('latin1').replace(/\r?\n/g, end), 'latin1')
  ]
  if (data.includes('\r\n') && matches(context, endingIn('\n'))) {
    return `Line endings were converted: it matches with LF in place of CRLF. ${GIT_ADVICE}`
  }
  if (matches(context, endingIn('\r\n'))) {
    return `Line endings were converted: it matches with CRLF in place of LF. ${GIT_ADVICE}`
  }
  return undefined
}

export const finalNewline: Cause = async (context) => {
  const data = await context.bytes()
  if (!data) return undefined
  for (const end of [Buffer.from('\r\n'), Buffer.from('\n')]) {
    const isAtEnd = data.subarray(-end.length).equals(end)
    if (isAtEnd && matches(context, () => [data.subarray(0, -end.length)])) {
      return 'It matches without its final newline.'
    }
    if (matches(context, () => [data, end])) return 'It matches with one more final newline.'
  }
  return undefined
}
