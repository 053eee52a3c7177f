/** The paragraphs that explain failures, problems and skipped files. They have the page's width. */
import { count, number, shorten } from '../../core/message-parts.js'
import type { Check, FileRow, Finding, Problem, Report } from '../../core/report.js'
import { isMany, mainFailure, sumUp, type Cause } from '../causes.js'
import { MAX_NAMES, someNames } from '../phrase.js'
import { distinctChecks } from '../sentences.js'
import type { Translator } from '../translate.js'
import { codeHtml, fold, html, ICONS, MAX_TEXT_LENGTH, textHtml, type Space } from './html.js'

const WARNING_ICON = '⚠️'
const MAX_CHECKS = 12
/** Of many findings of one kind, this many are in view, and the rest are folded. */
const MAX_EXAMPLES = 2
const MAX_NOTES = 50

/** What the heading of many findings has said already. */
type Said = Pick<Cause<unknown>, 'message' | 'hint'>

function placeHtml({ file, line }: Partial<Finding>): string {
  return file === undefined ? '' : codeHtml(file) + (line === undefined ? '' : `, line ${line}`)
}

type Line = string | false | undefined

/** One failure or problem: its first line, and the blocks below that. */
interface Entry {
  head: string
  details: string[]
}

/** Returns a paragraph of the lines that are present, or '' if none is. */
function paragraph(lines: readonly Line[]): string {
  const present = lines.filter(Boolean)
  return present.length > 0 ? `<p>${present.join('<br>')}</p>` : ''
}

function indented(blocks: readonly string[]): string {
  const present = blocks.filter(Boolean)
  return present.length > 0 ? ['<blockquote>', ...present, '</blockquote>'].join('\n') : ''
}

/** Returns the expected and the actual value. The labels have one width, so the values line up. */
function comparison({ name, expected, actual }: Check): Line[] {
  // The message has both sizes.
  if (name === 'size') return []
  return [
    expected !== undefined && `<code>expected&nbsp;${textHtml(expected)}</code>`,
    actual !== undefined && `<code>found${'&nbsp;'.repeat(4)}${textHtml(actual)}</code>`
  ]
}

export class Explanations {
  constructor(
    private readonly translator: Translator,
    private readonly space: Space
  ) {}

  /** Returns the blocks for the rows of one cause. All but a row's main failure are folded. */
  failures(cause: Cause<FileRow>): string[] {
    return this.ofCause(cause, 'failure', (row, said) => {
      const { path } = row
      const main = mainFailure(row) as Check
      const others = distinctChecks(row)
        .filter(({ message, file }) => message !== main.message || file !== main.file)
        .slice(0, MAX_CHECKS)
      const statement = (check: Check): string =>
        `<b>${this.message(check.message ?? '', path, check.file)}</b>`
      const lines = (check: Check): Line[] => [
        check.hint !== said.hint && this.hint(check.hint, path, check.file),
        ...comparison(check),
        check.file !== undefined && `From ${placeHtml(check)}`
      ]
      const rest = others.map((check) => paragraph([statement(check), ...lines(check)]))
      const head = codeHtml(path) + (main.message === said.message ? '' : `: ${statement(main)}`)
      const more = fold(`${count(rest.length, 'more check')} failed`, rest)
      // A place with nothing else to say is not worth a block of its own.
      const isOnlyPlace = main.file !== undefined && lines(main).filter(Boolean).length === 1
      return isOnlyPlace
        ? { head: `${head} (${placeHtml(main)})`, details: [more] }
        : { head, details: [paragraph(lines(main)), more] }
    })
  }

  problems(cause: Cause<Problem>, severity: Problem['severity']): string[] {
    return this.ofCause(cause, severity, (problem, said) => {
      const { message, hint, file } = problem
      const place = placeHtml(problem)
      const text = (message !== said.message || !place) && this.message(message, file)
      return {
        head: [place, text].filter(Boolean).join(': '),
        details: [paragraph([hint !== said.hint && this.hint(hint, file)])]
      }
    })
  }

  /**
   * Returns the notes of the rows, and why checks were skipped. Each text is given once, with the
   * files that have it. What a warning says about a file is not repeated.
   */
  notes({ files, problems }: Report): string[] {
    const warned = new Set(problems.map(({ code, file }) => `${code} ${file}`))
    const notes = new Map<string, { icon: string; paths: string[]; total: number }>()
    const add = (text: string, { path, status }: FileRow): void => {
      let note = notes.get(text)
      if (!note && notes.size < MAX_NOTES) {
        note = { icon: status === 'skipped' ? ICONS.skipped : 'ℹ️', paths: [], total: 0 }
        notes.set(text, note)
      }
      if (note && note.total++ < MAX_NAMES) note.paths.push(path)
    }
    for (const row of files) {
      if (row.notes) for (const note of row.notes) add(note, row)
      if (row.status === 'failed') continue
      for (const { status, code, message, hint } of row.checks) {
        if (status !== 'skipped' || !message) continue
        if (hint) add(`${message} ${hint}`, row)
        else if (!warned.has(`${code} ${row.path}`)) add(message, row)
      }
    }
    const blocks = this.space.fit([...notes], ([text, { icon, paths, total }]) =>
      paragraph([`${icon} ${html(someNames(paths, total))}: ${this.message(text, ...paths)}`])
    )
    const more = notes.size === MAX_NOTES && '<p>Any further notes are in the JSON report.</p>'
    return more ? [...blocks, more] : blocks
  }

  private ofCause<Item>(
    cause: Cause<Item>,
    what: 'failure' | Problem['severity'],
    entryOf: (item: Item, said: Said) => Entry
  ): string[] {
    const icon = what === 'warning' ? WARNING_ICON : ICONS.failed
    if (!isMany(cause)) {
      return this.space.fit(cause.items, (item) => {
        const { head, details } = entryOf(item, {})
        return `<p>${icon} ${head}</p>${indented(details)}`
      })
    }
    const { message, hint, total } = cause
    const [heading] = this.space.fit([cause], () =>
      paragraph([
        `${icon} <b>${sumUp(cause, what)}</b>${message ? ` ${this.message(message)}` : ''}`,
        this.hint(hint)
      ])
    )
    if (!heading) return []
    const entries = this.space.fit(cause.items, (item) => {
      const { head, details } = entryOf(item, cause)
      // The first paragraph of the details continues the head.
      return `<p>${head}</p>${details.join('')}`.replace('</p><p>', '<br>')
    })
    const omitted = total - entries.length
    const folded = entries.splice(MAX_EXAMPLES)
    if (omitted > 0) {
      folded.push(`<p>${count(omitted, 'more is', 'more are')} in the JSON report.</p>`)
    }
    return [heading, indented([...entries, fold(`${number(total - entries.length)} more`, folded)])]
  }

  private hint(hint: string | undefined, ...names: (string | undefined)[]): string | undefined {
    return hint && `💡 ${html(this.translator.phrase(shorten(hint, MAX_TEXT_LENGTH), ...names))}`
  }

  private message(text: string, ...names: (string | undefined)[]): string {
    return html(this.translator.message(shorten(text, MAX_TEXT_LENGTH), ...names))
  }
}
