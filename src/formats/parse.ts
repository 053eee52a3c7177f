/**
 * Parses the text of a checksum list into entries. No parser looks at the disk.
 *
 * Each line goes to the first of these that accepts it:
 *
 *   1. plain-line.ts  The fast path for what `sha256sum` writes.
 *   2. dialects/      The output of one known tool each. JSON and YAML go on to manifests/.
 *   3. free-text/     Everything else: custom columns, release notes, Homebrew formulas.
 *
 * CONTRIBUTING.md says how to add a format.
 *
 * If only the files can tell what a line means, the parser returns `Entry.alternatives` or an
 * `AmbiguousLine`, and resolve/ambiguous-lines.ts decides later.
 *
 * In the samples in this folder, `<sha256>` and the like stand for a digest in hex.
 */
import { isUtf8 } from 'node:buffer'
import type { Pacer } from '../core/concurrency.js'
import { checkLastName } from './truncation.js'
import { startsJson } from './json-tree.js'
import { checkLineLengths } from './line-ends.js'
import type { LineReader } from './line-reader.js'
import { readPlainLine } from './plain-line.js'
import { Scanner, type Origin, type ParsedList } from './scanner.js'

/** A text that starts as `sha256sum` writes it needs no test for a wrong file type. */
const STARTS_PLAIN = /^[0-9a-f]{32,128} /

async function loadLineReader(scanner: Scanner): Promise<LineReader> {
  const loaded = await import(/* webpackChunkName: "dialects" */ './line-reader.js')
  return new loaded.LineReader(scanner)
}

/**
 * Returns the entries of a list and its problems. A line that could be an entry is never dropped
 * silently: it ends up in `entries`, `problems` or `ambiguousLines`. Throws a Failure if the text
 * exceeds a limit.
 */
export async function parseChecksums(
  text: string,
  origin: Origin,
  pacer?: Pacer
): Promise<ParsedList> {
  const wrongType = STARTS_PLAIN.test(text)
    ? undefined
    : (
        await import(/* webpackChunkName: "wrong-type" */ '../detect/wrong-type.js')
      ).detectWrongType(text)
  if (wrongType) {
    return { entries: [], problems: [{ severity: 'error', ...wrongType, file: origin.file }] }
  }
  // Programs write JSON on one line, however long it is.
  if (!startsJson(text)) checkLineLengths(text, origin)

  const scanner = new Scanner(text, origin, pacer)
  let lineReader: LineReader | undefined
  let lines = 0
  for (let line = scanner.take(); line; line = scanner.take()) {
    if (++lines % 256 === 0 && pacer?.shouldYield) await pacer.yieldToEventLoop()
    if (!readPlainLine(line, scanner)) {
      await (lineReader ??= await loadLineReader(scanner)).read(line)
    }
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
