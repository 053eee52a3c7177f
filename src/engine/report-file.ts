/** The report replaces whatever has its name, so that must be none of the run's other files. */
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { Failure, UsageError } from '../core/errors.js'
import type { FileRow, Report } from '../core/report.js'
import { AtomicWriter } from '../files/atomic.js'
import { isReplaceableReport } from '../files/earlier-report.js'
import { baseOf, holds, listedPath, pathFrom } from '../files/paths.js'
import { wouldReplace } from '../files/same-file.js'
import type { Run } from '../modes/run.js'
import { reportJson } from '../render/json.js'
import { companionOwner } from '../select/leave-out.js'
import { wouldSelect } from '../select/select.js'

/** Asks the disk only about a path that ends in the same name, so that a million rows cost little. */
function replacedBy({ root, disk, localTree }: Run, path: string): (other?: string) => boolean {
  if (!disk.kindAt(path)) return (other) => other === path
  const destination = disk.absolute(localTree.spelt(path))
  const base = baseOf(path).toLowerCase()
  return (other) =>
    other?.slice(-base.length).toLowerCase() === base &&
    wouldReplace(destination, disk.absolute(localTree.spelt(listedPath(root, '.', other))))
}

export function checkReportFile(run: Run): void {
  const { settings, localTree } = run
  const { reportFile, checksumsFile = [], files = [], publicKey = [], signature } = settings
  if (reportFile === undefined) return
  const isReplaced = replacedBy(run, localTree.pathOf(reportFile))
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

/** Covers what only the run itself reveals: listed files, sidecars, and the files of a store. */
function isUsedByRun(run: Run, path: string): boolean {
  const { files, written, checksumFiles = [] } = run.report
  for (let name: string | undefined = path; name; name = companionOwner(name, run.settings.ext)) {
    const isIt = replacedBy(run, name)
    if (written.some(isIt) || checksumFiles.some((list) => isIt(list.path))) return true
    if (files.some((row) => isIt(row.path) || isIt(row.target))) return true
  }
  return false
}

/** A file that has no row under that name: behind a link, in another shard, or after an error. */
async function isAmongFiles(run: Run, path: string): Promise<boolean> {
  const { disk, root, report, settings } = run
  const destination = disk.absolute(path)
  if (run.tree !== run.localTree || disk.kindAt(path) !== 'file') return false
  if (isReplaceableReport(destination)) return false
  // What is in a store is never overwritten, whichever run put it there.
  const store = resolve(root, settings.repoDir)
  if (store !== root && holds(store, destination)) return true
  const { size } = statSync(destination)
  const leadsToIt = (row: FileRow): boolean =>
    row.size === size && wouldReplace(destination, resolve(root, row.path))
  if (report.files.some(leadsToIt)) return true
  // In these modes a folder does not stand for its files.
  if (!settings.files || settings.mode === 'check' || settings.mode === 'link') return false
  return wouldSelect(settings.files, run, path)
}

export function writeReport(writer: AtomicWriter, path: string, report: Report): Promise<void> {
  return writer.write([{ path, shown: `the report ${path}`, data: reportJson(report) }])
}

/** Resolves to the report's absolute path, if one is asked for. */
export async function writeReportFile(run: Run): Promise<string | undefined> {
  const { reportFile } = run.settings
  if (reportFile === undefined) return undefined
  const path = pathFrom(run.root, '.', reportFile)
  if (run.disk.kindAt(path) && (isUsedByRun(run, path) || (await isAmongFiles(run, path)))) {
    const message = `Cannot write the report ${path}: this run also uses that file.`
    throw new Failure({ code: 'unwritable', message })
  }
  const absolute = run.disk.absolute(path)
  await writeReport(run.writer, absolute, run.report)
  return absolute
}
