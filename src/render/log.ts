/**
 * Renders the report for a log or a terminal. Failures and the verdict come last, to stay in view.
 */
import { bytes, number } from '../core/message-parts.js'
import type { Check, FileRow, Problem, Report, Status } from '../core/report.js'
import { forLog } from './escape.js'
import {
  checkTitle,
  explainingChecks,
  describeRun,
  fileAndLine,
  firstRows,
  mainDigest,
  describeCounts,
  verdict
} from './sentences.js'
import { signedLine } from './signed.js'

export type Style = 'good' | 'bad' | 'warning' | 'dim' | 'bold'

export interface TextOptions {
  paint?: (style: Style, text: string) => string
  /** The terminal's width. The digests of passed files are shortened to fit. */
  width?: number
  maxFailures?: number
  /** Leave out everything but problems, failures and the verdict. */
  brief?: boolean
}

const MAX_OTHER_ROWS = 100
const MAX_NAME_WIDTH = 60
const INDENT = ' '.repeat(8)
const LABELS: Record<Status, [string, Style]> = {
  passed: ['ok     ', 'good'],
  skipped: ['skipped', 'warning'],
  failed: ['FAILED ', 'bad']
}

// No line may open with users' text, or a runner could take it for a command.
/** Collects the lines. None may start with users' text, or a runner could take it for a command. */
class TextReport {
  readonly lines: string[] = []
  private readonly paint: NonNullable<TextOptions['paint']>

  constructor(private readonly options: TextOptions) {
    this.paint = options.paint ?? ((_style, text) => text)
  }

  rows(rows: FileRow[], nameWidth: number): void {
    for (const row of rows) {
      const [label, style] = LABELS[row.status]
      const size = row.size === undefined ? '' : bytes(row.size)
      const name = forLog(row.path).padEnd(nameWidth)
      let digest = row.status === 'passed' ? (mainDigest(row) ?? '') : ''
      // The size takes 10 columns, with two spaces on each side.
      const room = (this.options.width ?? Infinity) - INDENT.length - name.length - 14
      if (digest.length > room) digest = room > 8 ? `${digest.slice(0, room - 1)}…` : ''
      const rest = `${name}  ${size.padStart(10)}  ${digest && this.paint('dim', digest)}`
      this.lines.push(`${this.paint(style, label)} ${rest}`.trimEnd())
      for (const check of explainingChecks(row)) this.check(check)
      if (row.target && row.status === 'passed') this.detail('store', row.target)
      for (const note of row.notes ?? []) this.detail('note', note)
    }
  }

  problem(problem: Problem): void {
    const label =
      problem.severity === 'error' ? this.paint('bad', 'ERROR  ') : this.paint('warning', 'warning')
    const where = fileAndLine(problem)
    this.lines.push(`${label} ${forLog(where ? `${where}: ${problem.message}` : problem.message)}`)
    this.detail('hint', problem.hint)
  }

  more(omitted: number, what: string): void {
    if (omitted > 0) {
      this.lines.push(this.paint('dim', `${INDENT}… and ${number(omitted)} more ${what}`))
    }
  }

  footer(report: Report): void {
    if (this.lines.length > 0) this.lines.push('')
    for (const fact of this.options.brief ? [] : describeRun(report)) {
      this.lines.push(this.paint('dim', `- ${forLog(fact)}`))
    }
    const headline = this.paint('bold', this.paint(report.ok ? 'good' : 'bad', verdict(report)))
    this.lines.push(`${headline}: ${describeCounts(report)}`)
    const signed = signedLine(report)
    if (!signed || (this.options.brief && !signed.isSigned)) return
    this.lines.push(this.paint(signed.isSigned ? 'good' : 'dim', forLog(signed.text)))
  }

  private check(check: Check): void {
    this.lines.push(`${INDENT}${checkTitle(check.name)}: ${forLog(check.message ?? '')}`)
    this.detail('expected', check.expected)
    this.detail('found', check.actual)
    if (check.status === 'failed') this.detail('from', fileAndLine(check))
    this.detail('hint', check.hint)
  }

  private detail(label: string, value: string | undefined): void {
    if (value !== undefined) {
      this.lines.push(`${INDENT}${this.paint('dim', label.padEnd(8))} ${forLog(value)}`)
    }
  }
}

export function renderText(report: Report, options: TextOptions = {}): string {
  const { maxFailures = Infinity, brief = false } = options
  const text = new TextReport(options)
  const statuses: Status[] = brief ? ['failed'] : ['passed', 'skipped', 'failed']
  const groups = statuses.map((status) => ({
    status,
    rows: firstRows(report, status, status === 'failed' ? maxFailures : MAX_OTHER_ROWS)
  }))
  const nameWidth = groups
    .flatMap(({ rows }) => rows)
    .reduce(
      (widest, { path }) => Math.max(widest, Math.min(forLog(path).length, MAX_NAME_WIDTH)),
      0
    )
  for (const { status, rows } of groups) {
    text.rows(rows, nameWidth)
    text.more(report.counts[status] - rows.length, status)
  }
  for (const severity of ['warning', 'error'] as const) {
    const problems = report.problems.filter((problem) => problem.severity === severity)
    const shown = problems.slice(0, severity === 'error' ? maxFailures : MAX_OTHER_ROWS)
    for (const problem of shown) text.problem(problem)
    text.more(problems.length - shown.length, `${severity}s`)
  }
  text.footer(report)
  return `${text.lines.join('\n')}\n`
}
