/** A tool took the file for text, and tidied it. */
import { digestOf } from '../../hashing/digester.js'
import type { Cause, Evidence } from './cause.js'

const GIT_ADVICE = 'Check git’s core.autocrlf, and mark the file -text in .gitattributes.'

/** Whether the file has the listed digest once `change` is made to it. */
async function matchesAfter(
  evidence: Evidence,
  change: (text: string) => string
): Promise<boolean> {
  const text = (await evidence.bytes())?.toString('latin1')
  if (text === undefined) return false
  const changed = change(text)
  const { algorithm, entry } = evidence
  return changed !== text && digestOf(algorithm, Buffer.from(changed, 'latin1')) === entry.digest
}

export const lineEnds: Cause = async (evidence) => {
  const unix = (text: string): string => text.replaceAll('\r\n', '\n')
  if (await matchesAfter(evidence, unix)) {
    return `Line ends were converted: it matches with LF in place of CRLF. ${GIT_ADVICE}`
  }
  if (await matchesAfter(evidence, (text) => unix(text).replaceAll('\n', '\r\n'))) {
    return `Line ends were converted: it matches with CRLF in place of LF. ${GIT_ADVICE}`
  }
  return undefined
}

export const finalNewline: Cause = async (evidence) => {
  for (const end of ['\r\n', '\n']) {
    const without = (text: string): string =>
      text.endsWith(end) ? text.slice(0, -end.length) : text
    if (await matchesAfter(evidence, without)) return 'It matches without its final newline.'
    if (await matchesAfter(evidence, (text) => text + end)) {
      return 'It matches with one more final newline.'
    }
  }
  return undefined
}
