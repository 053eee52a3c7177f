/** A program that was unpacked, checked against a list that has only its archive; or the reverse. */
import { checkWith } from '../load/target.js'
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import { baseNameOf } from '../../resolve/spellings.js'
import type { Gaps } from './gaps.js'

const ARCHIVE = /\.(?:zip|7z|tar|t[gx]z|tbz2?|(?:tar\.)?(?:gz|xz|bz2|zst))$/i
const MOST_EXPLAINED = 50

function unpacksTo(archive: string, program: string): boolean {
  const stem = program.replace(/\.exe$/i, '').toLowerCase()
  const name = archive.toLowerCase()
  const startsAlike = name.startsWith(stem) && /^[-_.]/.test(name.slice(stem.length))
  return startsAlike && ARCHIVE.test(archive) && !ARCHIVE.test(program)
}

export function explainUnpacked({ books: { ledger }, targets, tree }: Gaps): void {
  const unlisted = targets.filter((target) => checkWith('unlisted', target))
  if (unlisted.length === 0) return
  const unused = ledger.accounts.flatMap(({ list, rows }) =>
    list.entries.flatMap(({ name }, index) => (name && !rows[index]?.kind ? baseNameOf(name) : []))
  )
  for (const target of unlisted.slice(0, MOST_EXPLAINED)) {
    const base = baseOf(target.path)
    const isBeside = (name: string): boolean => !!tree.exact(childOf(folderOf(target.path), name))
    const archives = unused.filter((name) => unpacksTo(name, base))
    const archive = archives.find(isBeside) ?? archives[0]
    const program = unused.find((name) => unpacksTo(base, name))
    const check = checkWith('unlisted', target)
    if (check && archive) {
      check.hint ??= `The list has the archive ${archive}, not what it unpacks to. Check the archive, and unpack it afterwards.`
    } else if (check && program) {
      check.hint ??= `The list has ${program}, not this archive. Unpack it, and check that file.`
    }
  }
}
