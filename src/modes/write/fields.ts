/** The fields that every `.meta` file of a run has in common. */
import { UsageError } from '../../core/errors.js'
import { LINE_LIMIT, SIDECAR_LIMIT } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import { isReservedKey, type MetaField } from '../../formats/meta.js'
import type { Run } from '../../run/run.js'
import { gitFields } from './git.js'

const LAST_SECOND_OF_9999 = 253402300799

/** Whether the text has a character that some program would read as the end of a line. */
export function breaksLine(text: string): boolean {
  return /[\n\r\v\f\0\x85\u2028\u2029]/.test(text)
}

function userFields(fields: readonly (readonly [string, string])[]): MetaField[] {
  const seen = new Set<string>()
  let size = 0
  for (const [tag, value] of fields) {
    const refuse = (why: string): never => {
      throw new UsageError(`fields cannot have "${shorten(tag)}": ${why}.`)
    }
    if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(tag)) {
      refuse('a tag is letters, digits, _, . and -')
    }
    if (isReservedKey(tag)) refuse('sumgate writes or checks that key itself')
    if (seen.has(tag.toLowerCase())) refuse('it is given twice')
    if (breaksLine(value)) refuse('its value has a line break')
    const length = Buffer.byteLength(JSON.stringify([tag, value]))
    size += length
    if (length > LINE_LIMIT.bytes - 8 || size > SIDECAR_LIMIT.bytes / 2) {
      refuse('it is too long to be read back')
    }
    seen.add(tag.toLowerCase())
  }
  return [...fields]
}

function buildDate(): MetaField {
  const epoch = process.env.SOURCE_DATE_EPOCH?.trim()
  if (epoch && !(/^\d+$/.test(epoch) && Number(epoch) <= LAST_SECOND_OF_9999)) {
    throw new UsageError(`SOURCE_DATE_EPOCH cannot be "${shorten(epoch)}". Use seconds since 1970.`)
  }
  const date = epoch ? new Date(Number(epoch) * 1000) : new Date()
  return ['BuildDate', `${date.toISOString().slice(0, 19)}UTC`]
}

export async function commonFields(run: Run): Promise<MetaField[]> {
  const { settings } = run
  const fields = userFields(settings.fields ?? [])
  if (settings.buildDate) fields.push(buildDate())
  for (const [key, value] of settings.git ? await gitFields(run) : []) {
    if (!breaksLine(String(value))) fields.push([key, value])
    else {
      run.findings.warn({
        code: 'no-git',
        message: `${key} has a line break, and was not written.`
      })
    }
  }
  return fields
}
