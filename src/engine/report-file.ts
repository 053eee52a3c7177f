/** The report replaces whatever has its name, so that must be none of the run's other files. */
import { resolve } from 'node:path'
import { Failure, UsageError } from '../core/errors.js'
import type { Report } from '../core/report.js'
import { AtomicWriter } from '../files/atomic.js'
import { baseOf, pathFrom } from '../files/paths.js'
import type { Run } from '../modes/run.js'
import { reportJson } from '../render/json.js'
import { companionOwner } from '../select/leave-out.js'

export function checkReportFile({ settings, root }: Run): void {
  const { reportFile, checksumsFile = [], files = [], publicKey = [], signature } = settings
  if (reportFile === undefined) return
  const path = pathFrom(root, '.', reportFile)
  const inputs = [...checksumsFile, ...files, ...publicKey, signature, settings.privateKey]
  if (inputs.some((name) => name !== undefined && pathFrom(root, '.', name.trim()) === path)) {
    throw new UsageError(`report-file would overwrite ${reportFile}, which this run also uses.`)
  }
}

/** Covers what only the run itself reveals: listed files, sidecars, and the files of a store. */
function isUsedByRun({ report, root, settings, disk }: Run, path: string): boolean {
  if (!disk.kindAt(path)) return false
  const { files, written, checksumFiles = [] } = report
  for (let name: string | undefined = path; name; name = companionOwner(name, settings.ext)) {
    const [base, absolute] = [baseOf(name), resolve(root, name)]
    const isIt = (other?: string): boolean =>
      other?.endsWith(base) === true && resolve(root, other) === absolute
    if (written.some(isIt) || checksumFiles.some((list) => isIt(list.path))) return true
    if (files.some((row) => isIt(row.path) || isIt(row.target))) return true
  }
  return false
}

export function writeReport(writer: AtomicWriter, path: string, report: Report): Promise<void> {
  return writer.write([{ path, shown: `the report ${path}`, data: reportJson(report) }])
}

/** Resolves to the report's absolute path, if one is asked for. */
export async function writeReportFile(run: Run): Promise<string | undefined> {
  const { reportFile } = run.settings
  if (reportFile === undefined) return undefined
  const path = pathFrom(run.root, '.', reportFile)
  if (isUsedByRun(run, path)) {
    const message = `Cannot write the report ${path}: this run also uses that file.`
    throw new Failure({ code: 'unwritable', message })
  }
  const absolute = run.disk.absolute(path)
  await writeReport(run.writer, absolute, run.report)
  return absolute
}
