/**
 * Renders the report for a log or a terminal. Failures and the verdict come last, to stay in view.
 */
import { bytes, number } from '../core/message-parts.js'
import type { Check, FileRow, Problem, Report, Status } from '../core/report.js'
import { failureCauses, isMany, problemCauses, sumUp, type Cause } from './causes.js'
import { forLog } from './escape.js'
import { describeRun } from './facts.js'
import { describeWork } from './overview.js'
import { plainText } from './phrase.js'
import {
  describeCounts,
  distinctChecks,
  fileAndLine,
  firstRows,
  mainDigest,
  storedAs,
  verdict
} from './sentences.js'
import { signedLine } from './signed.js'
import { Translator, type Spelling } from './translate.js'

export type Style = 'good' | 'bad' | 'warning' | 'dim' | 'bold'

export interface TextOptions {
  paint?: (style: Style, text: string) => string
  /** The terminal's width. The digests of passed files are shortened to fit. */
  width?: number
  spelling: Spelling
  /** Show only failures, problems, the signer and the verdict. */
  brief?: boolean
  /** The limit for failed rows, and for errors. By default all are shown. */
  maxFailures?: number
}

/** The limit for passed rows, for skipped rows and for warnings. */
const MAX_SHOWN = 100
const MAX_NAME_WIDTH = 60
const INDENT = ' '.repeat(8)
const LABELS: Record<Status, [string, Style]> = {
  passed: ['ok     ', 'good'],
  skipped: ['skipped', 'warning'],
  failed: ['FAILED ', 'bad']
}

/** Collects the lines. None may start with users' text, or a runner could take it for a command. */
class TextReport {
  readonly lines: string[] = []
  private readonly paint: NonNullable<TextOptions['paint']>
  private readonly translator: Translator

  constructor(
    private readonly report: Report,
    private readonly options: TextOptions,
    private readonly nameWidth: number
  ) {
    this.paint = options.paint ?? ((_style, text) => text)
    this.translator = Translator.forReport(report, options.spelling)
  }

  /** Adds a row. `sharedHint` is left out, because it follows the last row that has it. */
  row(row: FileRow, sharedHint?: string): void {
    const [label, style] = LABELS[row.status]
    const size = row.size === undefined ? '' : bytes(row.size)
    const name = forLog(row.path).padEnd(this.nameWidth)
    let digest = row.status === 'passed' ? (mainDigest(row) ?? '') : ''
    // The size takes 10 columns, with two spaces on each side.
    const room = (this.options.width ?? Infinity) - INDENT.length - name.length - 14
    // The digest of a download in the mode check is its result, so it is never shortened.
    const isResult = this.report.mode === 'check' && this.report.url !== undefined
    if (digest.length > room && !isResult) digest = room > 8 ? `${digest.slice(0, room - 1)}…` : ''
    const rest = `${name}  ${size.padStart(10)}  ${digest && this.paint('dim', digest)}`
    this.lines.push(`${this.paint(style, label)} ${rest}`.trimEnd())
    for (const check of distinctChecks(row)) this.check(check, row.path, sharedHint)
    this.detail('store', storedAs(row))
    for (const note of row.notes ?? []) this.detail('note', note)
  }

  failures(cause: Cause<FileRow>): void {
    for (const row of cause.items) this.row(row, cause.hint)
    this.more(cause.total - cause.items.length, 'failed', 'The JSON report has them all.')
    if (!isMany(cause)) return
    this.lines.push(this.paint('bad', sumUp(cause, 'failure')))
    this.hint(cause.hint)
  }

  problems(cause: Cause<Problem>, severity: Problem['severity']): void {
    const label =
      severity === 'error' ? this.paint('bad', 'ERROR  ') : this.paint('warning', 'warning')
    for (const problem of cause.items) {
      const where = fileAndLine(problem)
      const message = this.translator.messageText(problem.message, problem.file)
      this.lines.push(`${label} ${forLog(where ? `${where}: ${message}` : message)}`)
      if (cause.hint === undefined) this.hint(problem.hint, problem.file)
    }
    this.more(cause.total - cause.items.length, `${severity}s with the code “${cause.code}”`)
    this.hint(cause.hint)
  }

  more(omitted: number, what: string, advice?: string): void {
    if (omitted === 0) return
    const line = `${INDENT}… and ${number(omitted)} more ${what}${advice ? `. ${advice}` : ''}`
    this.lines.push(this.paint('dim', line))
  }

  footer(): void {
    const { report, lines, paint } = this
    const { brief } = this.options
    if (lines.length > 0) lines.push('')
    for (const fact of brief ? [] : describeRun(report)) {
      lines.push(paint('dim', `- ${forLog(plainText(fact))}`))
    }
    // That a download was not verified must be said even in brief.
    const work = (!brief || (report.mode === 'check' && report.url)) && describeWork(report)
    if (work) lines.push(forLog(plainText(work)))
    const signed = signedLine(report)
    if (signed) {
      lines.push(paint(signed.isSigned ? 'good' : 'bad', forLog(plainText(signed.phrase))))
    }
    const headline = paint('bold', paint(report.ok ? 'good' : 'bad', verdict(report)))
    lines.push(`${headline}: ${describeCounts(report)}`)
  }

  private check(check: Check, path: string, sharedHint?: string): void {
    const isFailed = check.status === 'failed'
    const message = this.translator.messageText(check.message ?? '', path, check.file)
    this.detail(isFailed ? 'problem' : 'note', message)
    this.detail('expected', check.expected)
    this.detail('found', check.actual)
    if (isFailed) this.detail('from', fileAndLine(check))
    if (check.hint !== sharedHint) this.hint(check.hint, path, check.file)
  }

  private hint(hint: string | undefined, ...names: (string | undefined)[]): void {
    this.detail('hint', hint && this.translator.text(hint, ...names))
  }

  private detail(label: string, value: string | undefined): void {
    if (value !== undefined) {
      this.lines.push(`${INDENT}${this.paint('dim', label.padEnd(8))} ${forLog(value)}`)
    }
  }
}

export function renderText(report: Report, options: TextOptions): string {
  const { maxFailures = Infinity } = options
  const statuses: Status[] = options.brief ? [] : ['passed', 'skipped']
  const others = statuses.map((status) => ({ status, items: firstRows(report, status, MAX_SHOWN) }))
  const failures = failureCauses(report, maxFailures)
  const nameWidth = [...others, ...failures]
    .flatMap(({ items }) => items)
    .reduce(
      (widest, { path }) => Math.max(widest, Math.min(forLog(path).length, MAX_NAME_WIDTH)),
      0
    )
  const text = new TextReport(report, options, nameWidth)
  for (const { status, items } of others) {
    for (const row of items) text.row(row)
    text.more(report.counts[status] - items.length, status)
  }
  for (const cause of failures) text.failures(cause)
  for (const cause of problemCauses(report, 'warning', MAX_SHOWN)) text.problems(cause, 'warning')
  for (const cause of problemCauses(report, 'error', maxFailures)) text.problems(cause, 'error')
  text.footer()
  return `${text.lines.join('\n')}\n`
}
