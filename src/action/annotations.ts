import { existsSync } from 'node:fs'
import { shorten } from '../core/message-parts.js'
import type { Check, FileRow, Finding, Problem, Report } from '../core/report.js'
import { failureCauses, mainFailure } from '../render/causes.js'
import { forLog } from '../render/escape.js'
import { describeCounts, fileAndLine, verdict } from '../render/sentences.js'
import { asWorkflowInput, Translator } from '../render/translate.js'
import { fromWorkspace } from './outputs.js'
import type { Annotation } from './toolkit.js'

/** GitHub shows ten annotations of each level for a step. The tenth error is the verdict. */
const MAX_ERRORS = 9
const MAX_WARNINGS = 10

/**
 * Returns the file and line to attach an annotation to. Only a file on disk can have one, so the
 * result is empty for inline checksums and release assets.
 */
function location(
  report: Report,
  { file, line }: Partial<Finding>
): Pick<Annotation, 'file' | 'line'> {
  if (file === undefined) return {}
  const path = fromWorkspace(report, file)
  return existsSync(path) && forLog(path) === path ? { file: path, line } : {}
}

/** Returns the parts that are present, one a line, shortened and escaped for the log. */
function lines(...parts: (string | undefined)[]): string {
  return parts.flatMap((part) => (part ? forLog(shorten(part, 900)) : [])).join('\n')
}

function problemAnnotation(report: Report, problem: Problem, translator: Translator): Annotation {
  const where = fileAndLine(problem)
  const text = translator.messageText(problem.message, problem.file)
  const hint = problem.hint && translator.text(problem.hint, problem.file)
  const message = lines(where ? `${where}: ${text}` : text, hint)
  return {
    level: problem.severity,
    title: `sumgate: ${problem.code}`,
    message,
    ...location(report, problem)
  }
}

function rowAnnotation(report: Report, row: FileRow, translator: Translator): Annotation {
  const check = mainFailure(row) as Check
  const names = [row.path, check.file]
  const message = lines(
    `${row.path}: ${translator.messageText(check.message ?? '', ...names)}`,
    check.expected && `Expected: ${check.expected}`,
    check.actual && `Found:    ${check.actual}`,
    translator.text(check.hint ?? '', ...names)
  )
  const source = location(report, check)
  const where = source.file ? source : location(report, { file: row.path })
  return {
    level: 'error',
    title: `sumgate: ${check.code}`,
    message,
    ...where
  }
}

/** Returns the first warnings and errors. If there are several errors, the verdict follows them. */
export function buildAnnotations(report: Report): Annotation[] {
  const translator = Translator.forReport(report, asWorkflowInput)
  const problems = (level: Problem['severity'], max: number): Annotation[] =>
    report.problems
      .filter(({ severity }) => severity === level)
      .slice(0, max)
      .map((problem) => problemAnnotation(report, problem, translator))
  const rows = failureCauses(report, MAX_ERRORS).flatMap(({ items }) =>
    items.map((row) => rowAnnotation(report, row, translator))
  )
  const errors = [...problems('error', MAX_ERRORS), ...rows].slice(0, MAX_ERRORS)
  const closing: Annotation = {
    level: 'error',
    message: `${verdict(report)}: ${describeCounts(report)}.`
  }
  return [...problems('warning', MAX_WARNINGS), ...errors, ...(errors.length > 1 ? [closing] : [])]
}
