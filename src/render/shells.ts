/**
 * Quoting for commands that sumgate suggests. The shell must expand nothing in a quoted word, and
 * the runner must find no `##[command]` in it when it is printed to the log.
 */
import { IS_WINDOWS } from '../files/roots.js'
import { UNPRINTABLE } from './escape.js'

export interface Shell {
  quote: (word: string) => string
  /** Returns a quoted reference to an environment variable. */
  variable: (name: string) => string
}

function octal(character: string): string {
  return [...Buffer.from(character)]
    .map((byte) => `\\${byte.toString(8).padStart(3, '0')}`)
    .join('')
}

const POSIX: Shell = {
  quote(word) {
    if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word
    const quoted = `'${word.replaceAll("'", `'\\''`).replaceAll('##[', "##''[")}'`
    return quoted.replace(UNPRINTABLE, (character) => `'$'${octal(character)}''`)
  },
  variable: (name) => `"$${name}"`
}

/**
 * PowerShell needs more quoting: it treats typographic quotes as plain ones, reads `1kb` as a
 * number, and removes an unquoted `--`.
 */
const POWERSHELL: Shell = {
  quote(word) {
    if (/^[a-z_][\w./\\:-]*$/i.test(word)) return word
    if (word.search(UNPRINTABLE) < 0 && !word.includes('##[')) {
      return `'${word.replace(/['\u2018-\u201b]/g, '$&$&')}'`
    }
    const escaped = word
      .replace(/[`$"\u201c-\u201e]|(?<=##)\[/g, '`$&')
      .replace(UNPRINTABLE, (character) => `$([char]${character.charCodeAt(0)})`)
    return `"${escaped}"`
  },
  variable: (name) => `"$env:${name}"`
}

export function runnerShell(): Shell {
  const system = process.env.RUNNER_OS
  return (system ? system === 'Windows' : IS_WINDOWS) ? POWERSHELL : POSIX
}
