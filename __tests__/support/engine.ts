/** Runs the library from src/ in this process, and checks every report against the schema. */
import { reportSchema } from '../../scripts/report-schema.js'
import { ALGORITHMS } from '../../src/core/algorithms.js'
import { CODES } from '../../src/core/codes.js'
import * as library from '../../src/library/index.js'
import { INPUT_LIST } from '../../src/options/inputs.js'
import { validatorFor } from './report-validator.js'

export const SCHEMA = reportSchema({ ALGORITHMS, CODES, INPUT_LIST })
export const fitsSchema = validatorFor(SCHEMA)

export function checked(report) {
  if (!fitsSchema(report)) {
    throw new Error(`Report breaks its schema: ${JSON.stringify(fitsSchema.errors)}`)
  }
  return report
}

export const run = async (workingDirectory, options) =>
  checked(await library.run({ workingDirectory, ...options }))

/** Returns a report in brief: each path with `passed`, or its status and codes, and the problems' codes. */
export function brief({ ok, files, problems }) {
  const describe = ({ status, checks }) => {
    const codes = checks
      .filter((check) => check.status === status && check.code)
      .map(({ code }) => code)
    return status === 'failed' ? codes.join() : [status, ...codes].join(' ')
  }
  return {
    ok,
    files: Object.fromEntries(files.map((row) => [row.path, describe(row)])),
    problems: problems.map(({ severity, code }) =>
      severity === 'warning' ? `warning ${code}` : code
    )
  }
}

export const outcome = async (dir, options) => brief(await run(dir, options))
export const green = (files, problems = []) => ({ ok: true, files, problems })
export const red = (files, problems = []) => ({ ok: false, files, problems })
export const allPassed = (...paths) => Object.fromEntries(paths.map((path) => [path, 'passed']))

export const failureOf = (report, path) =>
  report.files
    .find((row) => (path === undefined ? row.status === 'failed' : row.path === path))
    ?.checks.find(({ status }) => status === 'failed')
