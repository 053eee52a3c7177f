/** Text to entries. */
import type { Pacer } from '../core/concurrency.js'

import type { Problem } from '../core/report.js'
import { diagnose, isComment, judgeTitles } from './asides.js'
import { DIALECTS } from './dialects/index.js'
import { readPlainGnu } from './dialects/gnu.js'
import { startsJson } from './dialects/json.js'
import { holdsDigest } from './digest.js'
import type { Entry } from './entry.js'
import { recogniseImpostor } from './impostors.js'
import { checkLineLengths, Scanner, type Line, type Origin } from './scanner.js'

const MOST_TITLE_LINES = 8

export interface Parsed {
  entries: Entry[]
  problems: Problem[]
}

async function offer(line: Line, scanner: Scanner): Promise<boolean> {
  for (const dialect of DIALECTS) {
    const taken = dialect(line, scanner)
    if (taken && (await taken)) return true
  }
  return false
}

/** Every line that is neither blank nor a comment ends up in an entry or in a problem. */
export async function parseChecksums(text: string, origin: Origin, pacer?: Pacer): Promise<Parsed> {
  const impostor = recogniseImpostor(text)
  if (impostor) {
    return { entries: [], problems: [{ severity: 'error', ...impostor, file: origin.file }] }
  }
  // Programs write JSON on one line, however long it is.
  if (!startsJson(text)) checkLineLengths(text, origin)

  const scanner = new Scanner(text, origin)
  const titles: Line[] = []
  let lines = 0
  for (let line = scanner.take(); line; line = scanner.take()) {
    if (++lines % 4096 === 0 && pacer?.due) await pacer.rest()
    if (readPlainGnu(line, scanner) || isComment(line, scanner) || (await offer(line, scanner))) {
      continue
    }
    const atTop = scanner.entries.length === 0 && titles.length < MOST_TITLE_LINES
    if (atTop && !holdsDigest(line.text)) titles.push(line)
    else scanner.malformed(line.number, diagnose(line))
  }
  judgeTitles(titles, scanner)
  return { entries: scanner.entries, problems: scanner.allProblems() }
}
