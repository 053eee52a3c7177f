/** The report replaces whatever has its name, so that must be none of the run's other files. */
import { resolve } from 'node:path'
import { companionOwner } from '../select/leave-out.js'
import { baseOf, pathFrom } from '../files/paths.js'
import { writeReport } from '../render/json.js'
import type { Context } from '../modes/run.js'
import { Failure, UsageError } from '../core/errors.js'

export const REPORT_NOT_WRITTEN = 'Cannot write the report'

export function checkReportFile({ settings, root }: Context): void {
  const { reportFile, checksumsFile = [], files = [], publicKey = [], signature } = settings
  if (reportFile === undefined) return
  const path = pathFrom(root, '.', reportFile)
  const inputs = [...checksumsFile, ...files, ...publicKey, signature, settings.privateKey]
  if (inputs.some((name) => name !== undefined && pathFrom(root, '.', name.trim()) === path)) {
    throw new UsageError(`report-file would overwrite ${reportFile}, which this run also uses.`)
  }
}

/** Covers what only the run itself reveals: listed files, sidecars, and the files of a store. */
function isUsedByRun({ report, root, settings, disk }: Context, path: string): boolean {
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

export async function writeReportFile(context: Context, reportFile: string): Promise<void> {
  const path = pathFrom(context.root, '.', reportFile)
  if (isUsedByRun(context, path)) {
    const message = `${REPORT_NOT_WRITTEN} ${path}: this run also uses that file.`
    throw new Failure({ code: 'unwritable', message })
  }
  await writeReport(context.writer, context.disk.absolute(path), context.report)
}
