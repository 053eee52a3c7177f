/** A folder at a URL cannot be listed, so its files are taken to be those that are named. */
import { baseOf, listedPath } from '../files/paths.js'
import type { Tree } from '../sources/tree.js'
import type { ChecksumFile } from './checksum-files.js'
import { namesake } from './nameless.js'
import { segmentsOf, sharedFolderCount } from './readings.js'

/** Bounds on the requests that choosing a reading may cost. */
const MOST_ASKED = 16
const MOST_LEVELS = 4

type Reading = (name: string) => string

function asWritten(tree: Tree, folder: string): Reading {
  return (name) => listedPath(tree.root, folder, name.replaceAll('\\', '/'))
}

/** The ways in which the disk would try to read the list's names, likeliest first. */
function readingsOf(
  tree: Tree,
  { folder, entries, info }: ChecksumFile,
  names: string[]
): Reading[] {
  const plain = [...new Set([folder, '.'])].map((base) => asWritten(tree, base))
  const [first = ''] = names
  // A name that leads out fails as it is. One name alone shares no folder, unless it is the list's.
  const leadsOut = names.some(
    (name) => typeof tree.exact(asWritten(tree, folder)(name))?.kind === 'object'
  )
  const isAlone =
    names.every((name) => name === first) &&
    segmentsOf(first).at(-2) !== segmentsOf(info.path).at(-2)
  const shared = leadsOut || isAlone ? 0 : sharedFolderCount(entries)
  const shortened = Array.from(
    { length: Math.min(shared, MOST_LEVELS) },
    (_, kept): Reading =>
      (name) =>
        asWritten(
          tree,
          folder
        )(
          segmentsOf(name)
            .slice(shared - kept)
            .join('/')
        )
  )
  return leadsOut ? plain.slice(0, 1) : [...plain, ...shortened]
}

/** The first under which the server has one of the files. Nothing is asked where there is no choice. */
async function chooseReading(tree: Tree, readings: Reading[], names: string[]): Promise<Reading> {
  for (const name of readings.length > 1 ? names.slice(0, MOST_ASKED) : []) {
    for (const reading of readings) {
      await tree.source.unlisted?.discover([reading(name)], { isGuess: true })
      if (tree.exact(reading(name))?.kind === 'file') return reading
    }
  }
  return readings[0] as Reading
}

export async function assumeNamed(
  tree: Tree,
  lists: readonly ChecksumFile[],
  lines: readonly string[] = []
): Promise<void> {
  const { unlisted } = tree.source
  if (!unlisted || unlisted.onlyFile) return
  const wanted = lines
    .map((line) => line.trim())
    .filter((line) => !/^[!#]|[*?]|\[.+\]|\/$/.test(line))
  const wantedBases = new Set(wanted.map(baseOf))
  for (const list of lists) {
    const names = [...new Set(list.entries.flatMap(({ name }) => name ?? []))]
    // Of a list for thirty platforms, only what files names need be there.
    const samples = [...names.filter((name) => wantedBases.has(baseOf(name))), ...names]
    const reading = await chooseReading(tree, readingsOf(tree, list, names), samples)
    for (const name of names) unlisted.assume(reading(name))
    const subject = names.length === 0 && lines.length === 0 && namesake(list.path)
    if (subject) unlisted.assume(subject)
  }
  for (const path of wanted.map(asWritten(tree, '.'))) if (!tree.exact(path)) unlisted.assume(path)
}
