/** Text to entries. */
import { isUtf8 } from 'node:buffer'
import type { Pacer } from '../core/concurrency.js'
import { checkLastName } from './truncation.js'
import { startsJson } from './json-tree.js'
import type { LineReader } from './line-reader.js'
import { readPlainLine } from './plain-line.js'
import { checkLineLengths, Scanner, type Origin, type Parsed } from './scanner.js'

const STARTS_PLAIN = /^[0-9a-f]{32,128} /

async function loadLineReader(scanner: Scanner): Promise<LineReader> {
  const loaded = await import(/* webpackChunkName: "dialects" */ './line-reader.js')
  return new loaded.LineReader(scanner)
}

/** Every line that is neither blank nor a comment ends up in an entry, a problem or a doubt. */
export async function parseChecksums(text: string, origin: Origin, pacer?: Pacer): Promise<Parsed> {
  const wrongType = STARTS_PLAIN.test(text)
    ? undefined
    : (
        await import(/* webpackChunkName: "impostors" */ '../detect/wrong-type.js')
      ).recogniseImpostor(text)
  if (wrongType) {
    return { entries: [], problems: [{ severity: 'error', ...wrongType, file: origin.file }] }
  }
  // Programs write JSON on one line, however long it is.
  if (!startsJson(text)) checkLineLengths(text, origin)

  const scanner = new Scanner(text, origin)
  let lineReader: LineReader | undefined
  let lines = 0
  for (let line = scanner.take(); line; line = scanner.take()) {
    if (++lines % 4096 === 0 && pacer?.shouldYield) await pacer.yieldToEventLoop()
    if (!readPlainLine(line, scanner))
      await (lineReader ??= await loadLineReader(scanner)).read(line)
  }
  await lineReader?.finish()
  if (origin.bytes && !isUtf8(origin.bytes)) {
    const { addCodePageSpellings } = await import(
      /* webpackChunkName: "dialects" */ './code-pages.js'
    )
    addCodePageSpellings(scanner)
  }
  checkLastName(scanner)
  return scanner.finish()
}
