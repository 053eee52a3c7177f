/** Makes random edits to a sample: it inserts, deletes, repeats, joins and truncates. */
import { SAMPLES, whole } from './samples.js'

const TEXTS = Object.values(SAMPLES).map((sample) => whole(sample))
const PIECES = [
  ...' \t\n\r\0#;\\*:,|"\'`-=&![]{}()<>.0é\uFEFF',
  ...['```', '**', '- ', '|---|', ') = ', '\r\n', '---\n', '&a ', '*a', 'null', '__proto__'],
  ...['SHA256', 'SIZE', 'md4', 'size', 'name', 'hash', 'deadbeef', '20260102', '<!--', '](']
]

/** @typedef {(below: number) => number} Random */

/** @type {(seed: number) => Random} The same seed gives the same inputs. */
export function randomFrom(seed) {
  let state = seed >>> 0 || 1
  return (below) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % Math.max(below, 1)
  }
}

/** @type {(text: string, random: Random) => string} */
export function mutate(text, random) {
  const at = random(text.length + 1)
  const end = at + random(random(4) === 0 ? 80 : 4)
  const piece = PIECES[random(PIECES.length)] ?? ''
  const lines = text.split('\n')
  const other = (TEXTS[random(TEXTS.length)] ?? '').split('\n')
  switch (random(16)) {
    case 0:
      return text.slice(0, at)
    case 1:
    case 2:
      return lines.toSpliced(random(lines.length), 1).join('\n')
    case 3:
    case 4:
      return lines.toSpliced(random(lines.length), 0, other[random(other.length)] ?? '').join('\n')
    case 5:
      return text.slice(0, end) + text.slice(at)
    case 6: {
      // Long runs are what makes a regular expression or a recursion slow.
      const run = random(2) === 0 ? piece : text.slice(at, at + 1 + random(6))
      const length = random(16) === 0 ? 60_000 : 300
      return text.slice(0, at) + run.repeat(random(length) / (run.length || 1)) + text.slice(at)
    }
    case 9:
      return text.slice(0, at) + text.slice(at).replace('\n', '')
    case 7:
    case 8:
      return text.slice(0, at) + text.slice(end)
    default:
      return text.slice(0, at) + piece + text.slice(random(2) === 0 ? at : end)
  }
}
