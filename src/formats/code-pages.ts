/**
 * Adds other spellings for the names in a list that is not UTF-8. The bytes `C4 E3` are `Äã` in
 * Windows-1252 and `你` in GBK, and only the names of the real files can tell which was meant.
 */
import { shorten } from '../core/message-parts.js'
import { lastSegment } from './names.js'
import type { Scanner } from './scanner.js'

const CODE_PAGES = [
  ...['gbk', 'shift_jis', 'big5', 'euc-kr', 'ibm866', 'koi8-r', 'windows-874'],
  ...[1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`)
]

/** Returns the text, or undefined if Node lacks the code page or the bytes are invalid in it. */
function decode(bytes: readonly number[], page: string): string | undefined {
  try {
    const decoder = new TextDecoder(page, { fatal: true })
    return decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

/**
 * Adds to each non-ASCII name its spelling in every code page. The list was decoded as
 * Windows-1252, which has a character for each byte, so the original bytes can be recovered.
 */
export function addCodePageSpellings(scanner: Scanner): void {
  const characters = decode([...Array(256).keys()], 'windows-1252') ?? ''
  const unavailable = ['437', '850', ...CODE_PAGES.filter((page) => !decode([65], page))].join(', ')
  for (const entry of scanner.entries) {
    const names = [entry, ...(entry.alternatives ?? [])].flatMap((alternative) => {
      const written = alternative.spellings ?? [alternative.name ?? '']
      const decoded = written.flatMap((name) => {
        const bytes = [...name].map((character) => characters.indexOf(character))
        if (bytes.includes(-1) || bytes.every((byte) => byte < 128)) return []
        return CODE_PAGES.flatMap((page) => decode(bytes, page) ?? [])
      })
      return decoded.length > 0
        ? (alternative.spellings = [...new Set([...written, ...decoded])])
        : []
    })
    if (names.length === 0) continue
    const message = `The list is not in UTF-8, and no file is called ${shorten(names[0] ?? '')} in any code page that sumgate can read. It cannot read ${unavailable} here. Save the list as UTF-8.`
    names.push(...names.map(lastSegment))
    scanner.addAmbiguousLine({ line: entry.line, when: 'selected-file-is-missing', names, message })
  }
}
