/** A program that was unpacked, checked against a list that has only its archive; or the reverse. */
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import { baseNameOf } from '../../resolve/spellings.js'
import type { Context } from './context.js'

const ARCHIVE = /\.(?:zip|7z|tar|t[gx]z|tbz2?|(?:tar\.)?(?:gz|xz|bz2|zst))$/i
const MAX_EXPLAINED = 50
const MAX_NAMES = 5000

interface Keyed {
  name: string
  key: string
}

/** Returns how the names of its archives start: `tool_1.2_linux.tar.gz` unpacks to `tool.exe`. */
function stemOf(program: string): string {
  return program.replace(/\.exe$/i, '').toLowerCase()
}

function unpacksTo(lowerCaseArchive: string, stem: string): boolean {
  return lowerCaseArchive.startsWith(stem) && /^[-_.]/.test(lowerCaseArchive.slice(stem.length))
}

/** Returns the base names of the entries that have no file, each with the key to compare it by. */
function unusedNames({ listed }: Context['evidence']): Record<'archives' | 'programs', Keyed[]> {
  const archives: Keyed[] = []
  const programs: Keyed[] = []
  for (const { list, files } of listed.lists) {
    list.entries.forEach(({ name }, at) => {
      if (!name || files[at]?.kind || archives.length + programs.length >= MAX_NAMES) return
      const base = baseNameOf(name)
      if (ARCHIVE.test(base)) archives.push({ name: base, key: base.toLowerCase() })
      else programs.push({ name: base, key: stemOf(base) })
    })
  }
  return { archives, programs }
}

export function explainUnpacked({ evidence, gaps, tree }: Context): void {
  const unlisted = gaps.filter(({ kind }) => kind === 'unlisted')
  if (unlisted.length === 0) return
  const { archives, programs } = unusedNames(evidence)
  for (const { path, check } of unlisted.slice(0, MAX_EXPLAINED)) {
    const base = baseOf(path)
    if (ARCHIVE.test(base)) {
      const lowerCase = base.toLowerCase()
      const program = programs.find(({ key }) => unpacksTo(lowerCase, key))
      if (!program) continue
      check.hint ??= `The list has ${program.name}, not this archive. Unpack it, and check that file.`
    } else {
      const stem = stemOf(base)
      const likely = archives.filter(({ key }) => unpacksTo(key, stem))
      const isBeside = ({ name }: Keyed): boolean => !!tree.findExact(childOf(folderOf(path), name))
      const archive = likely.slice(0, MAX_EXPLAINED).find(isBeside) ?? likely[0]
      if (!archive) continue
      check.hint ??= `The list has the archive ${archive.name}, not what it unpacks to. Check the archive, and unpack it afterwards.`
    }
  }
}
