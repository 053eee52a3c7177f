/**
 * Counts a green run again, from the raw walk, the raw entries and the rows of the report. It shares
 * no logic with the ledger, so that a fault there cannot pass for a release that was checked.
 */
import { posix } from 'node:path'
import type { FileRow } from '../core/report.js'
import type { Entry } from '../formats/entry.js'

export interface RawList {
  path?: string
  folder: string
  entries: readonly Entry[]
  /** What the ledger says: the path of each entry's row, and whether names are read from `folder`. */
  pathAt(index: number): string | undefined
  isReadFromFolder: boolean
}

export interface Raw {
  /** Undefined without `files`. */
  walked: Iterable<string> | undefined
  covers(path: string): boolean
  hasExclusions: boolean
  exists(path: string): boolean
  inputs: ReadonlySet<string>
  lists: readonly RawList[]
  /** The files that the sidecars in the walked folders are named after. */
  sidecarOwners: ReadonlySet<string>
  /** Undefined where there is none, and null where the path is another shard's. */
  rowAt(path: string): FileRow | undefined | null
}

function isCompanion(path: string, raw: Raw): boolean {
  for (let end = path.length - 1; end > 0 && path[end] !== '/'; end--) {
    const owner = path.slice(0, end)
    if (raw.exists(owner) || raw.sidecarOwners.has(owner)) return true
  }
  return false
}

function isOwed({ name, spellings }: Entry, list: RawList, isUsed: boolean, raw: Raw): boolean {
  const path = posix.join(list.folder, name ?? '')
  if (name === null || posix.basename(path) === posix.basename(list.path ?? '/')) return false
  if (!raw.walked) return true
  if (name.startsWith('/') || name.includes('..') || !raw.covers(path)) return false
  // An exclusion may have met the name in another spelling or reading.
  const isPlain = !spellings && /^[\w.-]+$/.test(name)
  return raw.hasExclusions ? list.isReadFromFolder && isPlain : list.isReadFromFolder || !isUsed
}

function isBelied(entry: Entry, row: FileRow): boolean {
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

/** The first difference, if there is one. */
export function recount(raw: Raw): string | undefined {
  for (const path of raw.walked ?? []) {
    if (raw.rowAt(path) !== undefined || raw.inputs.has(path) || isCompanion(path, raw)) continue
    return `${path} was selected, but has no row`
  }
  for (const owner of raw.sidecarOwners) {
    const isThere = raw.rowAt(owner) !== undefined || raw.exists(owner)
    if (!isThere && raw.covers(owner)) return `${owner} has a sidecar, but no row`
  }
  for (const list of raw.lists) {
    const isUsed = list.entries.some((_, index) => list.pathAt(index) !== undefined)
    for (const [index, entry] of list.entries.entries()) {
      const path = list.pathAt(index)
      const row = path === undefined ? undefined : raw.rowAt(path)
      const isLost = path === undefined ? isOwed(entry, list, isUsed, raw) : row === undefined
      if (isLost) return `${entry.name ?? path} is listed, but has no row`
      if (row?.status === 'passed' && isBelied(entry, row)) {
        return `${row.path} passed without the digest of line ${entry.line}`
      }
    }
  }
  return undefined
}
