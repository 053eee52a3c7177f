/**
 * Checks that a green run has dropped no selected file and no entry, by counting them again with
 * code of its own. It takes the resolver's word for each entry's path, and knows a companion by its
 * name alone.
 */
import { posix } from 'node:path'
import type { FileRow } from '../core/report.js'
import type { Entry } from '../formats/entry.js'
import type { Run } from '../run/run.js'
import { companionOwner } from '../detect/suffixes.js'
import type { Evidence } from './evidence.js'
import { isInShard } from './plan/shard.js'

export interface RawList {
  path?: string
  folder: string
  entries: readonly Entry[]
  /** Returns the path that the resolver gave the entry at this position. */
  pathAt(position: number): string | undefined
  /** The resolver read the names from `folder`, as they are written. */
  isReadFromFolder: boolean
}

export interface RawRun {
  /** Undefined without `files`. */
  selected: Iterable<string> | undefined
  /** Whether `files` would select this path. */
  covers(path: string): boolean
  hasExclusions: boolean
  exists(path: string): boolean
  isCompanionSuffix(suffix: string): boolean
  /** The run's lists, their signed or plain copies, their signatures, and its report. */
  ownFiles: ReadonlySet<string>
  /** Whether the report, or that of another shard, names this file although it has no row. */
  isNamed(path: string): boolean
  lists: readonly RawList[]
  /** The files that the sidecars in the walked folders are named after. */
  sidecarOwners: ReadonlySet<string>
  /** The paths that the files of `same-as` have in this run. */
  otherBuild?: Iterable<string>
  /** Returns undefined if the report has no such row, and null if another shard has it. */
  rowAt(path: string): FileRow | undefined | null
}

/** `app.asc` beside `app` is a companion, and `app.exe` is not. */
function isCompanion(path: string, run: RawRun): boolean {
  for (let end = path.length - 1; end > 0 && path[end] !== '/'; end--) {
    if (!run.isCompanionSuffix(path.slice(end))) continue
    const owner = path.slice(0, end)
    if (run.exists(owner) || run.sidecarOwners.has(owner)) return true
  }
  return false
}

/** Whether an entry plainly needs a file. In any doubt, this says no. */
function needsFile(entry: Entry, list: RawList, isListUsed: boolean, run: RawRun): boolean {
  const { name, spellings } = entry
  const path = posix.join(list.folder, name ?? '')
  if (name === null || posix.basename(path) === posix.basename(list.path ?? '/')) return false
  if (!run.selected) return true
  if (name.startsWith('/') || name.includes('..') || !run.covers(path)) return false
  // An unused `dist/SUMS` that names `dist/a.zip` means that file, and not `dist/dist/a.zip`.
  if (!isListUsed && list.folder !== '.' && name.startsWith(`${list.folder}/`)) return false
  if (!run.hasExclusions) return list.isReadFromFolder || !isListUsed
  // An exclusion may have matched the name in another spelling, or in another folder.
  return list.isReadFromFolder && !spellings && /^[\w.-]+$/.test(name)
}

/** Whether the row has digests of the entry's length, and none of them is the entry's. */
function contradicts(row: FileRow, entry: Entry): boolean {
  if (entry.unsupported !== undefined) return false
  let isComputed = false
  for (const name in row.digests) {
    const found = row.digests[name as keyof typeof row.digests]
    if (found === entry.digest || entry.alternatives?.some(({ digest }) => digest === found)) {
      return false
    }
    isComputed ||= found?.length === entry.digest.length
  }
  // A digest that OpenSSL refuses was not computed, and the run has warned of that.
  return isComputed
}

/** Returns the first difference, if there is one. */
export function recount(run: RawRun): string | undefined {
  for (const path of run.selected ?? []) {
    if (run.rowAt(path) !== undefined) continue
    const needsRow = !run.ownFiles.has(path) && !isCompanion(path, run)
    if (needsRow) return `${path} was selected, but has no row`
    if (!run.isNamed(path)) return `${path} was selected, but is not in the report`
  }
  for (const owner of run.sidecarOwners) {
    const isThere = run.rowAt(owner) !== undefined || run.exists(owner)
    if (!isThere && run.covers(owner)) return `${owner} has a sidecar, but no row`
  }
  for (const path of run.otherBuild ?? []) {
    if (run.rowAt(path) === undefined) return `${path} is in the other build, but has no row`
  }
  for (const list of run.lists) {
    const isUsed = list.entries.some((_, position) => list.pathAt(position) !== undefined)
    for (const [position, entry] of list.entries.entries()) {
      const path = list.pathAt(position)
      const row = path === undefined ? undefined : run.rowAt(path)
      const isLost = path === undefined ? needsFile(entry, list, isUsed, run) : row === undefined
      if (isLost) return `${entry.name ?? path} is listed, but has no row`
      if (row?.status === 'passed' && contradicts(row, entry)) {
        return `${row.path} passed without the digest of line ${entry.line}`
      }
    }
  }
  return undefined
}

/** Fails the run as `internal` if its report does not add up. */
export function recountRun({ report, tree, settings, findings }: Run, evidence: Evidence): void {
  const { selection, ownFiles, sidecarPaths, listed } = evidence
  const { ext } = settings
  const rows = new Map<string, FileRow>()
  for (const row of report.files) rows.set(row.path, row)
  const named = new Set([
    ...(report.ownFiles ?? []),
    ...(report.companions ?? []).map(({ path }) => path)
  ])
  const listCopies = [...evidence.companions].filter(([, { kind }]) => kind === 'list-copy')
  const difference = recount({
    selected: selection?.files.keys(),
    covers: (path) => selection?.decidingLine(path)?.excludes === false,
    hasExclusions: selection?.patterns.some(({ excludes }) => excludes) ?? false,
    exists: (path) => (tree.findAsOpened(path)?.kind ?? 'folder') !== 'folder',
    isCompanionSuffix: (suffix) =>
      suffix.toLowerCase() === ext?.toLowerCase() ||
      companionOwner(`x${suffix}`, ext, selection?.search.signatureSuffixes) === 'x',
    ownFiles: new Set([...ownFiles, ...listCopies.map(([path]) => path)]),
    isNamed: (path) =>
      !!settings.shard || named.has(path) || named.has(selection?.displayPath(path) ?? path),
    otherBuild: [...(evidence.otherBuild?.files ?? [])].flatMap(([path, { isRequired }]) =>
      isRequired ? path : []
    ),
    sidecarOwners: new Set(sidecarPaths.map(({ owner }) => owner)),
    lists: listed.lists.map(
      ({ list: { path, folder, checksumFile, entries }, files, reading }) => ({
        path,
        folder,
        // With `as-file`, an entry of that name may be for another file than the download.
        entries: tree.nameInUrl ? entries : checksumFile.entries,
        pathAt: (position) => files[position]?.path,
        isReadFromFolder: reading === (path === undefined ? 'working-directory' : 'checksum-folder')
      })
    ),
    rowAt(path) {
      const shown = selection?.displayPath(path) ?? path
      return rows.get(shown) ?? (isInShard(shown, settings) ? undefined : null)
    }
  })
  if (!difference) return
  const message = `The recount of files and entries differs from the run: ${difference}.`
  findings.error({ code: 'internal', message })
}
