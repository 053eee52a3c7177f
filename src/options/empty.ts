/** Inputs that are written but empty, which is how a lost output or an unset secret arrives. */
import type { Mode } from '../core/choices.js'
import type { Finding } from '../core/report.js'
import { INPUT_LIST, type InputKey } from './inputs.js'

export type RawOptions = Partial<Record<InputKey, unknown>>

/** The runner applies a default only to an absent key, so this one tells absent from empty. */
export const NOT_WRITTEN = '(not set)'

export const EMPTY_CAUSE = 'An output or a secret that is not set makes an input empty.'

export function isEmpty(raw: unknown): boolean {
  if (typeof raw === 'string') return raw.trim() === ''
  return raw === undefined || raw === null || (Array.isArray(raw) && raw.length === 0)
}

/** Those whose loss matters in this mode. */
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
