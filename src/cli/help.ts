/** The words around the flags: the short usage, and the help's headings and end. */
import { UsageError } from '../core/errors.js'
import { INPUT_LIST, MODES } from '../options/inputs.js'
import { HABITS_HELP } from './habits.js'

export type Declared = (typeof INPUT_LIST)[number]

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

${HABITS_HELP}
Quote globs, so that sumgate expands them and not the shell.
Exit code 0: passed. 1: a check failed. 2: wrong usage.`

/** `sumgate` alone is wrong usage, since a script whose arguments were lost must not pass. */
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

export const OWN_HEADING = 'Options of the command line:'

/** The reference groups inputs in the same way: by their modes, in the order of first mention. */
export function headingOf({ modes }: Declared): string {
  return `Options of ${modes?.join(', ') ?? 'every mode'}:`
}

export function describe({ description, choices, default: byDefault, implied }: Declared): string {
  const fallback = byDefault ?? implied
  return [
    description,
    choices && `Choices: ${choices.join(', ')}.`,
    fallback && `Default: ${fallback === '.' ? 'the working directory' : fallback}.`
  ]
    .filter(Boolean)
    .join(' ')
}
