import type { Report } from '../core/report.js'

export const ROWS_PER_PART = 512

/** Yields the report as JSON in pieces, so that a million rows never have to be one string. */
export function* reportJson(report: Report): Generator<string> {
  const { files, ...head } = report
  yield `${JSON.stringify(head, null, 2).slice(0, -2)},\n  "files": [`
  for (let start = 0; start < files.length; start += ROWS_PER_PART) {
    const rows = JSON.stringify(files.slice(start, start + ROWS_PER_PART)).slice(1, -1)
    yield `${start > 0 ? ',' : ''}\n${rows}`
  }
  yield '\n  ]\n}\n'
}
