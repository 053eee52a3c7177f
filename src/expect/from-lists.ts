/** Joins the entries of checksum files with the selected files. */
import { UsageError } from '../core/errors.js'
import { Findings } from '../core/findings.js'
import { checkFileCount, FILE_COUNT_LIMIT } from '../core/limits.js'
import { count, shorten } from '../core/message-parts.js'
import { failed, skipped } from '../core/rows.js'
import { baseOf } from '../files/paths.js'
import { SKIP } from '../formats/dialects/bare.js'
import { algorithmFor, overrulingAlgorithm } from '../formats/digest.js'
import type { Entry } from '../formats/entry.js'
import { chooseWay, settleDoubts, type Surroundings } from '../ledger/two-ways.js'
import type { AbsolutePaths } from '../options/types.js'
import { leaveOut } from '../select/leave-out.js'
import type { Pattern } from '../select/pattern.js'
import { Selection, type Selected } from '../select/selection.js'
import type { Kind } from '../sources/source.js'
import type { Found, Tree } from '../sources/tree.js'
import { judgeUncheckable, type Uncheckable } from './algorithms.js'
import type { ChecksumFile } from './checksum-files.js'
import { dropRivals, placeOfMissing, reachesOut } from './listed-paths.js'
import { isPositional, pairWithFiles, subjectOf } from './nameless.js'
import { resolveNames, segmentsOf, type Located } from './readings.js'
import type { Scope } from './scope.js'
import { addCheck, decideUnread, newTarget, type Target } from './target.js'
import { Targets } from './targets.js'

class TargetBuilder {
  readonly targets: Targets
  /** Entries that `files` does not cover, by base name, to explain an unlisted file. */
  readonly passedOver = new Map<string, string>()
  readonly uncheckable: Uncheckable = new Map()

  constructor(
    private readonly selection: Selection | undefined,
    private readonly absolutePaths: AbsolutePaths,
    private readonly scope: Scope
  ) {
    this.targets = new Targets(selection)
  }

  expect(
    list: ChecksumFile,
    entry: Entry,
    path: string,
    kind: Kind | undefined,
    selected?: Selected
  ): Target {
    if (entry.lacking !== undefined && !overrulingAlgorithm(entry, list.preferred)) {
      return this.cannotExpect(list, entry, path, kind)
    }
    const expected = { entry, algorithm: algorithmFor(entry, list.preferred), file: list.info.path }
    const by = list.byDigest?.get(entry.digest)
    const signer = (by ?? list.info.signature)?.signer
    const target = this.targets.add(path, kind, expected, selected)
    if (signer) target.signer = signer
    if (by) target.identity = by.identity
    return target
  }

  expectAt(list: ChecksumFile, entry: Entry, path: string): void {
    const kind = this.scope.tree.exact(path)?.kind
    if (entry.digest !== SKIP.digest) this.expect(list, entry, path, kind)
    else if (!this.targets.has(path)) addCheck(this.targets.add(path, kind), skipped('digest'))
  }

  async addNamed(list: ChecksumFile, entries: readonly Entry[]): Promise<void> {
    const { scope, selection } = this
    const { reader, found } = await resolveNames(list, entries, selection, scope)
    list.info.reading = reader.reading
    dropRivals(scope.tree, entries, found)
    const suspects: Entry[] = []
    const addEntry = (entry: Entry, located: Located | undefined): void => {
      const usable = located?.caseDiffers ? undefined : located
      const selected = usable && isSelected(usable) ? usable : undefined
      const path = usable?.path ?? placeOfMissing(reader, entry, scope.tree, selection)
      if (path === list.path) {
        const message = 'The list’s entry for itself cannot be right, and was skipped.'
        return scope.findings.warn({
          code: 'ignored-line',
          message,
          file: list.info.path,
          line: entry.line
        })
      }
      // Nobody can tell whether a name that was cut short is among `files`, so it always counts.
      const isCovered =
        !selection ||
        selected ||
        selection.files.has(located?.path ?? path) ||
        selection.covers(path) ||
        (entry.cutShort && !located)
      if (!isCovered) {
        list.info.notSelected++
        this.passedOver.set(segmentsOf(entry.name ?? '').at(-1) ?? '', entry.name ?? '')
        return
      }
      const isAmbiguous =
        !usable &&
        reader.isAmbiguous?.(entry.name ?? '') &&
        reader.paths(entry.name ?? '').some((namesake) => scope.tree.exact(namesake))
      const target = this.expect(list, entry, path, usable?.kind, selected)
      if (usable?.rewritten) noteRewriting(target, entry)
      if (isAmbiguous) return this.refuseAmbiguous(list, entry, target)
      if (!reachesOut(list, entry, path)) return
      suspects.push(entry)
      if (this.absolutePaths === 'stop' && !target.isDecided) {
        const message = `The name ${entry.name} is absolute, or climbs out of the working directory.`
        const where = { file: list.info.path, line: entry.line }
        decideUnread(target, failed('absolute-path', { code: 'absolute-path', message, ...where }))
      }
    }
    for (let index = 0; index < entries.length; index++) {
      addEntry(entries[index] as Entry, found[index])
      if ((!found[index] || index % 4096 === 0) && scope.pacer.due) await scope.pacer.rest()
    }
    const [first] = suspects
    if (!first || this.absolutePaths !== 'warn') return
    scope.findings.warn({
      code: 'absolute-path',
      message: `${count(suspects.length, 'name is', 'names are')} absolute or outside the working directory, such as ${shorten(first.name ?? '', 200)}.`,
      hint: 'Set absolute-paths to stop to refuse such names, or to silent to accept them.',
      file: list.info.path,
      line: first.line
    })
  }

  private cannotExpect(list: ChecksumFile, entry: Entry, path: string, kind?: Kind): Target {
    const target = this.targets.add(path, kind)
    const stated = this.uncheckable.get(target) ?? { file: list.info.path, entries: [] }
    stated.entries.push(entry)

    this.uncheckable.set(target, stated)
    return target
  }

  private refuseAmbiguous(list: ChecksumFile, entry: Entry, target: Target): void {
    const message = `${entry.name} is not there, and its base name alone is ambiguous.`
    const hint = 'Run from the folder that the list’s names start in.'
    const where = { file: list.info.path, line: entry.line }
    if (target.isDecided) return
    decideUnread(target, failed('exists', { code: 'missing', message, hint, ...where }))
  }
}

function isSelected(found: Found): found is Found & Selected {
  return 'pattern' in found
}

function noteRewriting(target: Target, { name }: Entry): void {
  target.notes = [`Listed as ${name}, which GitHub rewrites to this name.`]
}

function namedEntries({ entries, info }: ChecksumFile, findings: Findings): Entry[] {
  if (entries.length > FILE_COUNT_LIMIT) {
    checkFileCount(new Set(entries.map(({ name }) => name)).size)
  }
  const unnamed = entries.find(({ name }) => name === null)
  const named = unnamed ? entries.filter(({ name }) => name !== null) : entries
  if (unnamed && named.length > 0) {
    const more = entries.length - named.length - 1
    const message = `A digest without a name, among named entries${more > 0 ? ` (and ${more} more)` : ''}.`
    findings.error({ code: 'malformed-line', message, file: info.path, line: unnamed.line })
  }
  return named
}

/** An entry that was overlooked shows only where the files are known without the list. */
function refuseIfUnwatched(list: ChecksumFile, selection: Selection | undefined, tree: Tree): void {
  const { unlisted } = tree.source
  const matchesEntries = ({ excludes, wildcards, root }: Pattern): boolean =>
    !excludes && (wildcards || tree.exact(root)?.kind === 'folder')
  const isWatched = selection && !(unlisted && selection.patterns.some(matchesEntries))
  if (isWatched || !list.entries.some(({ gleaned }) => gleaned)) return
  const remedy = unlisted ? 'A URL cannot be listed: name each file in files' : 'Set files'
  throw new UsageError(
    `${list.info.path} is a manifest of an unknown shape, in which an entry could be overlooked. ${remedy}, so that such a file fails as unlisted.`
  )
}

export async function targetsFromLists(
  lists: ChecksumFile[],
  selection: Selection | undefined,
  absolutePaths: AbsolutePaths,
  scope: Scope
): Promise<Target[]> {
  const builder = new TargetBuilder(selection, absolutePaths, scope)
  const { targets } = builder
  const nameless: ChecksumFile[] = []
  for (const list of lists) {
    refuseIfUnwatched(list, selection, scope.tree)
    const pathsOf = (name: string): string[] =>
      [list.folder, '.'].map((base) => scope.tree.pathOf(name, base))
    const around: Surroundings = {
      has: (name) => pathsOf(name).some((path) => scope.tree.exact(path)?.kind === 'file'),
      covers: (name) => !selection || pathsOf(name).some((path) => selection.covers(path))
    }
    list.entries = list.entries.map((entry) => chooseWay(entry, around))
    for (const problem of settleDoubts(list.doubts, list.entries, around))
      scope.findings.add(problem)

    const byPosition = list.info.origin === 'inline' && isPositional(list.entries)
    const named = byPosition ? [] : namedEntries(list, scope.findings)
    if (named.length > 0) await builder.addNamed(list, named)
    else nameless.push(list)
  }

  if (selection) {
    const own = lists.flatMap(({ path, info }) =>
      [path, info.signature?.file].filter((name) => name !== undefined)
    )
    leaveOut(selection, { own, keep: ({ position }) => position !== undefined })
  }
  for (const list of nameless) {
    list.info.reading = 'no-names'
    if (list.info.origin === 'inline') {
      // With a line unread, every later digest would be paired with the wrong file.
      if (!list.whole) return []
      for (const [path, entry] of pairWithFiles(list.entries, selection)) {
        builder.expectAt(list, entry, path)
      }
      continue
    }
    const path = subjectOf(scope.tree, list, selection, lists)
    if (path === undefined) list.info.notSelected = list.entries.length
    else for (const entry of list.entries) builder.expectAt(list, entry, path)
  }

  judgeUncheckable(builder.uncheckable, scope.findings)
  const { all } = targets
  const message = `Not listed in ${shorten(lists.map(({ info }) => info.path).join(', '), 200)}.`
  for (const { path, kind, position } of selection?.files.values() ?? []) {
    if (position !== undefined) continue
    const listedAs = builder.passedOver.get(baseOf(path))
    const hint = listedAs ? `The list has ${listedAs}: the same name in another folder.` : undefined
    all.push({ ...newTarget(path, kind), unlisted: { message, ...(hint && { hint }) } })
  }
  return all
}
