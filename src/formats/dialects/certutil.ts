/**
 * Reads the output of `certutil -hashfile`. The first and last lines may be in any language.
 *
 *   SHA256 hash of app.zip:
 *   <sha256>
 *   CertUtil: -hashfile command completed successfully.
 */
import { readDigest } from '../digest.js'
import type { Name } from '../entry.js'
import type { Dialect } from '../scanner.js'

const ALGORITHM = /(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i
const CLOSING = /^CertUtil ?:/i
const ENGLISH = /^\w{3,6} hash of (file )?(.+)$/s
const MAX_WORDS_BEFORE_NAME = 5

/**
 * Returns the possible names in a heading that is not in English, such as `SHA256-Hash von
 * app.zip`. The name is some run of the words after the algorithm, so each run is a spelling,
 * longest first.
 */
function guessName(afterAlgorithm: string): Name {
  const words = afterAlgorithm.trim().split(' ')
  const spellings = new Set<string>()
  for (let start = 0; start < Math.min(words.length, MAX_WORDS_BEFORE_NAME + 1); start++) {
    for (const end of [words.length, words.length - 1]) {
      const run = words.slice(start, end).join(' ')
      if (run) spellings.add(run)
      if (run.length > 1 && run.endsWith(')')) spellings.add(run.slice(0, -1))
    }
  }
  const likeliest = words.findLast((word) => /[.\\/]/.test(word)) ?? words.at(-1) ?? ''
  const name = likeliest.includes('(') ? likeliest : likeliest.replace(/\)$/, '')
  return { name, spellings: [...spellings.add(name)] }
}

/** Returns the name in a heading. Older versions write `hash of file app.zip`. */
function readName(heading: string, afterAlgorithm: string): Name {
  const [, filePrefix, name] = ENGLISH.exec(heading) ?? []
  if (name === undefined) return guessName(afterAlgorithm)
  return filePrefix ? { name, spellings: [filePrefix + name, name] } : { name }
}

export const certutil: Dialect = (line, scanner) => {
  if (CLOSING.test(line.text)) {
    return scanner.malformed(line.number, 'This message from certutil has no digest above it.')
  }
  const text = line.text.trimEnd()
  if (!text.endsWith(':') && !text.endsWith('：')) return false
  const heading = text.slice(0, -1).trimEnd()
  const algorithm = ALGORITHM.exec(heading)
  const closed = CLOSING.test(scanner.peek(1)?.text ?? '')
  const digestLine = scanner.peek()
  if (!algorithm || !digestLine || !(closed || ENGLISH.test(heading))) return false
  const digits = digestLine.text.replace(/\s/g, '')
  if (!closed && typeof readDigest(digits) === 'string') return false
  scanner.take()
  if (closed) scanner.take()
  const name = readName(heading, heading.slice(algorithm.index + algorithm[0].length))
  return scanner.add(digestLine.number, name, readDigest(digits, algorithm[0]))
}
