/** Runs the built library in this process, and holds every report to the schema. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Ajv } from 'ajv'
import * as library from '../../dist/library.js'
import { PROJECT } from './files.js'

const schema = JSON.parse(readFileSync(join(PROJECT, 'dist/report.schema.json'), 'utf8'))
export const fitsSchema = new Ajv().compile(schema)

export function checked(report) {
  if (!fitsSchema(report)) {
    throw new Error(`Report breaks its schema: ${JSON.stringify(fitsSchema.errors)}`)
  }
  return report
}

export const run = async (workingDirectory, options) =>
  checked(await library.run({ workingDirectory, ...options }))

/** A report in brief: each path with `passed`, or its status and codes, and the problems' codes. */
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
