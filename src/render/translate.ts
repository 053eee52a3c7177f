/**
 * Turns a report's messages and hints, which are plain text, into what a front end shows. An input
 * is spelled as the user must type it, and names and commands are marked as code.
 */
import type { Report } from '../core/report.js'
import { baseOf } from '../files/paths.js'
import { hasInputWord, mentionAt, type Mention } from './input-mentions.js'
import { plainText, type Phrase, type Span } from './phrase.js'
import { runnerShell } from './shells.js'

/** Returns an input as the user of a front end writes it. */
export type Spelling = (mention: Mention) => string

/** Matches what YAML would not read as this very text: `*.txt`, `a: b`, `a #b`, `null`, `1.10`. */
const NEEDS_YAML_QUOTES =
  /^[\s!"#%&'*,>@[\]`{|}]|^[-?:](?: |$)|: | #|[\s:]$|^(?:~|null|true|false|[-+]?\.(?:inf|nan)|0[xo][\da-f]+|[-+]?(?:0\d+|\d*\.\d+|\d+\.|[\d.]+e[-+]?\d+))$/i

/** Returns `checksums-file: '*.txt'`. */
export const asWorkflowInput: Spelling = ({ input, value }) => {
  if (value === undefined) return input.name
  const needsQuotes = input.placeholder !== undefined && NEEDS_YAML_QUOTES.test(value)
  return `${input.name}: ${needsQuotes ? `'${value.replaceAll("'", "''")}'` : value}`
}

/** Returns `--checksums-file '*.txt'`, `--no-case-match` or, for a mode, `sumgate check`. */
export const asFlag: Spelling = (mention) => {
  const { name, key, variable, placeholder } = mention.input
  const { value } = mention
  if (key === 'mode') return value === undefined ? name : `sumgate ${value}`
  // A secret has no flag.
  if (variable) return asWorkflowInput(mention)
  if (value === undefined) return `--${name}`
  if (!placeholder) return value === 'false' ? `--no-${name}` : `--${name}`
  const { quote } = runnerShell()
  return /^-./.test(value) ? quote(`--${name}=${value}`) : `--${name} ${quote(value)}`
}

/**
 * Matches a program with its arguments, as in `gpg --armor --export 0A1B` or `gh attestation
 * trusted-root`. An argument is a known subcommand, or has a character that no word has.
 */
const COMMAND =
  /^(?:(?:sha\d*|md5|b[23]|ck)sum|gpg|gh|git|openssl|cosign|minisign|rhash|curl|tar|gzip|unzip|(?:Add|Set|Get|Out|Format|Export)-[A-Z]\w+)(?: (?:attestation|config|lfs|pull|[\w=]*[-\d./][\w=./-]*(?<!\.)))*(?=$|[.,:;]| )/
/** Matches `dist/app`, `app.zip`, `.asc`, `*_sums`, `--fail`, `SHA256SUMS` and `https_proxy`. */
const CODE_WORD = /\w\/|\/\w|\.[a-z]|[*_]|^--?[a-z]|^[A-Z\d]+SUMS?$/
const WORD = /^\S*?(?=[.,:;?)]*(?: |$))/
const QUOTATION = /^(?:"[^"]*"|“[^”]*”)/
const MAX_MISLEADING_NAMES = 200

/** A span, and where it starts in the original text. */
type Located = Span & { at: number }

export class Translator {
  /** The user's names that read like an input, such as `notes/set ext: .md5`. */
  private misleadingNames?: string[]
  /** The phrases of texts that quote no name. Most rows of a large run share a few texts. */
  private readonly known = new Map<string, Located[]>()

  /** `allNames` returns the user's names that the texts may quote. It is called once, if at all. */
  constructor(
    private readonly spell: Spelling,
    private readonly allNames: () => readonly string[]
  ) {}

  static forReport(report: Report, spell: Spelling): Translator {
    const { files, checksumFiles = [] } = report
    return new Translator(spell, () => [...checksumFiles, ...files].map(({ path }) => path))
  }

  /** Returns the text with its inputs spelled anew. `names` are the files that it is about. */
  text(text: string, ...names: (string | undefined)[]): string {
    return hasInputWord(text) ? plainText(this.phrase(text, ...names)) : text
  }

  /** Like `text`, for a message, which may end in a quotation: `Not a Key=Value line: use git`. */
  messageText(text: string, ...names: (string | undefined)[]): string {
    return hasInputWord(text) ? plainText(this.message(text, ...names)) : text
  }

  /** Like `phrase`, for a message. What follows a colon stays as it is, unless it is a value. */
  message(text: string, ...names: (string | undefined)[]): Phrase {
    const phrase = this.phrase(text, ...names)
    const colon = phrase.find((span) => !span.isCode && span.text.includes(': '))
    if (!colon) return phrase
    const start = colon.text.slice(0, colon.text.indexOf(': ') + 2)
    const tail = text.slice(colon.at + start.length)
    return [...phrase.slice(0, phrase.indexOf(colon)), { text: start + tail }]
  }

  /** Like `text`, with inputs, names and commands marked as code. */
  phrase(text: string, ...names: (string | undefined)[]): readonly Located[] {
    const quoted = [...names, ...(hasInputWord(text) ? this.misleading() : [])]
      .flatMap((name) => (name ? [name, baseOf(name)] : []))
      .filter((name) => name !== '' && text.includes(name))
      .sort((one, other) => other.length - one.length)
    if (quoted.length > 0) return this.parse(text, quoted)
    const phrase = this.known.get(text) ?? this.parse(text, [])
    this.known.set(text, phrase)
    return phrase
  }

  /** `quoted` are the user's names in the text, the longest first. */
  private parse(text: string, quoted: readonly string[]): Located[] {
    const nameLength = (rest: string): number =>
      quoted.find((name) => rest.startsWith(name) && WORD.exec(rest.slice(name.length))?.[0] === '')
        ?.length ?? 0

    const spans: Located[] = []
    let mentionEnd: number | undefined
    for (let at = 0; at < text.length;) {
      const rest = text.slice(at)
      const name = rest.slice(0, nameLength(rest))
      const mention = mentionAt(rest, {
        before: text.slice(Math.max(0, at - 20), at),
        sinceMention: mentionEnd === undefined ? undefined : text.slice(mentionEnd, at),
        nameLength
      })
      if (mention && mention.length > name.length) {
        spans.push({ text: this.spell(mention), isCode: true, at })
        mentionEnd = at += mention.length
        continue
      }
      // A file called `a` or `list` cannot be told from the word.
      const span = name ? { text: name, isCode: !/^[a-z]+$/i.test(name) } : nextSpan(rest)
      const last = spans.at(-1)
      if (last && !last.isCode && !span.isCode) last.text += span.text
      else spans.push({ ...span, at })
      at += span.text.length
    }
    return spans
  }

  private misleading(): string[] {
    return (this.misleadingNames ??= this.allNames()
      .filter(hasInputWord)
      .slice(0, MAX_MISLEADING_NAMES))
  }
}

/** Returns the quotation, command, word or single character that the text starts with. */
function nextSpan(text: string): Span {
  const quotation = QUOTATION.exec(text)?.[0]
  if (quotation) return { text: quotation }
  const word = text.startsWith('(') ? '' : WORD.exec(text)?.[0]
  if (!word) return { text: text.charAt(0) }
  const command = COMMAND.exec(text)?.[0] ?? ''
  if (command.length >= word.length) return { text: command, isCode: true }
  return { text: word, isCode: CODE_WORD.test(word) }
}
