/** Runs a mode on the members of each archive that the input `archive` selects. */
import { findingOf, UsageError } from '../core/errors.js'
import { count, someOf } from '../core/message-parts.js'
import type { Finding } from '../core/report.js'
import { sortByPath } from '../files/paths.js'
import { nearestRealPath } from '../files/same-file.js'
import { selectFiles } from '../run/first-steps.js'
import { hasFailed, type ModeFunction, type ModeOutcome, type Run } from '../run/run.js'
import { leaveOut, noMatch } from '../select/leave-out.js'
import { openArchiveSource } from '../sources/archive/open.js'
import { whyNotAFile, type Kind } from '../sources/source.js'
import { Tree } from '../sources/tree.js'

const MAX_FAULTS_SHOWN = 20

interface ChosenArchive {
  path: string
  shown: string
  kind: Kind | undefined
}

async function selectArchives(run: Run, lines: readonly string[]): Promise<ChosenArchive[]> {
  const { settings, findings, localTree } = run
  const host = { ...run.host, plainNames: false }
  const selection = await selectFiles({ ...run, host }, lines, { input: 'archive' })
  // So `dist/*` does not take `app.zip.sha256` for an archive.
  leaveOut(selection)
  for (const pattern of selection.unmatched()) findings.error(noMatch(localTree, pattern))
  const archives = sortByPath(
    [...selection.files.values()].map(({ path, kind }) => ({
      path,
      kind,
      shown: selection.displayPath(path)
    }))
  )
  if (archives.length > 1 && settings.mode !== 'check') {
    throw new UsageError(
      `In mode ${settings.mode}, archive takes one archive, but it selects ${someOf(archives.map(({ shown }) => shown))}.`
    )
  }
  const real = (path: string): string => nearestRealPath(run.disk.absolute(path))
  const other = settings.sameAs && real(localTree.pathOf(settings.sameAs))
  if (other && archives.some(({ path }) => real(path) === other)) {
    throw new UsageError(
      `archive and same-as both lead to ${settings.sameAs}, so the build would be compared with itself.`
    )
  }
  return archives
}

/**
 * Returns a function that turns the members' names into `<archive>!/<member>`, in all that the
 * report has gained since this call. Until then the mode works with plain names, as on disk.
 */
function prepareRenaming(run: Run, tree: Tree, shown: string): () => void {
  const { report, host, disk } = run
  const before = {
    files: report.files.length,
    problems: report.problems.length,
    ownFiles: report.ownFiles?.length ?? 0
  }
  const inArchive = (name: string): string => `${shown}!/${name}`
  return () => {
    const local = localInputsOf(run)
    const rows = report.files.slice(before.files)
    const rowNames = new Set(rows.map(({ path }) => path))
    const renameFile = (item: { file?: string }): void => {
      const { file } = item
      if (file === undefined || local.has(file)) return
      if (rowNames.has(file) || tree.source.kindAt(file)) item.file = inArchive(file)
    }
    const digests = host.subjects?.sha256
    for (const row of rows) {
      const sha256 = digests?.get(disk.absolute(row.path))
      row.path = inArchive(row.path)
      if (sha256) digests?.set(disk.absolute(row.path), sha256)
      row.checks = row.checks.map((check) => (check.file ? { ...check } : check))
      row.checks.forEach(renameFile)
    }
    report.problems.slice(before.problems).forEach(renameFile)
    for (const companion of report.companions ?? []) {
      companion.path = inArchive(companion.path)
      companion.of = inArchive(companion.of)
    }
    for (const list of report.checksumFiles ?? []) {
      if (list.origin === 'archive') list.path = inArchive(list.path)
      if (list.signature?.origin === 'archive') renameFile(list.signature)
    }
    for (const skipped of report.inspection?.notTested ?? []) skipped.path = inArchive(skipped.path)
    report.ownFiles &&= report.ownFiles.map((path, at) =>
      at < before.ownFiles ? path : inArchive(path)
    )
  }
}

/** Returns the files outside the archive that findings may name. A member may have such a name. */
function localInputsOf({ report, settings, localTree }: Run): Set<string | undefined> {
  const { checksumFiles = [], written } = report
  // A list that could not be used is not in the report.
  const named = settings.checksumsFile?.map((line) => localTree.findExact(localTree.pathOf(line)))
  const paths = checksumFiles.flatMap(({ path, origin, signature }) => [
    origin === 'archive' ? undefined : path,
    signature?.origin === 'archive' ? undefined : signature?.file
  ])
  return new Set([...paths, ...written, ...(named ?? []).map((found) => found?.path)])
}

function reportFaults({ findings }: Run, faults: Finding[], shown: string): void {
  for (const fault of faults.slice(0, MAX_FAULTS_SHOWN)) {
    findings.error({ ...fault, file: `${shown}!/${fault.file}` })
  }
  const [next] = faults.slice(MAX_FAULTS_SHOWN)
  if (!next) return
  const message = `${count(faults.length - MAX_FAULTS_SHOWN, 'more member')} cannot be unpacked safely either.`
  findings.error({ code: next.code, message, file: shown })
}

/** Returns the archive's members as a tree, or undefined after reporting why it has none. */
async function openTree(run: Run, { path, shown, kind }: ChosenArchive): Promise<Tree | undefined> {
  const { settings, disk, meter, pacer, findings } = run
  if (kind !== 'file') {
    const message = `There is no archive ${shown} ${disk.where}.`
    findings.error(kind ? { ...whyNotAFile(kind), file: shown } : { code: 'missing', message })
    return undefined
  }
  meter.phase = 'hashing'
  const context = { settings, meter, pacer, needsSha256: run.host.subjects !== undefined }
  const source = await openArchiveSource(disk.absolute(path), shown, context).catch(findingOf)
  if (Array.isArray(source)) return void reportFaults(run, source, shown)
  if ('code' in source) return void findings.error({ ...source, file: shown })
  // No folder has this root, so a name with `..` cannot be resolved through the disk's links.
  const root = `${disk.absolute(path)}!`
  return new Tree(source, root, settings.mode === 'verify' && !settings.caseMatch)
}

export async function runOnArchives(
  local: Run,
  lines: readonly string[],
  mode: ModeFunction
): Promise<ModeOutcome | void> {
  const archives = await selectArchives(local, lines)
  local.report.archives = archives.map(({ shown }) => shown)
  let outcome: ModeOutcome | void = undefined
  for (const archive of archives) {
    if (local.settings.failFast && hasFailed(local)) break
    const tree = await openTree(local, archive)
    if (!tree) continue
    const rename = prepareRenaming(local, tree, archive.shown)
    try {
      outcome = await mode({ ...local, tree })
    } finally {
      rename()
    }
  }
  return outcome
}
