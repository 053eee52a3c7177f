/**
 * Renders the job summary. Users' text appears only inside HTML blocks that have no blank line,
 * because GitHub does not read Markdown there.
 */
import { bytes, count, number, shorten } from '../core/message-parts.js'
import type { Check, FileRow, Problem, Report, Status } from '../core/report.js'
import { forHtml } from './escape.js'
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

/**
 * GitHub drops a summary that exceeds 1 MiB. The margin allows for masking, which can add bytes.
 */
const MAX_BYTES = 900_000
const MAX_PROBLEMS = 50
const MAX_ROWS: Record<Status, number> = { failed: 1000, skipped: 200, passed: 500 }
/** Passed or skipped rows are collapsed when there are more than this. */
const MAX_EXPANDED_ROWS = 20
const MAX_TEXT_LENGTH = 1000
const ICONS: Record<Status, string> = { passed: '✅', failed: '❌', skipped: '➖' }

/** A report has these checks only if they did not pass. A file that was read has passed them. */
const IMPLIED_BY_READING = ['listed', 'exists', 'readable', 'sidecar']

function text(value: string): string {
  return forHtml(shorten(value, MAX_TEXT_LENGTH))
}

function code(value: string): string {
  return `<code>${text(value)}</code>`
}

function hintLine(hint: string | undefined): string[] {
  return hint ? [`💡 ${text(hint)}`] : []
}

function problemItem(problem: Problem): string {
  const where = fileAndLine(problem)
  const mark = problem.severity === 'error' ? '❌' : '⚠️'
  const lines = [
    `${mark} ${where ? `${code(where)}: ` : ''}${text(problem.message)}`,
    ...hintLine(problem.hint)
  ]
  return `<p>${lines.join('<br>')}</p>`
}

function explanation(check: Check): string {
  const where = check.status === 'failed' ? fileAndLine(check) : undefined
  const message = text(check.message ?? '')
  const lines = [
    (check.status === 'failed' ? `<b>${message}</b>` : message) + (where ? ` (${text(where)})` : '')
  ]
  // The labels have the same width, so that the two values line up.
  if (check.expected !== undefined) lines.push(`<code>expected ${text(check.expected)}</code>`)
  if (check.actual !== undefined) {
    lines.push(`<code>found${'&nbsp;'.repeat(4)}${text(check.actual)}</code>`)
  }
  return [...lines, ...hintLine(check.hint)].join('<br>')
}

function details(row: FileRow): string {
  const digest = row.status === 'passed' ? mainDigest(row) : undefined
  return [
    ...(digest ? [code(digest)] : []),
    ...(row.target && row.status === 'passed' ? [`→ ${code(row.target)}`] : []),
    ...explainingChecks(row).slice(0, 12).map(explanation),
    ...(row.notes ?? []).map(text)
  ].join('<br>')
}

/** Returns the names of all checks in these rows, in the order in which the rows have them. */
function columnsOf(rows: readonly FileRow[]): string[] {
  const columns: string[] = []
  for (const { checks } of rows) {
    let position = 0
    for (const { name } of checks) {
      if (name === 'run') continue
      if (!columns.includes(name)) {
        columns.splice(checks.length === 1 ? columns.length : position, 0, name)
      }
      position = columns.indexOf(name) + 1
    }
  }
  return columns
}

/** With many checks, the details get a row of their own so that digests keep their width. */
const MAX_COLUMNS_BESIDE_DETAILS = 3

/** Returns the rounded size, or the exact one if the size check failed: rounding could hide why. */
function sizeOf({ size, checks }: FileRow): string {
  if (size === undefined) return ''
  const isAtFault = checks.some(({ name, status }) => name === 'size' && status === 'failed')
  return isAtFault ? count(size, 'byte') : bytes(size)
}

function tableRow(row: FileRow, columns: readonly string[]): string {
  const marks = columns.map((name) => {
    const checks = row.checks.filter((check) => check.name === name)
    const check = checks.find(({ status }) => status === 'failed') ?? checks[0]
    const isImplied = row.size !== undefined && IMPLIED_BY_READING.includes(name)
    const status = check?.status ?? (isImplied ? 'passed' : undefined)
    return `<td align="center">${status ? ICONS[status] : ''}</td>`
  })
  const cells = `<td align="right">${sizeOf(row).replace(' ', '&nbsp;')}</td>${marks.join('')}`
  const name = `${ICONS[row.status]}&nbsp;${code(row.path)}`
  const more = details(row)
  if (columns.length <= MAX_COLUMNS_BESIDE_DETAILS) {
    return `<tr><td>${name}</td>${cells}<td>${more}</td></tr>`
  }
  if (!more) return `<tr><td>${name}</td>${cells}</tr>`
  return `<tr><td rowspan="2">${name}</td>${cells}</tr><tr><td colspan="${columns.length + 1}">${more}</td></tr>`
}

/**
 * Collects the blocks of the summary, and drops the table rows that would exceed its size limit.
 */
class Page {
  private readonly blocks: string[] = []
  private bytesLeft = MAX_BYTES
  rowsShown = 0

  add(block: string): void {
    this.blocks.push(block)
    this.bytesLeft -= Buffer.byteLength(block)
  }

  /** Returns the current position, for a later `insert` of a block whose text is not known yet. */
  position(): number {
    return this.blocks.length
  }

  insert(position: number, block: string): void {
    this.blocks.splice(position, 0, block)
  }

  table(rows: readonly FileRow[], collapsedTitle?: string): void {
    const columns = columnsOf(rows)
    const lines: string[] = []
    let bytesLeft = this.bytesLeft
    for (const row of rows) {
      const line = tableRow(row, columns)
      bytesLeft -= Buffer.byteLength(line) + 1
      if (bytesLeft < 0) break
      lines.push(line)
    }
    if (lines.length === 0) return
    this.rowsShown += lines.length
    const titles = ['File', 'Size', ...columns.map(checkTitle)]
    if (columns.length <= MAX_COLUMNS_BESIDE_DETAILS) titles.push('Details')
    const head = `<tr>${titles.map((title) => `<th>${title}</th>`).join('')}</tr>`
    const table = ['<table>', head, ...lines, '</table>'].join('\n')
    this.add(
      collapsedTitle ? `<details><summary>${collapsedTitle}</summary>\n${table}\n</details>` : table
    )
  }

  toString(): string {
    return `${this.blocks.join('\n\n')}\n`
  }
}

export function renderSummary(report: Report, repeatCommand?: string): string {
  const { counts, problems } = report
  const page = new Page()
  page.add(`## ${report.ok ? ICONS.passed : ICONS.failed} ${verdict(report)}`)
  page.add(`**${describeCounts(report)}**`)
  const signed = signedLine(report)
  if (signed) {
    page.add(`<p>${signed.isSigned ? `🔏 <b>${text(signed.text)}</b>` : text(signed.text)}</p>`)
  }

  const worstFirst = ['error', 'warning'].flatMap((wanted) =>
    problems.filter(({ severity }) => severity === wanted)
  )
  const items = worstFirst.slice(0, MAX_PROBLEMS).map(problemItem)
  if (problems.length > MAX_PROBLEMS) {
    items.push(
      `<p>${count(problems.length - MAX_PROBLEMS, 'more problem is', 'more problems are')} in the JSON report.</p>`
    )
  }
  if (items.length > 0) page.add(items.join('\n'))

  const rowsOf = (status: Status): FileRow[] => firstRows(report, status, MAX_ROWS[status])
  const others = ['skipped', 'passed'] as const
  const expanded = others.filter((status) => counts[status] <= MAX_EXPANDED_ROWS)
  const omittedAt = page.position()
  page.table([...rowsOf('failed'), ...expanded.flatMap(rowsOf)])
  for (const status of others.filter((other) => !expanded.includes(other))) {
    page.table(rowsOf(status), `${ICONS[status]} ${count(counts[status], 'file')} ${status}`)
  }
  const omitted = report.files.length - page.rowsShown
  if (omitted > 0) {
    page.insert(
      omittedAt,
      `${number(page.rowsShown)} rows are shown and ${number(omitted)} left out. The JSON report has them all.`
    )
  }

  page.add(
    `<ul>\n${describeRun(report)
      .map((fact) => `<li>${text(fact)}</li>`)
      .join('\n')}\n</ul>`
  )
  if (repeatCommand) {
    page.add(`<p>To repeat this on your machine:</p>\n<pre>${forHtml(repeatCommand)}</pre>`)
  }
  return page.toString()
}
