/**
 * Writes `report-file`. It may replace an empty file or an earlier report, but never a file that
 * the run uses.
 */
import { Failure, UsageError } from '../core/errors.js'
import type { Report } from '../core/report.js'
import type { AtomicWriter } from '../files/atomic.js'
import { baseOf, listedPath, pathFrom } from '../files/paths.js'
import { wouldReplace } from '../files/same-file.js'
import type { Run } from '../run/run.js'
import { reportJson, ROWS_PER_PART } from '../render/json.js'
import { companionOwner } from '../detect/suffixes.js'

/**
 * Returns a test of whether writing to `path` would replace another path's file. The test asks the
 * disk only if the base names agree, so it is cheap enough for a million rows.
 */
function overwriteTest({ root, disk, localTree }: Run, path: string): (other?: string) => boolean {
  if (!disk.kindAt(path)) return (other) => other === path
  const destination = disk.absolute(localTree.realSpelling(path))
  const base = baseOf(path).toLowerCase()
  return (other) =>
    other?.slice(-base.length).toLowerCase() === base &&
    wouldReplace(destination, disk.absolute(localTree.realSpelling(listedPath(root, '.', other))))
}

/** Throws a usage error, before the run starts, if `report-file` is a file that an input names. */
export function checkReportFile(run: Run): void {
  const { settings, localTree } = run
  const { reportFile, checksumsFile = [], files = [], publicKey = [], signature } = settings
  if (reportFile === undefined) return
  const isReplaced = overwriteTest(run, localTree.pathOf(reportFile))
  const inputs = [
    ...checksumsFile,
    ...files,
    ...publicKey,
    signature,
    settings.privateKey,
    settings.trustedRoot
  ]
  if (inputs.some((name) => name !== undefined && isReplaced(localTree.pathOf(name.trim())))) {
    throw new UsageError(`report-file would overwrite ${reportFile}, which this run also uses.`)
  }
}

/**
 * Whether the finished run used this file, or the file that it is a sidecar or signature of. This
 * finds what the inputs alone do not show: listed files, sidecars, and files in a store.
 */
function isUsedByRun(run: Run, path: string): boolean {
  const { files, written, checksumFiles = [] } = run.report
  for (let name: string | undefined = path; name; name = companionOwner(name, run.settings.ext)) {
    const isSameFile = overwriteTest(run, name)
    if (written.some(isSameFile) || checksumFiles.some((list) => isSameFile(list.path))) return true
    if (files.some((row) => isSameFile(row.path) || isSameFile(row.target))) return true
  }
  return false
}

export function writeReport(writer: AtomicWriter, path: string, report: Report): Promise<void> {
  const parts = reportJson(report)
  // One string is written at once, where each part would wait for Node's thread pool.
  const data = report.files.length <= ROWS_PER_PART ? [...parts].join('') : parts
  return writer.write([{ path, shown: `the report ${path}`, data }])
}

/** Writes the report and returns its absolute path. Returns undefined without `report-file`. */
export async function writeReportFile(run: Run): Promise<string | undefined> {
  const { reportFile } = run.settings
  if (reportFile === undefined) return undefined
  const path = pathFrom(run.root, '.', reportFile)
  if (run.disk.kindAt(path)) {
    const shown = `the report ${path}`
    if (isUsedByRun(run, path)) {
      const message = `Cannot write ${shown}: this run also uses that file.`
      throw new Failure({ code: 'unwritable', message })
    }
    const { checkOverwrite } = await import(
      /* webpackChunkName: "guard" */ '../modes/write/overwrite-guard.js'
    )
    await checkOverwrite(run, { path, shown, form: 'report' })
  }
  const absolute = run.disk.absolute(path)
  await writeReport(run.writer, absolute, run.report)
  return absolute
}
