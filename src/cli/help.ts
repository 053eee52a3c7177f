/**
 * The texts of the help. `sumgate --help` is one screen that is written by hand. The help of a mode
 * lists that mode's flags from their declarations, between an introduction and an epilogue.
 */
import { Help } from 'commander'
import type { Mode } from '../core/choices.js'
import { UsageError } from '../core/errors.js'
import { INPUT_LIST, MODES, type InputKey } from '../options/inputs.js'
import type { DeclaredInput } from '../render/input-mentions.js'
import { asFlag, Translator } from '../render/translate.js'

/** Each example is what it does, and its command. */
const EXAMPLES: Record<Mode, [purpose: string, command: string][]> = {
  verify: [
    ['Check the files that a checksum file lists.', '-c SHA256SUMS'],
    ['Also fail if dist has a file that is not listed.', 'verify dist -c dist/SHA256SUMS'],
    ['Require a signature of the checksum file.', 'verify -c SHA256SUMS --public-key KEYS'],
    ['Check a file against app.zip.sha512 beside it.', 'verify app.zip --ext .sha512']
  ],
  generate: [
    ['Write a checksum file for a folder.', 'generate dist -c dist/SHA256SUMS'],
    ['Write a .sha512 file beside each archive.', "generate 'dist/*.zip' --algorithm sha512"],
    ['Print the digest of a file.', 'generate app.zip --stdout']
  ],
  metadata: [
    ['Write app.zip.meta, with the name, the size and three digests.', 'metadata app.zip'],
    ['Add a field, and print the result.', 'metadata app.zip --fields Channel=beta --stdout']
  ],
  check: [
    ['Check that a file exists and can be read.', 'check dist/app.zip'],
    ['Check that a path is a folder.', 'check dist --expect dir'],
    ['Check that no key is about to be shipped.', "check 'dist/**/*.pem' --expect not-path"]
  ],
  add: [['Copy a file to store/v1/app.zip.', 'add app.zip --repo-dir store --entry v1']],
  link: [['Link app.zip to store/v1/app.zip.', 'link app.zip --repo-dir store --entry v1']]
}

function examplesText(examples: readonly (readonly [string, string])[]): string {
  const blocks = examples.map(([purpose, command]) => `  # ${purpose}\n  sumgate ${command}`)
  return `Examples:\n${blocks.join('\n')}`
}

const USAGE = `Usage: sumgate [mode] [files...] [options]

${examplesText([...EXAMPLES.verify.slice(0, 2), ...EXAMPLES.generate.slice(0, 1)])}

Modes (the default is verify):
${Object.entries(MODES)
  .map(([name, purpose]) => `  ${name.padEnd(10)}${purpose}`)
  .join('\n')}`

const GLOBS_AND_EXIT_CODES = `Quote globs, so that sumgate expands them and not the shell.
The exit code is 0 if the run passed, 1 if it failed, and 2 for wrong usage.`

export const OVERVIEW = `${USAGE}

Common options:
  -c, --checksums-file <path>  The checksum file to read or to write.
  --checksums <text>           The digests that the files must have.
  --algorithm <name>           The algorithm, such as sha256 or sha512.
  --public-key <key>           Require a signature by this key.
  --signer <identity>          Require a Sigstore signature from this signer.
  --url <url>                  Check a download instead of a local file.
  --release <tag>              Work on the assets of a GitHub release.
  --save-to <folder>           Keep the downloads here if the run passes.
  --json                       Print the JSON report, and nothing else.
  -q, --quiet                  Print nothing, and only set the exit code.
  -V, --version                Print the version.
  -h, --help                   Print this help.

As in sha256sum:
  --check, --status, --ignore-missing and --strict check a checksum file.
  sumgate --tag app.zip prints SHA256 (app.zip) = <digest>.

${GLOBS_AND_EXIT_CODES}
For all options of a mode and more examples, run sumgate <mode> --help.
`

/** `sumgate` without arguments is wrong usage, so that a script that lost them does not pass. */
export class NoArguments extends UsageError {
  readonly usage = `${USAGE}\n\nFor the options, run sumgate --help or sumgate <mode> --help.\n`

  constructor() {
    super(`Give a mode: ${Object.keys(MODES).join(', ')}.`)
  }
}

/** Returns the mode that the arguments start with, if any. */
export function modeOf(args: readonly string[]): Mode | undefined {
  return Object.keys(MODES).find((name) => name === args[0]) as Mode | undefined
}

/** Returns the command that prints the help for these arguments. */
export function helpCommand(args: readonly string[]): string {
  return ['sumgate', modeOf(args), '--help'].filter(Boolean).join(' ')
}

export function introductionOf(mode: Mode): string {
  return `${MODES[mode]}\n\n${examplesText(EXAMPLES[mode])}`
}

/** Returns an input's description with the other inputs that it mentions written as flags. */
export function withFlags(description: string): string {
  return new Translator(asFlag, () => []).text(description)
}

function variableText(name: string, description: string): string {
  const lines = new Help().boxWrap(withFlags(description), 58).split('\n')
  return `  ${name.padEnd(20)}${lines.join(`\n${' '.repeat(22)}`)}`
}

export function epilogueOf(mode: Mode): string {
  const variables = INPUT_LIST.flatMap(({ variable, description, modes }) =>
    variable && (modes?.includes(mode) ?? true) ? variableText(variable, description) : []
  )
  return `\nEnvironment:\n${variables.join('\n')}\n\n${GLOBS_AND_EXIT_CODES}`
}

export const CLI_ONLY_HEADING = 'Options of the command line:'

export function headingOf({ modes }: DeclaredInput, mode: Mode = 'verify'): string {
  return `Options of ${modes ? mode : 'every mode'}:`
}

/** What `--no-<name>` does, for each switch that is on by default. */
const NEGATED: Partial<Record<InputKey, string>> = {
  caseMatch: 'Accept a path whose letter case differs from that on disk.',
  allowSelfHosted: 'Reject a signature that was made on a self-hosted runner.',
  duplicateOk:
    'Treat an identical file, or a link that is already right, like any other name that is taken. Then --on-exists decides.',
  failOnError: 'Exit with 0 even if a check fails. Wrong usage still fails.',
  summary: 'Print only the failures, the warnings and the verdict.'
}

export function describeNegated({ key, description }: DeclaredInput): string {
  return NEGATED[key] ?? `Turn this off: ${description}`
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
