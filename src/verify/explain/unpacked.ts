/** A program that was unpacked, checked against a list that has only its archive; or the reverse. */
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import { baseNameOf } from '../../resolve/spellings.js'
import type { Context } from './context.js'

const ARCHIVE = /\.(?:zip|7z|tar|t[gx]z|tbz2?|(?:tar\.)?(?:gz|xz|bz2|zst))$/i
const MAX_EXPLAINED = 50

/** Guesses from the names alone: `tool_1.2_linux.tar.gz` unpacks to `tool` or `tool.exe`. */
function unpacksTo(archive: string, program: string): boolean {
  const stem = program.replace(/\.exe$/i, '').toLowerCase()
  const name = archive.toLowerCase()
  const startsAlike = name.startsWith(stem) && /^[-_.]/.test(name.slice(stem.length))
  return startsAlike && ARCHIVE.test(archive) && !ARCHIVE.test(program)
}

export function explainUnpacked({ evidence, gaps, tree }: Context): void {
  const unlisted = gaps.filter(({ kind }) => kind === 'unlisted')
  if (unlisted.length === 0) return
  const unusedNames = evidence.listed.lists.flatMap(({ list, files }) =>
    list.entries.flatMap(({ name }, at) => (name && !files[at]?.kind ? baseNameOf(name) : []))
  )
  for (const { path, check } of unlisted.slice(0, MAX_EXPLAINED)) {
    const base = baseOf(path)
    const isBeside = (name: string): boolean => !!tree.findExact(childOf(folderOf(path), name))
    const archives = unusedNames.filter((name) => unpacksTo(name, base))
    const archive = archives.find(isBeside) ?? archives[0]
    const program = unusedNames.find((name) => unpacksTo(base, name))
    if (archive) {
      check.hint ??= `The list has the archive ${archive}, not what it unpacks to. Check the archive, and unpack it afterwards.`
    } else if (program) {
      check.hint ??= `The list has ${program}, not this archive. Unpack it, and check that file.`
    }
  }
}
