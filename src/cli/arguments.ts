/** Turns the command line into the engine's options. The flags are generated from `INPUTS`. */
import { Command, CommanderError, Option } from 'commander'
import type { Mode } from '../core/choices.js'
import { UsageError } from '../core/errors.js'
import { VERSION } from '../core/version.js'
import { INPUT_LIST, INPUTS, MODES } from '../options/inputs.js'
import type { RawOptions } from '../options/resolve.js'
import { multipleListsNotice, splitMode, translateSha256sumFlags } from './sha256sum-flags.js'
import {
  describe,
  EPILOGUE,
  headingOf,
  NoArguments,
  OVERVIEW,
  CLI_ONLY_HEADING,
  type DeclaredInput
} from './help.js'

export interface Invocation {
  options: RawOptions
  json: boolean
  quiet: boolean
  stdout: boolean
  strict: boolean
  /** A notice for arguments that may not mean what the user expects. It changes no verdict. */
  notice?: string
}

const FLAGS = INPUT_LIST.filter(({ key, variable }) => key !== 'mode' && !variable)
const SWITCHES = new Set(FLAGS.filter(({ placeholder }) => !placeholder).map(({ name }) => name))

function optionsFor(input: DeclaredInput, mode: Mode | undefined): Option[] {
  const { key, name, placeholder, repeatable, modes } = input
  // Flags of other modes are hidden but still parsed, so that the error can name their mode.
  const hidden =
    key === 'files' || (mode !== undefined && modes !== undefined && !modes.includes(mode))
  if (!placeholder) {
    const isOn = input.default === 'true'
    const negated = `Do not ${input.description.charAt(0).toLowerCase()}${input.description.slice(1)}`
    return [
      new Option(`--${name}`, input.description).hideHelp(hidden || isOn),
      new Option(`--no-${name}`, negated).hideHelp(hidden || !isOn)
    ]
  }
  const short = key === 'checksumsFile' ? '-c, ' : ''
  const option = new Option(`${short}--${name} <${placeholder}>`, describe(input)).hideHelp(hidden)
  // Repeating a flag that takes one value is an error, because the first value may be the stricter.
  option.argParser((value: string, earlier: string[] | undefined) => {
    if (earlier && !repeatable) throw new UsageError(`--${name} is given twice.`)
    return [...(earlier ?? []), value]
  })
  return [option]
}

/**
 * Returns the arguments with `--git true` turned into `--git`, and `--git=false` into `--no-git`,
 * so that every input can be written as `--name value`. Throws if a secret is given as a flag.
 */
function normalizeSwitches(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const plain: string[] = []
  for (let index = 0; index < end; index++) {
    const argument = args[index] as string
    const [, name = '', attached] = /^--([a-z-]+)(?:=(.*))?$/s.exec(argument) ?? []
    const secret = INPUT_LIST.find((input) => input.variable && input.name === name)
    if (secret) {
      throw new UsageError(`Other users can see a flag. Put the ${name} in ${secret.variable}.`)
    }
    const follows = attached === undefined && /^(?:true|false)$/i.test(args[index + 1] ?? '')
    if (!SWITCHES.has(name) || (attached === undefined && !follows)) {
      plain.push(argument)
      continue
    }
    plain.push(INPUTS.git.read(attached ?? args[++index], name) ? `--${name}` : `--no-${name}`)
  }
  return [...plain, ...args.slice(end)]
}

function buildCommand(mode: Mode | undefined, print: (text: string) => void): Command {
  const command = new Command('sumgate')
    .usage(`${mode ?? '[mode]'} [files...] [options]`)
    .description(mode ? MODES[mode] : OVERVIEW)
    .argument('[mode]')
    .argument('[files...]', 'Paths, folders and globs. One that starts with ! excludes.')
    .configureHelp({ visibleArguments: (self) => self.registeredArguments.slice(1) })
    .configureOutput({ writeOut: print, outputError: () => {} })
    .exitOverride()
  for (const input of FLAGS) {
    for (const option of optionsFor(input, mode)) {
      command.addOption(option.helpGroup(headingOf(input)))
    }
  }
  const writes = mode === undefined || mode === 'generate' || mode === 'metadata'
  return command
    .optionsGroup(CLI_ONLY_HEADING)
    .option('--json', 'Print the JSON report, and nothing else.')
    .option('-q, --quiet', 'Print nothing. The exit code tells.')
    .addOption(
      new Option('--strict', 'Fail on a title or prose in a list, too.').hideHelp(
        mode !== undefined && mode !== 'verify'
      )
    )
    .addOption(
      new Option('--stdout', 'Print what generate or metadata would write.').hideHelp(!writes)
    )
    .version(VERSION, '-V, --version', 'Print the version.')
    .helpOption('-h, --help', 'Print this help. After a mode, only its options are shown.')
    .addHelpText('after', EPILOGUE)
}

function checkOutputFlags({ options, json, quiet, stdout }: Invocation, mode: Mode): void {
  if ([json, quiet, stdout].filter(Boolean).length > 1) {
    throw new UsageError('Use only one of --json, --quiet and --stdout.')
  }
  if (!stdout) return
  if (mode !== 'generate' && mode !== 'metadata') {
    throw new UsageError('--stdout belongs to generate and metadata.')
  }
  if (options.upload || (mode === 'generate' && options.privateKey)) {
    throw new UsageError('--stdout writes no file, so there is none to sign or upload.')
  }
}

/** Returns what to run, or undefined if only the help or the version was asked for and printed. */
export function parseArguments(
  args: readonly string[],
  print: (text: string) => void
): Invocation | undefined {
  const helpMode = Object.keys(MODES).find((name) => name === args[0]) as Mode | undefined
  const command = buildCommand(helpMode, print)
  const { args: plain, operandsAreLists } = translateSha256sumFlags(args, command)
  try {
    command.parse(normalizeSwitches(plain), { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    if (error.exitCode === 0) return undefined
    // Drop the value of an unknown option, because `--tokn=abc` would otherwise print a secret.
    const message = error.message
      .replace(/^error: /, '')
      .replace(/(?<=^unknown option '[^=]*)=.*'/s, "'")
    throw new UsageError(
      `${message.charAt(0).toUpperCase()}${message.slice(1).replaceAll('\n', ' ')}`
    )
  }
  if (args.length === 0) throw new NoArguments()
  const [mode, operands] = splitMode(command.args, args[0])
  const { json, quiet, stdout, strict, ...flags } =
    command.opts<Record<string, string[] | boolean>>()
  if (operandsAreLists) {
    const isModeGiven = operands.length < command.args.length
    if (mode !== 'verify' || (isModeGiven && operands.length === 0)) {
      throw new UsageError("Option '-c, --checksums-file <path>' argument missing")
    }
    const lists = operands.length > 0 ? operands.splice(0) : ['-']
    flags.checksumsFile = [...((flags.checksumsFile ?? []) as string[]), ...lists]
  }
  const options: RawOptions = { mode }
  for (const { key, repeatable } of FLAGS) {
    const value = flags[key]
    // A repeated flag gives an array. `checksums` is joined into lines instead, as a workflow would
    // give it. `--flag=` gives an empty input, also as in a workflow.
    const isText =
      key === 'checksums' || !repeatable || (Array.isArray(value) && value.join('') === '')
    options[key] = Array.isArray(value) && isText ? value.join('\n') : value
  }
  if (operands.length > 0) {
    options.files = [
      ...operands,
      ...(Array.isArray(options.files) ? (options.files as string[]) : [])
    ]
  }
  if (options.privateKey) options.passphrase = process.env.SUMGATE_PASSPHRASE
  if (options.release || options.attestation) options.token = process.env.GITHUB_TOKEN
  if (options.url) options.headers = process.env.SUMGATE_HEADERS
  const invocation = {
    options,
    json: json === true,
    quiet: quiet === true,
    stdout: stdout === true,
    strict: strict === true,
    notice: quiet ? undefined : multipleListsNotice(options)
  }
  checkOutputFlags(invocation, mode)
  return invocation
}
