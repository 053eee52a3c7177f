import { CODES, type Code } from '../core/codes.js'
import { invalidValue, lines } from './values.js'

/** Returns the codes of `allow-warnings`, which are separated by commas, spaces or line breaks. */
export function warningCodes(raw: unknown, input: string): Code[] {
  const words = lines(raw, input).flatMap((line) => line.split(/[\s,]+/).filter(Boolean))
  return words.map((word) => {
    const code = CODES.find((known) => known === word.toLowerCase())
    if (code) return code
    const similar = CODES.find((known) => word.length > 3 && known.includes(word.toLowerCase()))
    throw invalidValue(input, word, `the code of a warning, such as ${similar ?? 'hollow-file'}`)
  })
}
