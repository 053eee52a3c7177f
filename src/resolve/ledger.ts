/**
 * One ledger of files and entries. Every walked file is a row, an input of the run, or a companion.
 * Every entry is on a row, or lies outside `files` whether or not its file exists.
 */
import type { Entry } from '../formats/entry.js'
import type { Account, Kind, List, FileIndex, Row, SelectedPath } from './types.js'
import { chooseReadings, type Choice } from './choose.js'
import { mayVote, type Hit } from './landing.js'
import { debtsOf, type Debt } from './owed.js'

/** What a walked file is, if no entry speaks of it and no line names it. */
export type Role = 'input' | 'companion' | undefined

export class Ledger<Of extends List> {
  readonly rows: Row<Of>[] = []
  readonly accounts: Account<Of>[] = []
  readonly inputs: SelectedPath[] = []
  readonly companions: SelectedPath[] = []
  /** By `Walked.index`, which spares a large run a second map of its paths. */
  private readonly walkedRows: (Row<Of> | undefined)[]
  private readonly otherRows = new Map<string, Row<Of>>()

  constructor(readonly place: FileIndex) {
    this.walkedRows = new Array<Row<Of> | undefined>(place.selection?.files.size ?? 0)
  }

  rowAt(path: string, walked = this.place.selection?.files.get(path)): Row<Of> | undefined {
    return walked ? this.walkedRows[walked.index] : this.otherRows.get(path)
  }

  /** The row at `path`, which is made if it is new. */
  open(
    path: string,
    kind: Kind | undefined,
    walked = this.place.selection?.files.get(path)
  ): Row<Of> {
    let row = this.rowAt(path, walked)
    if (row) return row
    row = { path, kind, walked, list: undefined, entry: undefined }
    if (walked) this.walkedRows[walked.index] = row
    else this.otherRows.set(path, row)
    this.rows.push(row)
    return row
  }

  claim(row: Row<Of>, list: Of, entry: Entry): Row<Of> {
    if (row.entry) (row.more ??= []).push({ list, entry })
    else {
      row.list = list
      row.entry = entry
    }
    return row
  }

  /** Books every entry of these lists. With `isLiteral`, names are read as `sha256sum -c` reads them. */
  enter(lists: readonly Of[], isLiteral: boolean): void {
    const choices = chooseReadings(lists, this.place, isLiteral)
    lists.forEach((list, which) => {
      const choice = choices[which] as Choice
      const { hits, reading } = choice
      const debtOf = debtsOf(list, choice, choices, this.place, isLiteral)
      const pathOf = (entry: Entry): string => reading.pathOf(entry.name as string)
      const rows = list.entries.map((entry, index) => {
        const hit = hits[index]
        const isSelected = mayVote(hit, list, this.place)
        if (isSelected && !hit.caseDiffers) return this.bookHit(list, entry, hit)
        if (pathOf(entry) === list.path) return undefined
        // Nobody can tell whether `files` covers a name that was cut short.
        const isOwedAnyway = isSelected || (entry.isTruncated && !hit)
        const debt = debtOf(entry) ?? (isOwedAnyway && { path: pathOf(entry), reading })
        if (!debt) return undefined
        const isItsFile = hit && !hit.caseDiffers && debt.reading === reading
        return isItsFile ? this.bookHit(list, entry, hit) : this.bookDebt(list, entry, debt, choice)
      })
      this.accounts.push({ list, reading: reading.label, rows, pathOf })
    })
  }

  /** Books a list without names, whose files the caller knows. */
  enterAt(list: Of, subjectOf: (entry: Entry) => string | undefined): void {
    const rows = list.entries.map((entry) => {
      const path = subjectOf(entry)
      if (path === undefined) return undefined
      const found = this.place.selection?.files.get(path) ?? this.place.find(path)
      const kind = found && 'caseDiffers' in found && found.caseDiffers ? undefined : found?.kind
      return this.claim(this.open(path, kind), list, entry)
    })
    this.accounts.push({ list, reading: 'no-names', rows, pathOf: () => '.' })
  }

  /** Gives a row to every walked file that has none and no other role. */
  close(roleOf: (file: SelectedPath) => Role): void {
    for (const file of this.place.selection?.files.values() ?? []) {
      if (this.walkedRows[file.index]) continue
      const role = file.named ? undefined : roleOf(file)
      if (role === 'input') this.inputs.push(file)
      else if (role === 'companion') this.companions.push(file)
      else this.open(file.path, file.kind, file)
    }
  }

  private bookHit(list: Of, entry: Entry, hit: Hit): Row<Of> {
    const row = this.open(hit.path, hit.kind, 'index' in hit ? (hit as SelectedPath) : undefined)
    if (hit.isRenamed && !this.place.isFlat) row.listedAs = entry.name as string
    return this.claim(row, list, entry)
  }

  /** The entry has no file. One that lies at its path all the same is not known to be its own. */
  private bookDebt(list: Of, entry: Entry, { path }: Debt, { reading }: Choice): Row<Of> {
    const there = this.place.find(path)
    const row = this.claim(this.open(path, undefined), list, entry)
    const isTaken = there?.path === path || reading.isAmbiguous?.(entry.name as string)
    if (isTaken) row.ambiguous ??= { list, entry }
    return row
  }
}

export function claimsOf<Of>({ list, entry, more = [] }: Row<Of>): { list: Of; entry: Entry }[] {
  return list && entry ? [{ list, entry }, ...more] : []
}
