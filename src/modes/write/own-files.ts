/** Keeps the files that generate writes apart from each other, and from the files that it lists. */
import { baseOf, composed, folderOf, withoutLinks } from '../../files/paths.js'
import { refuse } from '../../options/refuse.js'
import type { Run } from '../../run/run.js'
import type { Selection } from '../../select/selection.js'
import type { ListToWrite, SidecarToWrite } from './checksum-files.js'
import { signatureSuffixes } from './signing.js'

/** Returns the paths that the lists and their signatures have in the source. No list names them. */
export function ownFiles({ settings, tree }: Run, lists: readonly ListToWrite[]): string[] {
  if (!settings.checksumsFile) return []
  const { checksums: suffix } = signatureSuffixes(settings)
  return lists.flatMap((list) => {
    const path = tree.pathForLocalFile(list.path)
    const replaced = settings.upload ? tree.source.holderOf?.(path) : undefined
    const found = (tree.source.rewriting && tree.findExact(path)?.path) ?? path
    return [found, ...(replaced ? [replaced] : []), ...(suffix ? [found + suffix] : [])]
  })
}

/**
 * Under `sign: files`, removes from the selection what the run writes beside each file. A shell
 * that expands `dist/*` names the previous run's output, and this run would then list and sign
 * bytes that it is about to replace.
 */
export function leaveOutRewritten(
  { settings, findings }: Run,
  { files }: Selection,
  sidecars: readonly SidecarToWrite[]
): void {
  const { files: ofFiles, checksums: ofSidecars = '' } = signatureSuffixes(settings)
  if (!ofFiles) return
  const suffixes = [ofFiles, ...sidecars.flatMap(({ suffix }) => [suffix, suffix + ofSidecars])]
  // In sorted order, a file is decided before the files whose names extend its own.
  for (const path of [...files.keys()].sort()) {
    const isBesideFile = (end: string): boolean =>
      path.endsWith(end) && files.has(path.slice(0, -end.length))
    if (!suffixes.some(isBesideFile)) continue
    files.delete(path)
    findings.leftOutOwn(path)
    findings.warn({
      code: 'left-out',
      message: 'The file was left out, because this run writes it.',
      file: path
    })
  }
}

/**
 * Throws a usage error if a list would get the name of another output. Letter case is ignored,
 * because releases and many disks ignore it. On a release, folders do not count either.
 */
export function refuseSharedNames(
  run: Run,
  lists: readonly ListToWrite[],
  { files }: Selection
): void {
  const { settings, root, disk } = run
  const suffixes = signatureSuffixes(settings)
  const folders = new Map<string, string>()
  const realFolder = (folder: string): string => {
    if (!folders.has(folder)) folders.set(folder, withoutLinks(root, disk.absolute(folder)))
    return folders.get(folder) as string
  }
  const keyOf = (path: string): string =>
    composed(`${settings.upload ? '' : realFolder(folderOf(path))}/${baseOf(path)}`).toLowerCase()
  const listAt = new Map<string, string>()
  const requireUnused = (path: string, what: string, input: string): void => {
    const list = listAt.get(keyOf(path))
    refuse(list, `The list ${list} and ${what} would get the same name. Change ${input}.`)
  }
  for (const { path, shown } of lists) {
    requireUnused(path, `the list ${shown}`, 'checksums-file')
    listAt.set(keyOf(path), shown)
  }
  const { checksums: detached, clearsign, files: ofFiles } = suffixes
  const either = 'checksums-file or signature-ext'
  for (const { path, shown } of lists) {
    if (detached) requireUnused(path + detached, `the signature of ${shown}`, either)
    if (clearsign) requireUnused(path + clearsign, `the signed copy of ${shown}`, 'checksums-file')
  }
  if (!ofFiles || lists.length === 0) return
  for (const path of files.keys()) requireUnused(path + ofFiles, `the signature of ${path}`, either)
}
