/** What people who come from sha256sum type, turned into sumgate's own words. */
import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import type { Mode } from '../core/choices.js'
import { INPUTS, MODES } from '../options/inputs.js'

const ALIASES: Record<string, string> = {
  '--check': '-c',
  '--ignore-missing': '--on-missing=ignore',
  '--status': '--quiet',
  '--tag': '--format=bsd'
}

export const HABITS_HELP = `As in sha256sum: ${Object.keys(ALIASES).join(', ')} and --strict.`

export interface Translated {
  args: string[]
  /** `-c` stood alone, as the switch that it is in sha256sum: the operands are the lists. */
  operandsAreLists: boolean
}

export function translateHabits(args: readonly string[], { options }: Command): Translated {
  const optionOf = (word = ''): (typeof options)[number] | undefined =>
    options.find(({ long, short }) => [long, short].includes(word.split('=')[0]))
  const plain = (word: string): string =>
    Object.hasOwn(ALIASES, word)
      ? (ALIASES[word] as string)
      : word.replace(/^--check=/, '--checksums-file=')
  const translated: Translated = { args: [], operandsAreLists: false }
  for (let index = 0; index < args.length; index++) {
    const word = plain(args[index] as string)
    const next = args[index + 1]
    if (word === '--') return { ...translated, args: [...translated.args, ...args.slice(index)] }
    if (word === '-c' && (next === undefined || next === '--' || optionOf(plain(next)))) {
      translated.operandsAreLists = true
      continue
    }
    translated.args.push(word)
    const takesNext = optionOf(word)?.required && !word.includes('=') && next !== undefined
    if (takesNext) translated.args.push(args[++index] as string)
  }
  return translated
}

/** Without a mode it is verify. A first word that is no file either is most likely a misspelt one. */
export function splitMode(operands: readonly string[], firstArgument = ''): [Mode, string[]] {
  const [first = '', ...rest] = operands
  const isBareWord = first === firstArgument && /^[a-z]+$/i.test(first) && !existsSync(first)
  return Object.hasOwn(MODES, first.toLowerCase()) || isBareWord
    ? [INPUTS.mode.read(first, 'mode'), rest]
    : ['verify', [...operands]]
}
