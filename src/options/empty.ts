/**
 * Detects inputs that are given but empty. That is what `${{ secrets.KEY }}` or a step's output
 * becomes when it is not set, and it could silently turn a check off.
 */
import type { Mode } from '../core/choices.js'
import type { Finding } from '../core/report.js'
import { INPUT_LIST, type InputKey } from './inputs.js'

export type RawOptions = Partial<Record<InputKey, unknown>>

/**
 * The default, in `action.yml`, of each input that has `ifEmpty`. Without a default, the runner
 * passes an empty string for an absent input too. With this one, absent and empty differ.
 */
export const NOT_SET = '(not set)'

export const EMPTY_CAUSE = 'An output or a secret that is not set makes an input empty.'

export function isEmpty(raw: unknown): boolean {
  if (typeof raw === 'string') return raw.trim() === ''
  return raw === undefined || raw === null || (Array.isArray(raw) && raw.length === 0)
}

/** Returns the inputs that are given but empty, have an `ifEmpty` rule, and apply in this mode. */
export function emptyInputs(raw: RawOptions, mode: Mode): typeof INPUT_LIST {
  return INPUT_LIST.filter(
    ({ key, ifEmpty, modes }) =>
      ifEmpty && raw[key] !== undefined && isEmpty(raw[key]) && (!modes || modes.includes(mode))
  )
}

export function emptyInputWarnings(raw: RawOptions, mode: Mode): Finding[] {
  return emptyInputs(raw, mode).flatMap(({ name, ifEmpty }): Finding[] => {
    if (typeof ifEmpty !== 'object') return []
    const message = `${name} is given but empty, so ${ifEmpty.so}.`
    const hint = `${EMPTY_CAUSE} Leave the input out if it is not needed, or set fail-on-warning to stop here.`
    return [{ code: 'empty-input', message, hint }]
  })
}
