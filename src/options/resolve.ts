import { UsageError } from '../core/errors.js'
import { alternatives, shorten } from '../core/message-parts.js'
import { checkCombinations } from './combinations.js'
import { EMPTY_CAUSE, emptyInputs, isEmpty, type RawOptions } from './empty.js'
import { INPUT_LIST, INPUTS, type Input, type InputKey, type Settings } from './inputs.js'

export { isEmpty, type RawOptions }

export function isDefault(input: Input, value: unknown): boolean {
  if (input.default === undefined) return false
  return JSON.stringify(value) === JSON.stringify(input.read(input.default, ''))
}

/**
 * Whether the input has the value that it would get anyway, such as `ext: .sha256`. Like a fixed
 * default, that may be written in a mode where the input does not apply.
 */
function isImpliedDefault(key: InputKey, settings: Settings): boolean {
  const { ext, format, repository } = settings
  if (key === 'ext') return ext === '.sha256'
  if (key === 'format') return format === 'gnu' || format === 'text'
  return key === 'repository' && repository === process.env.GITHUB_REPOSITORY
}

/** Returns the validated settings for a front end's raw options, or throws a `UsageError`. */
export function resolveOptions(raw: RawOptions): Settings {
  for (const key of Object.keys(raw)) {
    if (Object.hasOwn(INPUTS, key)) continue
    const near = INPUT_LIST.find((input) => input.name.replaceAll('-', '') === normalizeName(key))
    const advice = near ? ` Did you mean ${near.key}?` : ''
    throw new UsageError(`There is no option "${shorten(key)}".${advice}`)
  }

  // If this counted as absent, the run would check sidecars instead of the caller's digests.
  if (Array.isArray(raw.checksums) && raw.checksums.length === 0) {
    throw new UsageError('checksums is an empty list.')
  }
  const values: RawOptions = {}
  for (const { key, name, read, default: byDefault } of INPUT_LIST) {
    const value = isEmpty(raw[key]) ? byDefault : raw[key]
    values[key] = value === undefined ? undefined : read(value, name)
  }
  const settings = values as Settings
  const empty = emptyInputs(raw, settings.mode)
  const refused = empty.find(({ ifEmpty }) => ifEmpty === 'refuse')
  if (refused) throw new UsageError(`${refused.name} is given but empty. ${EMPTY_CAUSE}`)

  // An input of another mode is an error, unless it only repeats its default.
  for (const input of INPUT_LIST) {
    const { key, name, modes } = input
    const value = values[key]
    if (!modes || modes.includes(settings.mode) || value === undefined) continue
    if (isDefault(input, value)) continue
    if (!isImpliedDefault(key, settings)) {
      throw new UsageError(
        `${name} has no meaning in mode ${settings.mode}. It belongs to ${alternatives(modes)}.`
      )
    }
    values[key] = undefined
  }
  try {
    checkCombinations(settings)
  } catch (error) {
    // An empty input is the likely reason why another one lacks what it needs.
    const causes = empty.map(({ name }) => ` ${name} is given but empty.`)
    throw error instanceof UsageError ? new UsageError(error.message + causes.join('')) : error
  }
  return settings
}

function normalizeName(key: string): string {
  return key.toLowerCase().replace(/[-_]/g, '')
}
