/** Accepts the flags of sha256sum, by translating them into sumgate's own. */
import { closeSync, existsSync, readSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Command } from 'commander'
import type { Mode } from '../core/choices.js'
import { KIB } from '../core/limits.js'
import { openFile } from '../files/open-file.js'
import { INPUTS, MODES } from '../options/inputs.js'
import type { RawOptions } from '../options/resolve.js'

const ALIASES: Record<string, string> = {
  '--check': '-c',
  '--ignore-missing': '--on-missing=ignore',
  '--status': '--quiet',
  '--tag': '--format=bsd'
}

export interface Translated {
  args: string[]
  /** `-c` had no value, as in `sha256sum -c --quiet SUMS`, so the operands are checksum files. */
  operandsAreLists: boolean
  /** `--tag` was given. Without a mode, that asks for tagged lines on standard output. */
  hasTag: boolean
}

/** Returns the arguments with sha256sum's flags replaced. The value of a flag is never changed. */
export function translateSha256sumFlags(args: readonly string[], { options }: Command): Translated {
  const optionOf = (word = ''): (typeof options)[number] | undefined =>
    options.find(({ long, short }) => [long, short].includes(word.split('=')[0]))
  const translate = (word: string): string =>
    Object.hasOwn(ALIASES, word)
      ? (ALIASES[word] as string)
      : word.replace(/^--check=/, '--checksums-file=')
  const translated: Translated = { args: [], operandsAreLists: false, hasTag: false }
  for (let index = 0; index < args.length; index++) {
    const word = translate(args[index] as string)
    const next = args[index + 1]
    if (args[index] === '--tag') translated.hasTag = true
    if (word === '--') return { ...translated, args: [...translated.args, ...args.slice(index)] }
    if (word === '-c' && (next === undefined || next === '--' || optionOf(translate(next)))) {
      translated.operandsAreLists = true
      continue
    }
    translated.args.push(word)
    const takesNext = optionOf(word)?.required && !word.includes('=') && next !== undefined
    if (takesNext) translated.args.push(args[++index] as string)
  }
  return translated
}

/**
 * Returns the mode, which defaults to verify, and the remaining operands. A first argument that is
 * a plain word and no file, as in `sumgate verfy`, is reported as a misspelt mode.
 */
export function splitMode(operands: readonly string[], firstArgument = ''): [Mode, string[]] {
  const [first = '', ...rest] = operands
  const isBareWord = first === firstArgument && /^[a-z]+$/i.test(first) && !existsSync(first)
  return Object.hasOwn(MODES, first.toLowerCase()) || isBareWord
    ? [INPUTS.mode.read(first, 'mode'), rest]
    : ['verify', [...operands]]
}

/** Matches a line that sha256sum prints: `<digest>  app.zip` or `SHA256 (app.zip) = <digest>`. */
const CHECKSUM_LINE = /^\\?(?:[0-9a-f]{32,128} [ *].|[\w-]+ \(.*\) = [0-9a-f]{32,128}$)/im

function looksLikeChecksumFile(path: string): boolean {
  try {
    if (!statSync(path).isFile()) return false
    const { fd } = openFile(path)
    try {
      const start = Buffer.alloc(4 * KIB)
      return CHECKSUM_LINE.test(start.toString('latin1', 0, readSync(fd, start)))
    } finally {
      closeSync(fd)
    }
  } catch {
    // The run itself will report why the file cannot be read.
    return false
  }
}

/**
 * Returns a notice if every file to check looks like a checksum file. `sha256sum -c A B` reads two
 * lists, but sumgate checks the file B against the list A. If A lists B, that run even passes, so
 * the notice is printed whatever the verdict.
 */
export function multipleListsNotice(options: RawOptions): string | undefined {
  const { mode, checksumsFile: lists, files, workingDirectory, url, release } = options
  if (mode !== 'verify' || url || release || !Array.isArray(lists) || !Array.isArray(files)) {
    return undefined
  }
  const base = typeof workingDirectory === 'string' ? workingDirectory : '.'
  const names = files as string[]
  if (!names.every((name) => looksLikeChecksumFile(resolve(base, name)))) return undefined
  const taken = names.length > 1 ? 'were taken for files' : 'was taken for a file'
  const flags = [...(lists as string[]), ...names].map((name) => `-c ${name}`)
  return `${names.join(', ')} ${taken} to check against ${lists.join(', ')}. To read several lists, give each its own -c: ${flags.join(' ')}`
}
