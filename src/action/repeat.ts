/** The command that repeats an Action's run on another machine, for a POSIX shell. */
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { emptyInputs } from '../options/empty.js'
import { INPUT_LIST, type InputKey, type Settings } from '../options/inputs.js'
import { isDefault, type RawOptions } from '../options/resolve.js'
import { UNPRINTABLE } from '../render/escape.js'

const LONGEST_VALUE = 4096
const LONGEST_COMMAND = 16_384
/** These say how to present a run, and change nothing about its verdict. */
const NOT_REPEATED: readonly InputKey[] = ['mode', 'files', 'summary', 'reportFile', 'failOnError']

function octal(character: string): string {
  return [...Buffer.from(character)]
    .map((byte) => `\\${byte.toString(8).padStart(3, '0')}`)
    .join('')
}

/** One word that no shell expands, and in which no runner finds a command. */
export function quote(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word
  const quoted = `'${word.replaceAll("'", `'\\''`).replaceAll('##[', "##''[")}'`
  return quoted.replace(UNPRINTABLE, (character) => `'$'${octal(character)}''`)
}

function isFile(folder: string | undefined, path: string): boolean {
  try {
    return statSync(resolve(folder ?? '.', path)).isFile()
  } catch {
    return false
  }
}

function wordsOf(key: InputKey, raw: string, settings: Settings): string[] {
  const variable = `"$${key.replace(/[A-Z]/g, '_$&').toUpperCase()}"`
  if (key === 'privateKey' || key === 'publicKey') {
    return [isFile(settings.workingDirectory, raw.trim()) ? quote(raw.trim()) : variable]
  }
  if (raw.length > LONGEST_VALUE) return [variable]
  const isList = INPUT_LIST.find((input) => input.key === key)?.many
  return (isList ? raw.replace(/\r?\n$/, '').split(/\r?\n/) : [raw.trim()]).map(quote)
}

/** Undefined where it would be too long to be of use. */
export function repeatCommand(raw: RawOptions, settings: Settings): string | undefined {
  const words = ['sumgate', settings.mode]
  const repository = settings.release && (settings.repository ?? process.env.GITHUB_REPOSITORY)
  for (const input of INPUT_LIST) {
    const { key, name, variable, placeholder } = input
    const value = key === 'repository' ? repository : settings[key]
    if (variable || NOT_REPEATED.includes(key) || value === undefined || isDefault(input, value)) {
      continue
    }
    if (!placeholder) words.push(value ? `--${name}` : `--no-${name}`)
    else {
      const given = (key === 'repository' ? value : raw[key]) as string
      for (const word of wordsOf(key, given, settings)) {
        words.push(`--${name}${/^'?-/.test(word) ? '=' : ' '}${word}`)
      }
    }
  }
  for (const { name } of emptyInputs(raw, settings.mode)) words.push(`--${name}=`)
  const files = settings.files ?? []
  const needsDivider = files.some((line) => /^(?:-|true$|false$)/i.test(line))
  const command = [...words, ...(needsDivider ? ['--'] : []), ...files.map(quote)].join(' ')
  return command.length <= LONGEST_COMMAND ? command : undefined
}
