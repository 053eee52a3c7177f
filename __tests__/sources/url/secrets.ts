/** Makes secrets, puts them into URLs, and looks for their traces in what a run said. */
import { expect } from '@jest/globals'
import fc from 'fast-check'
import { run } from '../../support/engine.js'

export const SEEDED = { seed: 20261224, endOnFailure: true }
const word = fc.stringMatching(/^[G-Z]{4}[2-9]{2}[g-z]{4}$/)
/** The words of this secret stay recognisable, however the character between them is encoded. */
export const secret = fc
  .tuple(word, fc.constantFrom('', '-', '+', '=', '!', '%2F', '%40', '%25', '~', "'"), word)
  .map(([one, mark, other]) => ({ text: one + mark + other, words: [one, other] }))

/** The encodings from which a reader could recover a word. */
function tracesOf(text) {
  const hex = Buffer.from(text).toString('hex')
  const inBase64 = [0, 1, 2].map((skip) => btoa(text.slice(skip)).slice(0, 8))
  return [text, hex, hex.replace(/../g, '%$&'), ...inBase64].map((one) => one.toLowerCase())
}

export function expectNone(secrets, said) {
  const text = JSON.stringify(said).toLowerCase()
  const traces = secrets.flatMap(({ words }) => words).flatMap(tracesOf)
  const found = traces.filter((trace) => text.includes(trace))
  expect(found.map((trace) => text.substr(Math.max(text.indexOf(trace) - 90, 0), 180))).toEqual([])
}

/** Even a parser that is misled by the raw slash finds no host but this server. */
export const SPELLINGS = {
  password: (host, text) => `http://me:${text}@${host}/dir/name`,
  user: (host, text) => `http://${text}@${host}/dir/name`,
  query: (host, text) => `http://${host}/dir/name?sig=${text}`,
  'bare query': (host, text) => `http://${host}/dir/name?${text}`,
  fragment: (host, text) => `http://${host}/dir/name#${text}`,
  'raw slash': (host, text) => `http://${host}/${text}@${host}/dir/name`,
  'other scheme': (host, text) => `ftp://me:${text}@${host}/dir/name?sig=${text}`
}
export const said = (dir, options) => run(dir, options).catch(({ message }) => ({ message }))
