/**
 * Finds the inputs that a message or a hint mentions. They are written in one of two ways:
 * - With a value, after a word such as "set" or "use": `To use it, set checksums-file: dist/SUMS.`
 *   A path may contain spaces, so the clause should end after it.
 * - By name alone: `Give it in checksums-file.`
 */
import { INPUT_LIST } from '../options/inputs.js'

export type DeclaredInput = (typeof INPUT_LIST)[number]

export interface Mention {
  input: DeclaredInput
  value?: string
  /** How many characters of the text it takes. */
  length: number
}

const SENTENCE_START = /(?:^|[.?] )$/
const BEFORE_SETTING =
  /\b(?:set|add|use|give|try|pass|write|with|without|under|because|as in|such as|or|and) $/i
/** A name without a hyphen is also an ordinary word, so the words around it must fit an input. */
const BEFORE_WORD = /\b(?:set|give|leave|in|needs|with|without) $/i
const AFTER_WORD = /^(?:$|[.,:]| (?:to|or|and|is|are|out|could)\b)/
/** These match around a word that is a clause's subject and has no article: `, but files has 2`. */
const BEFORE_SUBJECT = /(?:\b(?:but|so|when)|[,:]) $/
const AFTER_SUBJECT = /^ (?:has|is|asks|means|belongs|decides|can)\b/
/** Matches the start of a clause, as in `checksums-file: nothing can be`, which is no path. */
const PROSE = /^[a-z’]+ [a-z’]+ [a-z]/
/** Matches what joins two inputs, as in `public-key or signer`. */
const BETWEEN_INPUTS = /^(?:,|,? or|,? and) $/

const WORD_END = /[.,;:]?(?: |$)/
/** Matches what follows the path in `…: a b/SUMS. Then`, `…: SUMS and ext: .asc` or `…: x to keep`. */
const PATH_END =
  /\.?$|\. (?=[A-Z])|[,;] (?=[a-z]+ )| (?:and|or) [a-z-]+: | (?:to|if|so|too|instead|as well|needs)\b[ .,]/
const PATH_PLACEHOLDERS = ['path', 'folder']

const INPUT_WORD = new RegExp(
  `(?:^|[ /(])(?:${INPUT_LIST.map(({ name }) => name).join('|')})(?:$|[ ,:;]|\\.(?: |$))`
)

/** Returns whether an input's name stands in the text as a word. Only then can it be mentioned. */
export function hasInputWord(text: string): boolean {
  return INPUT_WORD.test(text)
}

function accepts({ read, name }: DeclaredInput, value: string): boolean {
  try {
    read(value, name)
    return true
  } catch {
    return false
  }
}

/** Returns the value that `text` starts with, or ''. It is at least `minLength` characters long. */
function valueAt(text: string, input: DeclaredInput, minLength: number): string {
  const isPath = PATH_PLACEHOLDERS.includes(input.placeholder ?? '') && input.key !== 'trustedRoot'
  const end = text.slice(minLength).search(isPath ? PATH_END : WORD_END)
  const value = text.slice(0, minLength + end)
  return minLength === 0 && PROSE.test(value) ? '' : value
}

/** What is known about the message around a possible mention of an input. */
interface MentionContext {
  before: string
  /** The text since the previous mention, if there was one. */
  sinceMention?: string
  /** Returns the length of the user's own name that a text starts with, or 0. */
  nameLength: (text: string) => number
}

/** Returns the mention that `text` starts with, if any. */
export function mentionAt(text: string, context: MentionContext): Mention | undefined {
  const name = /^[a-z-]+(?=$|[.,:;](?: |$)| )/.exec(text)?.[0] ?? ''
  const input = INPUT_LIST.find((one) => one.name === name)
  if (!input) return undefined
  const { before, sinceMention = '', nameLength } = context
  const after = text.slice(name.length)
  const startsSentence = SENTENCE_START.test(before)
  const continuesList = BETWEEN_INPUTS.test(sinceMention)
  if (after.startsWith(': ') && (startsSentence || continuesList || BEFORE_SETTING.test(before))) {
    const value = valueAt(after.slice(2), input, nameLength(after.slice(2)))
    if (value) {
      return accepts(input, value)
        ? { input, value, length: `${name}: ${value}`.length }
        : undefined
    }
  }
  // A sentence starts with a capital letter, unless it starts with a name.
  const isInput =
    name.includes('-') ||
    startsSentence ||
    (BEFORE_SUBJECT.test(before) && AFTER_SUBJECT.test(after)) ||
    ((continuesList || BEFORE_WORD.test(before)) && AFTER_WORD.test(after))
  return isInput ? { input, length: name.length } : undefined
}
