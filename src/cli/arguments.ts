/** Turns the command line into the engine's options. The flags are generated from `INPUTS`. */
import { Command, CommanderError, Option } from 'commander'
import type { Mode } from '../core/choices.js'
import { UsageError } from '../core/errors.js'
import { VERSION } from '../core/version.js'
import { INPUT_LIST, INPUTS } from '../options/inputs.js'
import type { RawOptions } from '../options/resolve.js'
import type { DeclaredInput } from '../render/input-mentions.js'
import { multipleListsNotice, splitMode, translateSha256sumFlags } from './sha256sum-flags.js'
import {
  CLI_ONLY_HEADING,
  describe,
  describeNegated,
  epilogueOf,
  headingOf,
  introductionOf,
  modeOf,
  NoArguments,
  OVERVIEW,
  withFlags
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
    return [
      new Option(`--${name}`, input.description).hideHelp(hidden || isOn),
      new Option(`--no-${name}`, describeNegated(input)).hideHelp(hidden || !isOn)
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
      throw new UsageError(
        `Other users of this machine can see a command’s flags. Put the ${name} in ${secret.variable}.`
      )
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
    .description(mode ? introductionOf(mode) : '')
    .argument('[mode]')
    .argument('[files...]', 'Paths, folders and globs. One that starts with ! excludes.')
    .configureHelp({
      visibleArguments: (self) => self.registeredArguments.slice(1),
      optionDescription: ({ description }) => withFlags(description)
    })
    .configureOutput({ writeOut: print, outputError: () => {} })
    .exitOverride()
  // The help lists the groups in this order, so the mode's own options come first.
  for (const input of FLAGS.toSorted((one, other) => Number(!one.modes) - Number(!other.modes))) {
    for (const option of optionsFor(input, mode)) {
      command.addOption(option.helpGroup(headingOf(input, mode)))
    }
  }
  if (mode) command.addHelpText('after', () => epilogueOf(mode))
  else command.configureHelp({ formatHelp: () => OVERVIEW })
  const writes = mode === 'generate' || mode === 'metadata'
  return command
    .optionsGroup(CLI_ONLY_HEADING)
    .option('--json', 'Print the JSON report, and nothing else.')
    .option('-q, --quiet', 'Print nothing, and only set the exit code.')
    .addOption(
      new Option('--strict', 'Also fail on a title or other prose in a checksum file.').hideHelp(
        mode !== 'verify'
      )
    )
    .addOption(
      new Option('--stdout', 'Print the result instead of writing it to a file.').hideHelp(!writes)
    )
    .version(VERSION, '-V, --version', 'Print the version.')
    .helpOption('-h, --help', 'Print this help.')
}

function checkOutputFlags({ options, json, quiet, stdout }: Invocation, mode: Mode): void {
  if ([json, quiet, stdout].filter(Boolean).length > 1) {
    throw new UsageError('Use only one of --json, --quiet and --stdout.')
  }
  if (!stdout) return
  if (mode !== 'generate' && mode !== 'metadata') {
    throw new UsageError('--stdout works only in the modes generate and metadata.')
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
  const command = buildCommand(modeOf(args), print)
  const { args: plain, operandsAreLists, hasTag } = translateSha256sumFlags(args, command)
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
  const [namedMode, operands] = splitMode(command.args, args[0])
  const { json, quiet, stdout, strict, ...flags } =
    command.opts<Record<string, string[] | boolean>>()
  const isModeGiven = operands.length < command.args.length
  const printsTags = hasTag && !isModeGiven
  if (printsTags && (operandsAreLists || flags.checksumsFile)) {
    throw new UsageError(
      '--tag prints digests, and -c checks them. To write a file, use sumgate generate --tag.'
    )
  }
  const mode = printsTags ? 'generate' : namedMode
  if (operandsAreLists) {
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
    stdout: stdout === true || printsTags,
    strict: strict === true,
    notice: quiet ? undefined : multipleListsNotice(options)
  }
  checkOutputFlags(invocation, mode)
  return invocation
}
