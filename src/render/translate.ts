/**
 * Turns a report's messages and hints, which are plain text, into what a front end shows. An input
 * is spelled as the user must type it, and names and commands are marked as code.
 */
import type { Report } from '../core/report.js'
import { baseOf } from '../files/paths.js'
import { inputNamed, mayMentionInput, mentionAt, type Mention } from './input-mentions.js'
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

/** Returns whether a part of this name reads like an input, as in `notes/set ext: .md5`. */
function isMisleading(path: string): boolean {
  return path.includes(': ') || baseOf(path).split(' ').some(inputNamed)
}

export class Translator {
  private misleadingNames?: string[]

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
    return mayMentionInput(text) ? plainText(this.phrase(text, ...names)) : text
  }

  /** Like `text`, with inputs, names and commands marked as code. */
  phrase(text: string, ...names: (string | undefined)[]): Phrase {
    const quoted = [...names, ...(mayMentionInput(text) ? this.misleading() : [])]
      .flatMap((name) => (name ? [name, baseOf(name)] : []))
      .filter((name) => name !== '' && text.includes(name))
      .sort((one, other) => other.length - one.length)
    const nameLength = (rest: string): number =>
      quoted.find((name) => rest.startsWith(name) && WORD.exec(rest.slice(name.length))?.[0] === '')
        ?.length ?? 0

    const spans: Span[] = []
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
        spans.push({ text: this.spell(mention), isCode: true })
        mentionEnd = at += mention.length
        continue
      }
      // A file called `a` or `list` cannot be told from the word.
      const span = name ? { text: name, isCode: !/^[a-z]+$/i.test(name) } : nextSpan(rest)
      const last = spans.at(-1)
      if (last && !last.isCode && !span.isCode) last.text += span.text
      else spans.push(span)
      at += span.text.length
    }
    return spans
  }

  private misleading(): string[] {
    return (this.misleadingNames ??= this.allNames()
      .filter(isMisleading)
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
