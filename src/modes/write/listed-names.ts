/** The name that each file gets in a list, and the files whose names a list cannot hold. */
import type { Finding } from '../../core/report.js'
import {
  baseOf,
  below,
  composed,
  containsPath,
  folderOf,
  isOutside,
  sortByPath,
  withoutLinks
} from '../../files/paths.js'
import { relativePath } from '../../files/roots.js'
import type { Run } from '../../run/run.js'
import type { Selection } from '../../select/selection.js'
import type { ListToWrite } from './checksum-files.js'
import { breaksLine } from './fields.js'

/** Returns a function from the path in a file's row to its name in this list. */
export function namerFor(run: Run, { path }: ListToWrite): (rowPath: string) => string {
  const { root, disk, tree, settings } = run
  if (settings.names === 'base-name') return baseOf
  if (tree !== run.localTree) return (rowPath) => rowPath
  const listFolder = run.localTree.realSpelling(folderOf(path))
  const folder = disk.absolute(listFolder)
  // If the list's folder is a link, the OS resolves `..` from the folder that it leads to.
  const realFolder = withoutLinks(root, folder)
  return (rowPath) => {
    const plain = isOutside(rowPath) ? undefined : below(listFolder, rowPath)
    if (plain) return plain
    const file = disk.absolute(tree.pathOf(rowPath))
    return relativePath(containsPath(folder, file) ? folder : realFolder, file)
  }
}

/** Returns a `conflict` for each file that has the same base name as another. */
function sharedBaseNames(selection: Selection): Map<string, Finding> {
  const firstWithName = new Map<string, string>()
  const conflicts = new Map<string, Finding>()
  const conflictWith = (other: string): Finding => ({
    code: 'conflict',
    message: `${selection.displayPath(other)} has the same name, and names: base-name leaves out the folders that tell them apart.`,
    hint: 'Give each file a name of its own, or exclude one of them in files.'
  })
  for (const { path, kind } of sortByPath([...selection.files.values()])) {
    if (kind !== 'file') continue
    const name = composed(baseOf(path))
    const first = firstWithName.get(name)
    if (first === undefined) firstWithName.set(name, path)
    else conflicts.set(path, conflictWith(first)).set(first, conflictWith(path))
  }
  return conflicts
}

function whyNotListable(
  name: string,
  { format }: ListToWrite,
  isClearsigned: boolean
): Finding | undefined {
  if (format === 'markdown' && breaksLine(name)) {
    const message = 'The name has a line break, which a Markdown table cannot hold.'
    return { code: 'bad-name', message, hint: 'Rename the file, or use format: gnu.' }
  }
  if (format === 'gnu' && isClearsigned && /[ \t]$/.test(name)) {
    const message = 'The name ends in white space, which a clearsigned list drops from its lines.'
    return { code: 'bad-name', message, hint: 'Rename the file, or use format: bsd.' }
  }
  return undefined
}

/** Returns, by path, why a selected file cannot be listed under its name. */
export function nameProblems(
  run: Run,
  selection: Selection,
  lists: readonly ListToWrite[]
): Map<string, Finding> {
  const { names, sign } = run.settings
  const problems = names === 'base-name' ? sharedBaseNames(selection) : new Map<string, Finding>()
  const isClearsigned = sign?.includes('clearsign') ?? false
  for (const list of lists.filter(({ format }) => isClearsigned || format === 'markdown')) {
    const nameOf = namerFor(run, list)
    for (const path of selection.files.keys()) {
      const problem = whyNotListable(nameOf(selection.displayPath(path)), list, isClearsigned)
      if (problem) problems.set(path, problem)
    }
  }
  return problems
}
