/** Builds the `sumgate` command that repeats an Action's run, quoted for the runner's shell. */
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { hasUrlSecret } from '../engine/secrets.js'
import { emptyInputs } from '../options/empty.js'
import { INPUT_LIST, type InputKey, type Settings } from '../options/inputs.js'
import { isDefault, type RawOptions } from '../options/resolve.js'
import { runnerShell, type Shell } from '../render/shells.js'

type Input = (typeof INPUT_LIST)[number]

const MAX_VALUE_LENGTH = 4096
const MAX_COMMAND_LENGTH = 16_384
/** Inputs that get no flag. `mode` and `files` are operands, and the rest affect no verdict. */
const NOT_REPEATED: readonly InputKey[] = ['mode', 'files', 'summary', 'reportFile', 'failOnError']

function isFile(folder: string | undefined, path: string): boolean {
  try {
    return statSync(resolve(folder ?? '.', path)).isFile()
  } catch {
    return false
  }
}

/**
 * Returns an input's flag, once for each value. A key's text, a URL with secrets or a very long
 * value is replaced by a variable for the user to set, as in `--public-key "$PUBLIC_KEY"`.
 */
function flagsOf(input: Input, raw: string, settings: Settings, shell: Shell): string[] {
  const { key, name, repeatable } = input
  const isKeyUrl = key === 'publicKey' && /^https:\/\/[^\s?#@]+$/i.test(raw.trim())
  const isKey = key === 'privateKey' || (key === 'publicKey' && !isKeyUrl)
  const needsVariable = isKey
    ? !isFile(settings.workingDirectory, raw.trim())
    : raw.length > MAX_VALUE_LENGTH || raw.split('\n').some((line) => hasUrlSecret(key, line))
  if (needsVariable) {
    return [`--${name} ${shell.variable(key.replace(/[A-Z]/g, '_$&').toUpperCase())}`]
  }
  const values = repeatable && !isKey ? raw.replace(/\r?\n$/, '').split(/\r?\n/) : [raw.trim()]
  return values.map((value) =>
    value.startsWith('-') ? shell.quote(`--${name}=${value}`) : `--${name} ${shell.quote(value)}`
  )
}

/** Returns the command, or undefined if it would show a secret or be too long to be useful. */
export function repeatCommand(raw: RawOptions, settings: Settings): string | undefined {
  const shell = runnerShell()
  const words = ['sumgate', settings.mode]
  // GITHUB_REPOSITORY is not set on the user's machine, so the command spells it out. It must not
  // do so for an attestation with `signer`, where `repository` would add a check of the
  // certificate.
  const needsRepository = settings.release ?? (settings.attestation && !settings.signer)
  const repository =
    (settings.release ?? settings.attestation) &&
    (settings.repository ?? (needsRepository ? process.env.GITHUB_REPOSITORY : undefined))
  for (const input of INPUT_LIST) {
    const { key, name, variable, placeholder } = input
    const value = key === 'repository' ? repository : settings[key]
    if (variable || NOT_REPEATED.includes(key) || value === undefined || isDefault(input, value)) {
      continue
    }
    if (!placeholder) words.push(value ? `--${name}` : `--no-${name}`)
    else {
      const given = (key === 'repository' ? value : raw[key]) as string
      words.push(...flagsOf(input, given, settings, shell))
    }
  }
  for (const { name } of emptyInputs(raw, settings.mode)) words.push(`--${name}=`)
  const files = settings.files ?? []
  if (files.some((line) => hasUrlSecret('files', line))) return undefined
  // Without `--`, such a name would be read as a flag, or as the value of the switch before it.
  const needsDoubleDash = files.some((line) => /^(?:-|true$|false$)/i.test(line))
  const operands = needsDoubleDash ? ['--', ...files] : files
  const command = [...words, ...operands.map(shell.quote)].join(' ')
  return command.length <= MAX_COMMAND_LENGTH ? command : undefined
}
