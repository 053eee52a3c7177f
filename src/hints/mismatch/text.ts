/** Causes in which a tool treated the file as text, and changed its line ends. */
import { digestOf } from '../../hashing/digester.js'
import type { Cause, MismatchContext } from './cause.js'

const GIT_ADVICE = 'Check git’s core.autocrlf, and mark the file -text in .gitattributes.'

/** Returns whether the file has the expected digest after `change` is applied to it. */
async function matchesAfter(
  context: MismatchContext,
  change: (text: string) => string
): Promise<boolean> {
  const text = (await context.bytes())?.toString('latin1')
  if (text === undefined) return false
  const changed = change(text)
  const { algorithm, entry } = context
  return changed !== text && digestOf(algorithm, Buffer.from(changed, 'latin1')) === entry.digest
}

export const lineEnds: Cause = async (context) => {
  const unix = (text: string): string => text.replaceAll('\r\n', '\n')
  if (await matchesAfter(context, unix)) {
    return `Line ends were converted: it matches with LF in place of CRLF. ${GIT_ADVICE}`
  }
  if (await matchesAfter(context, (text) => unix(text).replaceAll('\n', '\r\n'))) {
    return `Line ends were converted: it matches with CRLF in place of LF. ${GIT_ADVICE}`
  }
  return undefined
}

export const finalNewline: Cause = async (context) => {
  for (const end of ['\r\n', '\n']) {
    const without = (text: string): string =>
      text.endsWith(end) ? text.slice(0, -end.length) : text
    if (await matchesAfter(context, without)) return 'It matches without its final newline.'
    if (await matchesAfter(context, (text) => text + end)) {
      return 'It matches with one more final newline.'
    }
  }
  return undefined
}
