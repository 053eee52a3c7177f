import { execute } from '../engine/run.js'
import type { Options } from '../options/types.js'
import type { Report } from '../core/report.js'
import { NAMES_ONLY, requirePassed } from './reports.js'

export interface EmetadataOptions extends Pick<Options, 'git' | 'buildDate' | 'privateKey'> {
  /** `tag=value` items, or an object. */
  entries?: Options['fields']
  keyphrase?: string
}

/** Returns the text of the file's `.meta` file, without writing it. */
export async function emetadata(path: string, options: EmetadataOptions = {}): Promise<string> {
  const { entries: fields, keyphrase: passphrase, ...others } = options
  const texts: string[] = []
  const host = { ...NAMES_ONLY, print: (text: string) => void texts.push(text) }
  requirePassed(
    await execute({ ...others, fields, passphrase, mode: 'metadata', files: [path] }, host)
  )
  return texts.join('')
}

/** Returns the report of checking the file against `<path>.meta`. */
export async function emetadataCheck(
  path: string,
  options: Pick<Options, 'publicKey'> = {}
): Promise<Report> {
  return execute({ ...options, files: [path], ext: '.meta' }, NAMES_ONLY)
}
