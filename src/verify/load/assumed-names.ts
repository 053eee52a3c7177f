/** A folder at a URL cannot be listed, so its files are taken to be those that are named. */
import { baseOf, listedPath } from '../../files/paths.js'
import { fileNamedByList } from '../../resolve/nameless.js'
import { segmentsOf, sharedFolderCount } from '../../resolve/spellings.js'
import type { Settings } from '../../options/inputs.js'
import type { Tree } from '../../sources/tree.js'
import type { ChecksumFile } from '../../lists/checksum-files.js'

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
  let chosen = readings[0] as Reading
  let open = readings.length > 1 ? readings : []
  // Most lists are settled by their first name. The rest are asked for all at once.
  for (const asked of [names.slice(0, 1), names.slice(0, MOST_ASKED)]) {
    const paths = open.flatMap((reading) => asked.map(reading))
    await tree.source.prober?.probe([...new Set(paths)], { isGuess: true })
    const holds = (reading: Reading): boolean =>
      asked.some((name) => tree.exact(reading(name))?.kind === 'file')
    const first = open.findIndex(holds)
    if (first < 0) continue
    chosen = open[first] as Reading
    open = open.slice(0, first)
  }
  return chosen
}

export async function assumeNamed(
  tree: Tree,
  lists: readonly ChecksumFile[],
  { files: lines = [], names: how }: Pick<Settings, 'files' | 'names'>
): Promise<void> {
  const { prober: unlisted } = tree.source
  if (!unlisted || unlisted.onlyFile) return
  const wanted = lines
    .map((line) => line.trim())
    .filter((line) => !/^[!#]|[*?]|\[.+\]|\/$/.test(line))
  const wantedBases = new Set(wanted.map(baseOf))
  for (const list of lists) {
    const names = [...new Set(list.entries.flatMap(({ name }) => name ?? []))]
    // Of a list for thirty platforms, only what files names need be there.
    const named = names.filter((name) => wantedBases.has(baseOf(name)))
    const samples = named.length > 0 ? named : names
    const readings = readingsOf(tree, list, names).slice(0, how === 'as-written' ? 1 : undefined)
    const reading = await chooseReading(tree, readings, samples)
    for (const name of names) unlisted.assume(reading(name))
    const subject = names.length === 0 && lines.length === 0 && fileNamedByList(list.path)
    if (subject) unlisted.assume(subject)
  }
  for (const path of wanted.map(asWritten(tree, '.'))) if (!tree.exact(path)) unlisted.assume(path)
}
