/** Hands the checksum files of a run to the resolver, which finds the file of each entry. */
import { UsageError } from '../../core/errors.js'
import { checkFileCount, FILE_COUNT_LIMIT } from '../../core/limits.js'
import { baseOf } from '../../files/paths.js'
import type { Entry } from '../../formats/entry.js'
import type { ChecksumFile } from '../../lists/checksum-files.js'
import { isPositional, pairWithFiles } from '../../lists/positional.js'
import type { Scope } from '../../lists/scope.js'
import type { Settings } from '../../options/inputs.js'
import { disambiguate } from '../../resolve/ambiguous-lines.js'
import { findNamesWithFolders, sharedNameFinder } from '../../resolve/base-names.js'
import { nameLookupFor } from '../../resolve/name-lookup.js'
import { fileForNamelessList, fileNamedByList, fileWhenAlone } from '../../resolve/nameless.js'
import { Resolver } from '../../resolve/resolver.js'
import type { FileIndex, ListedFiles, SelectedPath } from '../../resolve/types.js'
import type { Pattern } from '../../select/pattern.js'
import type { Selection } from '../../select/selection.js'
import type { Tree } from '../../sources/tree.js'
import type { LoadedList } from '../evidence.js'
import { formerAlgorithmFor } from './former-algorithms.js'
import { withBothNames, withDownloadRenamed } from './renamed-download.js'

interface Files {
  index: FileIndex
  selection: Selection | undefined
  /** Whether a selected file is, by its name, one of the run's own files or a companion. */
  needsNoEntry: (file: SelectedPath) => boolean
}

/**
 * The reader of unknown JSON and YAML can overlook an entry. That is safe only if the run finds
 * its files without the list, because an overlooked file then fails as `unlisted`.
 */
function requireOwnSelection(
  list: ChecksumFile,
  selection: Selection | undefined,
  tree: Tree
): void {
  const isGlobOrFolder = ({ excludes, wildcards, root }: Pattern): boolean =>
    !excludes && (wildcards || tree.findExact(root)?.kind === 'folder')
  const isIndependent = selection && (tree.canList || !selection.patterns.some(isGlobOrFolder))
  if (isIndependent || !list.entries.some((entry) => entry.fromGenericManifest)) return
  const remedy = tree.canList
    ? 'Set files'
    : 'sumgate cannot see which files a URL has. Name each file in files'
  throw new UsageError(
    `${list.info.path} is a manifest in a format that sumgate does not know, so an entry could be overlooked. ${remedy}, so that such a file fails as unlisted.`
  )
}

/** Returns the entries without the bare digests among named ones, which are an error. */
function withoutStrayDigests(entries: Entry[], { info }: ChecksumFile, scope: Scope): Entry[] {
  if (info.origin === 'inline' && isPositional(entries)) return entries
  const bare = entries.filter(({ name }) => name === null)
  if (!bare[0] || bare.length === entries.length) return entries
  const more = bare.length > 1 ? ` (and ${bare.length - 1} more)` : ''
  scope.findings.error({
    code: 'malformed-line',
    message: `This line has a digest without a name, but other entries have names${more}.`,
    file: info.path,
    line: bare[0].line
  })
  return entries.filter(({ name }) => name !== null)
}

function prepareList(
  checksumFile: ChecksumFile,
  index: FileIndex,
  settings: Settings,
  scope: Scope
): LoadedList {
  const { info, path, folder, preferred } = checksumFile
  if (checksumFile.entries.length > FILE_COUNT_LIMIT) {
    checkFileCount(new Set(checksumFile.entries.map(({ name }) => name)).size)
  }
  const lookup = withBothNames(nameLookupFor(folder, index), scope.tree)
  const { entries, problems } = disambiguate(checksumFile, lookup)
  for (const problem of problems) scope.findings.add(problem)
  return {
    checksumFile,
    file: info.path,
    path,
    folder,
    entries: withoutStrayDigests(withDownloadRenamed(entries, scope.tree), checksumFile, scope),
    isFromGlob: !settings.checksumsFile?.some((line) => scope.localTree.pathOf(line) === path),
    preferred,
    formerAlgorithm: settings.algorithm ? undefined : formerAlgorithmFor(info.path)
  }
}

/** Inline digests go with the lines of `files` in order. Any other such list is for one file. */
function addNamelessLists(
  resolver: Resolver<LoadedList>,
  lists: readonly LoadedList[],
  { index, selection, needsNoEntry }: Files,
  isLiteral: boolean
): void {
  const isLeftOut = (path: string): boolean => {
    const file = selection?.files.get(path)
    return !!file && !resolver.fileAt(path) && needsNoEntry(file)
  }
  const namedByLists = new Set(lists.map(({ path }) => fileNamedByList(path)))
  const context = {
    selected: [...(selection?.files.keys() ?? [])].filter((path) => !isLeftOut(path)),
    hasOwnList: (path: string) => namedByLists.has(path),
    isOnlyList: resolver.lists.length + lists.length === 1,
    isLiteral
  }
  for (const list of lists) {
    if (list.checksumFile.info.origin === 'inline') {
      const pairs = pairWithFiles(list.entries, selection, isLeftOut)
      const paths = new Map(pairs.map(([path, entry]) => [entry, path]))
      resolver.addNamelessList(list, (entry) => [paths.get(entry)])
      continue
    }
    const path = fileForNamelessList(list.path, index, context)
    if (path === null) {
      throw new UsageError(
        `${baseOf(list.file)} has a digest but no name. Set files to the one file that it is for.`
      )
    }
    const pathWhenAlone = fileWhenAlone(list, index, context)
    resolver.addNamelessList(list, () => [path, pathWhenAlone])
  }
}

/** Returns whether the lists meet the demands of `names: base-name`. If not, it raises the errors. */
function haveBaseNames(lists: readonly LoadedList[], index: FileIndex, scope: Scope): boolean {
  const findSharedNames = sharedNameFinder(index)
  const errors = lists.flatMap(({ entries, file }) =>
    [findNamesWithFolders(entries) ?? [], findSharedNames(entries)]
      .flat()
      .map((error) => ({ ...error, file }))
  )
  for (const error of errors) scope.findings.error(error)
  return errors.length === 0
}

/** Returns undefined if the lists cannot be used. The run's findings then say why. */
export async function resolveLists(
  checksumFiles: readonly ChecksumFile[],
  files: Files,
  settings: Settings,
  scope: Scope
): Promise<ListedFiles<LoadedList> | undefined> {
  for (const list of checksumFiles) requireOwnSelection(list, files.selection, scope.tree)
  const lists = checksumFiles.map((list) => prepareList(list, files.index, settings, scope))
  // A list has no entries left if no word beside its digests names a file. That is already reported.
  if (lists.some(({ entries }) => entries.length === 0)) return undefined
  const named = lists.filter(({ entries }) => entries[0]?.name !== null)
  const nameless = lists.filter(({ entries }) => entries[0]?.name === null)
  // After a line that could not be read, every later digest would go with the wrong file.
  const isDamagedInline = ({ checksumFile }: LoadedList): boolean =>
    checksumFile.info.origin === 'inline' && !checksumFile.isIntact
  if (nameless.some(isDamagedInline)) return undefined
  if (settings.names === 'base-name' && !haveBaseNames(named, files.index, scope)) return undefined

  const isLiteral = settings.names === 'as-written'
  const resolver = new Resolver<LoadedList>(files.index)
  await resolver.addNamedLists(named, settings.names)
  if (nameless.length > 0) addNamelessLists(resolver, nameless, files, isLiteral)
  return resolver
}
