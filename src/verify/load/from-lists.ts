/** Enters the checksum files of a run into its ledger. */
import { UsageError } from '../../core/errors.js'
import { checkFileCount, FILE_COUNT_LIMIT } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import { failed, skipped } from '../../core/rows.js'
import { baseOf } from '../../files/paths.js'
import { SKIP, type Entry } from '../../formats/entry.js'
import type { FileIndex } from '../../resolve/types.js'
import { claimsOf, Ledger } from '../../resolve/ledger.js'
import { fileNamedByList, fileForNamelessList } from '../../resolve/nameless.js'
import { disambiguate } from '../../resolve/ambiguous-lines.js'
import { nameLookupFor } from '../../resolve/name-lookup.js'
import type { Settings } from '../../options/inputs.js'
import type { Pattern } from '../../select/pattern.js'
import type { Selection } from '../../select/selection.js'
import type { Tree } from '../../sources/tree.js'
import { expectEntry, formerAlgorithms } from './algorithms.js'
import { rolesIn, type BookedRow, type Books, type Listed, type Roles } from './books.js'
import type { ChecksumFile } from '../../lists/checksum-files.js'
import { reviewAccounts } from './list-findings.js'
import { placeOf } from './place.js'
import { isPositional, pairWithFiles } from '../../lists/positional.js'
import type { Scope } from '../../lists/scope.js'
import { addCheck, decideUnread, newTarget, type Target } from './target.js'

export type ListSettings = Pick<Settings, 'names' | 'absolutePaths' | 'algorithm' | 'checksumsFile'>

/** An entry that was overlooked shows only where the files are known without the list. */
function refuseIfUnwatched(list: ChecksumFile, selection: Selection | undefined, tree: Tree): void {
  const { prober: unlisted } = tree.source
  const matchesEntries = ({ excludes, wildcards, root }: Pattern): boolean =>
    !excludes && (wildcards || tree.exact(root)?.kind === 'folder')
  const isWatched = selection && !(unlisted && selection.patterns.some(matchesEntries))
  if (isWatched || !list.entries.some(({ fromGenericManifest: gleaned }) => gleaned)) return
  const remedy = unlisted ? 'A URL cannot be listed: name each file in files' : 'Set files'
  throw new UsageError(
    `${list.info.path} is a manifest of an unknown shape, in which an entry could be overlooked. ${remedy}, so that such a file fails as unlisted.`
  )
}

/** Its entries either all have a name, or none has. */
function listedOf(
  source: ChecksumFile,
  place: FileIndex,
  settings: ListSettings,
  scope: Scope
): Listed {
  const { info, path, folder, preferred } = source
  if (source.entries.length > FILE_COUNT_LIMIT) {
    checkFileCount(new Set(source.entries.map(({ name }) => name)).size)
  }
  const settled = disambiguate(source, nameLookupFor(folder, place))
  for (const problem of settled.problems) scope.findings.add(problem)
  let { entries } = settled

  const isUnnamed = ({ name }: Entry): boolean => name === null
  const unnamed = info.origin === 'inline' && isPositional(entries) ? [] : entries.filter(isUnnamed)
  if (unnamed[0] && unnamed.length < entries.length) {
    const more = unnamed.length > 1 ? ` (and ${unnamed.length - 1} more)` : ''
    const message = `A digest without a name, among named entries${more}.`
    const { line } = unnamed[0]
    scope.findings.error({ code: 'malformed-line', message, file: info.path, line })
    entries = entries.filter((entry) => !isUnnamed(entry))
  }
  const isFound = !settings.checksumsFile?.some((line) => scope.localTree.pathOf(line) === path)
  const former = settings.algorithm ? undefined : formerAlgorithms(info.path)
  return { source, file: info.path, path, folder, entries, isFromGlob: isFound, preferred, former }
}

function enterNameless(
  ledger: Ledger<Listed>,
  nameless: readonly Listed[],
  selection: Selection | undefined,
  { roleOf }: Roles,
  isLiteral: boolean
): void {
  const { place } = ledger
  const isLeftOut = (path: string): boolean => {
    const file = selection?.files.get(path)
    return !!file && !file.named && !ledger.rowAt(path) && roleOf(file) !== undefined
  }
  const selected = [...(selection?.files.keys() ?? [])].filter((path) => !isLeftOut(path))
  const namesakes = new Set(nameless.map(({ path }) => fileNamedByList(path)))
  const isAlone = ledger.accounts.length + nameless.length === 1
  const company = {
    selected,
    isSpokenFor: (path: string) => namesakes.has(path),
    isAlone,
    isLiteral
  }
  for (const list of nameless) {
    const isInline = list.source.info.origin === 'inline'
    const subject = isInline ? undefined : fileForNamelessList(list.path, place, company)
    if (subject === null) {
      throw new UsageError(
        `${baseOf(list.file)} has a digest but no name. Let files select the one file that it is for.`
      )
    }
    const pairs = isInline ? pairWithFiles(list.entries, selection, isLeftOut) : []
    const paths = new Map(pairs.map(([path, entry]) => [entry, path]))
    ledger.enterAt(list, (entry) => subject ?? paths.get(entry))
  }
}

function targetOf(row: BookedRow, unlisted: string): Target {
  const target = newTarget(row.path, row.kind)
  if (!row.entry) target.unlisted = { message: unlisted }
  for (const { list, entry } of claimsOf(row)) {
    if (entry.digest === SKIP.digest && entry.unsupported === undefined) {
      if (!row.more) addCheck(target, skipped('digest'))
      continue
    }
    expectEntry(target, entry, list)
    const by = list.source.byDigest?.get(entry.digest)
    const signer = (by ?? list.source.info.signature)?.signer
    if (signer) target.signer = signer
    if (by) target.identity = by.identity
  }
  if (row.listedAs) {
    target.notes = [`Listed as ${row.listedAs}, which GitHub rewrites to this name.`]
  }
  if (row.ambiguous) {
    const { list, entry } = row.ambiguous
    const message = `${entry.name} is not there, and its base name alone is ambiguous.`
    const where = { file: list.file, line: entry.line }
    decideUnread(target, failed('exists', { code: 'missing', message, ...where }))
  }
  return target
}

/** Undefined where the lists cannot be used. The findings then say why. */
export function booksFromLists(
  sources: readonly ChecksumFile[],
  selection: Selection | undefined,
  settings: ListSettings,
  own: readonly string[],
  scope: Scope
): Books | undefined {
  for (const source of sources) refuseIfUnwatched(source, selection, scope.tree)
  const place = placeOf(scope.tree, selection)
  const lists = sources.map((source) => listedOf(source, place, settings, scope))
  const isNameless = ({ entries }: Listed): boolean => entries[0]?.name === null
  const nameless = lists.filter(isNameless)
  // With a line unread, every later digest would be paired with the wrong file.
  if (nameless.some(({ source }) => source.info.origin === 'inline' && !source.whole)) {
    return undefined
  }
  const roles = rolesIn(selection, [
    ...own,
    ...sources.flatMap(({ path, info }) => [path ?? [], info.signature?.file ?? []].flat())
  ])
  const isLiteral = settings.names === 'as-written'
  const ledger = new Ledger<Listed>(place)
  ledger.enter(
    lists.filter((list) => !isNameless(list)),
    isLiteral
  )
  if (nameless.length > 0) enterNameless(ledger, nameless, selection, roles, isLiteral)
  ledger.close(scope.listsEveryFile ? () => undefined : roles.roleOf)

  const refused = reviewAccounts(ledger, settings.absolutePaths, scope.findings)
  const unlisted = `Not listed in ${shorten(lists.map(({ file }) => file).join(', '), 200)}.`
  return {
    ledger,
    lists: sources,
    inputs: roles.inputs,
    sidecars: [],
    targetOf(row) {
      const target = targetOf(row, unlisted)
      const refusal = refused.size > 0 && !target.isDecided && refused.get(row)
      if (refusal) decideUnread(target, refusal)
      return target
    },
    isCheckable: (row) =>
      row.kind === 'file' && claimsOf(row).some(({ entry }) => entry.digest !== SKIP.digest)
  }
}
