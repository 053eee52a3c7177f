/** Finds the files of the other build: those below the input `same-as`, or that one file. */
import { mapConcurrently } from '../../../core/concurrency.js'
import { Failure, UsageError } from '../../../core/errors.js'
import { companionOwner } from '../../../detect/suffixes.js'
import { baseOf, below, containsPath } from '../../../files/paths.js'
import { nearestRealPath } from '../../../files/same-file.js'
import type { Scope } from '../../../lists/scope.js'
import type { Run } from '../../../run/run.js'
import { readCompanion } from '../../../select/companion-content.js'
import { walk } from '../../../select/walk.js'
import type { Kind } from '../../../sources/source.js'
import type { OtherFile } from '../../evidence.js'

export interface OtherBuildFiles {
  /** The file or folder that `same-as` names. */
  path: string
  isFolder: boolean
  /** By their paths below that folder. A single file has its base name. */
  files: Map<string, OtherFile>
}

function refuseOverlapWithSaveTo(path: string, { settings, disk, localTree }: Run): void {
  if (settings.saveTo === undefined) return
  const other = nearestRealPath(disk.absolute(path))
  const saved = nearestRealPath(disk.absolute(localTree.pathOf(settings.saveTo)))
  if (!containsPath(other, saved) && !containsPath(saved, other)) return
  throw new UsageError(
    'same-as and save-to overlap, so the downloads would be compared with earlier copies of themselves. Give save-to another folder.'
  )
}

async function walkFolder(folder: string, run: Run): Promise<Map<string, OtherFile>> {
  const { localTree: tree, pacer, findings, settings, report } = run
  // The archive that is being compared, and the report, may well lie in the checkout.
  const ownFiles = [...(report.archives ?? []), settings.reportFile ?? []].flat()
  const skipped = new Set(ownFiles.map((path) => tree.pathOf(path)))
  const files = new Map<string, OtherFile>()
  await walk(folder, {
    tree,
    pacer,
    foldersAsThemselves: false,
    skips: (name) => name === '.git',
    onEnter: () => {},
    onLoop: (file) =>
      findings.warn({
        code: 'left-out',
        message: 'This link leads back to a folder above it, so it was not followed.',
        file
      }),
    onFound(path, kind: Kind) {
      const name = below(folder, path)
      // The folder itself is reported if it cannot be listed.
      if (!name && typeof kind === 'object') throw new Failure({ ...kind, file: path })
      if (name && !skipped.has(path)) files.set(name, { path, kind, isRequired: true })
    }
  })
  return files
}

/** Each build has its own signatures and sidecars, so the run need not have those of the other. */
async function markCompanions(
  files: Map<string, OtherFile>,
  suffixes: readonly string[] | undefined,
  { localTree: tree, pacer, settings }: Run
): Promise<void> {
  const candidates = [...files].flatMap(([name, file]) => {
    const owner = file.kind === 'file' && companionOwner(name, settings.ext, suffixes)
    const ownerPath = owner && files.get(owner)?.path
    return ownerPath ? { name, file, ownerPath } : []
  })
  await mapConcurrently(candidates, tree.source.concurrency, pacer, async (candidate) => {
    const { name, file, ownerPath } = candidate
    const { kind } = await readCompanion(tree, file.path, ownerPath)
    if (kind !== 'other' && kind !== 'unreadable') files.set(name, { ...file, isRequired: false })
  })
}

/** `signatureSuffixes` are those that count as companions in this run. */
export async function findOtherBuild(
  sameAs: string,
  signatureSuffixes: readonly string[] | undefined,
  run: Run,
  { treatsCompanionsAsFiles }: Scope
): Promise<OtherBuildFiles> {
  const { localTree, report } = run
  const wanted = localTree.pathOf(sameAs)
  const { path = wanted, kind } = localTree.findAsOpened(wanted) ?? {}
  report.sameAs = path
  if (!kind) {
    const hint = /[*?]/.test(sameAs) && 'same-as takes one file or folder. It cannot be a glob.'
    const message = `same-as names ${path}, which does not exist ${localTree.source.where}.`
    throw new Failure({ code: 'missing', message, ...(hint && { hint }) })
  }
  refuseOverlapWithSaveTo(path, run)
  if (kind !== 'folder') {
    return {
      path,
      isFolder: false,
      files: new Map([[baseOf(path), { path, kind, isRequired: true }]])
    }
  }
  const files = await walkFolder(path, run)
  if (!treatsCompanionsAsFiles) await markCompanions(files, signatureSuffixes, run)
  return { path, isFolder: true, files }
}
