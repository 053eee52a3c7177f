/** The parts of the help around the flags: the overview, the headings and the examples. */
import { UsageError } from '../core/errors.js'
import { INPUT_LIST, MODES } from '../options/inputs.js'
import { SHA256SUM_FLAGS_HELP } from './sha256sum-flags.js'

export type DeclaredInput = (typeof INPUT_LIST)[number]

export const OVERVIEW = `Gate a release on checksums.

Modes (the default is verify):
${Object.entries(MODES)
  .map(([name, purpose]) => `  ${name.padEnd(10)}${purpose}`)
  .join('\n')}`

const EXAMPLES = `Examples:
  sumgate -c SHA256SUMS
  sumgate verify -c dist/SHA256SUMS dist
  sumgate generate -c dist/SHA256SUMS dist`

export const EPILOGUE = `
Environment:
${INPUT_LIST.flatMap(({ variable, description }) => (variable ? `  ${variable.padEnd(20)}${description}` : [])).join('\n')}

${EXAMPLES}

${SHA256SUM_FLAGS_HELP}
Quote globs, so that sumgate expands them and not the shell.
Exit code 0: passed. 1: a check failed. 2: wrong usage.`

/** `sumgate` without arguments is wrong usage, so that a script that lost them does not pass. */
export class NoArguments extends UsageError {
  readonly usage = `Usage: sumgate [mode] [files...] [options]

${OVERVIEW}

${EXAMPLES}

sumgate --help lists every option, and sumgate <mode> --help those of one mode.
`

  constructor() {
    super(`Give a mode: ${Object.keys(MODES).join(', ')}.`)
  }
}

export const CLI_ONLY_HEADING = 'Options of the command line:'

/** Returns the heading for an input's flag. Like the reference, the help groups inputs by mode. */
export function headingOf({ modes }: DeclaredInput): string {
  return `Options of ${modes?.join(', ') ?? 'every mode'}:`
}

export function describe({
  description,
  choices,
  default: byDefault,
  implied
}: DeclaredInput): string {
  const fallback = byDefault ?? implied
  return [
    description,
    choices && `Choices: ${choices.join(', ')}.`,
    fallback && `Default: ${fallback === '.' ? 'the working directory' : fallback}.`
  ]
    .filter(Boolean)
    .join(' ')
}
