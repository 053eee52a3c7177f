/**
 * Renders the job summary. From the top: the verdict, what was done, what went wrong, the table,
 * the digests, and facts about the run.
 */
import { count, number } from '../../core/message-parts.js'
import type { FileRow, Report } from '../../core/report.js'
import { failureCauses, problemCauses } from '../causes.js'
import { forHtml } from '../escape.js'
import { describeRun } from '../facts.js'
import { describeWork } from '../overview.js'
import { describeCounts, firstRows, verdict } from '../sentences.js'
import { signedLine } from '../signed.js'
import { asWorkflowInput, Translator } from '../translate.js'
import { renderContents, renderWritten } from './contents.js'
import { Explanations } from './explanations.js'
import { fold, html, ICONS, Space } from './html.js'
import { renderTable } from './table.js'

/**
 * GitHub drops a summary that exceeds 1 MiB. The margin allows for masking, which can add bytes,
 * and for the headings of tables and sections.
 */
const MAX_BYTES = 900_000
const MAX_PROBLEMS = 50
const MAX_ROWS = { failed: 1000, skipped: 200, passed: 500 }
/** Passed or skipped rows get a folded table of their own when there are more than this. */
const MAX_OPEN_ROWS = 20

function renderOverview(report: Report): string {
  const work = describeWork(report)
  const signed = signedLine(report)
  const lines = [
    work && html(work),
    signed && `${signed.isSigned ? '🔏' : ICONS.failed} <b>${html(signed.phrase)}</b>`
  ].filter(Boolean)
  return lines.length > 0 ? `<p>${lines.join('<br>')}</p>` : ''
}

function renderTables(
  { counts, files }: Report,
  rows: Record<FileRow['status'], FileRow[]>,
  space: Space
): string[] {
  const statuses = ['failed', 'skipped', 'passed'] as const
  const open = statuses.filter((status) => status === 'failed' || counts[status] <= MAX_OPEN_ROWS)
  const first = renderTable(
    open.flatMap((status) => rows[status]),
    space
  )
  let shown = first.shown
  const folded = statuses.map((status) => {
    if (open.includes(status)) return ''
    const { table, shown: own } = renderTable(rows[status], space)
    shown += own
    return fold(`${ICONS[status]} ${count(counts[status], 'file')} ${status}`, table ? [table] : [])
  })
  const omitted = files.length - shown
  const note = `<p>${number(shown)} rows are shown and ${number(omitted)} left out. The JSON report has them all.</p>`
  return [first.table, ...folded, omitted > 0 ? note : '']
}

export function renderSummary(report: Report, repeatCommand?: string): string {
  // What is always shown takes its space first. The rest takes it in the order of importance.
  const space = new Space(MAX_BYTES)
  const overview = space.use(renderOverview(report))
  const facts = describeRun(report).map((fact) => `<li>${html(fact)}</li>`)
  const about = space.use(['<ul>', ...facts, '</ul>'].join('\n'))
  // Unlike <pre>, <code> wraps a long command, which is still copied as one line.
  const repeat = space.use(
    repeatCommand
      ? `<p>To repeat this on your machine:<br><code>${forHtml(repeatCommand)}</code></p>`
      : ''
  )

  const explain = new Explanations(Translator.forReport(report, asWorkflowInput), space)
  const problems = (severity: 'error' | 'warning'): string[] =>
    problemCauses(report, severity, MAX_PROBLEMS).flatMap((one) => explain.problems(one, severity))
  const causes = failureCauses(report, MAX_ROWS.failed)
  const errors = problems('error')
  const warnings = problems('warning')
  // Rare causes take their space first, so that a common one cannot use it all up.
  const failures = new Map(
    causes
      .toSorted((one, other) => one.total - other.total)
      .map((cause) => [cause, explain.failures(cause)])
  )
  const findings = [...errors, ...causes.flatMap((cause) => failures.get(cause) ?? []), ...warnings]
  const rows = {
    failed: causes.flatMap(({ items }) => items),
    skipped: firstRows(report, 'skipped', MAX_ROWS.skipped),
    passed: firstRows(report, 'passed', MAX_ROWS.passed)
  }
  const notes = explain.notes(report)
  const blocks = [
    `## ${report.ok ? ICONS.passed : ICONS.failed} ${verdict(report)}`,
    `**${describeCounts(report)}**`,
    overview,
    findings.join('\n'),
    ...renderTables(report, rows, space),
    notes.join('\n'),
    renderContents(report, rows.passed, space),
    renderWritten(report, space),
    about,
    repeat
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}
