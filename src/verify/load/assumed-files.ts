/**
 * A folder at a URL cannot be listed, so its files are assumed to be those that the lists and
 * `files` name. A few requests show which of the resolver's strategies fits the server. The
 * resolver then runs as it does on disk, and a file that is not there fails when it is read.
 */
import { baseOf } from '../../files/paths.js'
import type { ChecksumFile } from '../../lists/checksum-files.js'
import type { Settings } from '../../options/inputs.js'
import { fileNamedByList } from '../../resolve/nameless.js'
import { sharedFolderCount } from '../../resolve/spellings.js'
import { defaultStrategy, fallbackStrategies } from '../../resolve/strategies.js'
import type { FileIndex } from '../../resolve/types.js'
import type { Saving } from '../../sources/saving/saving.js'
import type { Tree } from '../../sources/tree.js'
import { fileIndexOf } from './file-index.js'

/** These two limit the requests that are spent on choosing a strategy. */
const MAX_SAMPLES = 16
const MAX_GUESSES = 4

/** A line of `files` that is an exclusion, a comment, a glob or a folder. */
const NAMES_NO_FILE = /^[!#]|[*?]|\[.+\]|\/$/

const HAS_FOLDER = /[^.\\/][\\/]/

type PathOfName = (name: string) => string

const withSlashes = (name: string): string => name.replaceAll('\\', '/')

/** Returns the strategies that give the samples different paths, in the resolver's order. */
function strategiesFor(
  { path, folder, entries }: ChecksumFile,
  samples: readonly string[],
  index: FileIndex,
  isLiteral: boolean
): PathOfName[] {
  const list = { path, folder, entries, isFromGlob: false }
  const first = defaultStrategy(list, index)
  const all = isLiteral ? [first] : [first, ...fallbackStrategies(list, index)]
  const seen = new Set<string>()
  const distinct = all.filter((strategy) => {
    const paths = samples.map((name) => strategy.pathOf(withSlashes(name))).join('\0')
    return !seen.has(paths) && seen.add(paths)
  })
  return [
    ...distinct.filter(({ stripsFolders }) => !stripsFolders),
    ...distinct.filter(({ stripsFolders }) => stripsFolders).slice(-MAX_GUESSES)
  ].map((strategy) => (name) => strategy.pathOf(withSlashes(name)))
}

/** Returns the first strategy under which the server has one of the samples. */
async function chooseStrategy(
  tree: Tree,
  strategies: PathOfName[],
  samples: readonly string[]
): Promise<PathOfName> {
  let chosen = strategies[0] as PathOfName
  let untested = strategies.length > 1 ? strategies : []
  // The first name settles most lists. Only a strategy that ranks higher is tried on the others.
  for (const names of [samples.slice(0, 1), samples]) {
    const paths = untested.flatMap((pathOf) => names.map(pathOf))
    await tree.probe([...new Set(paths)], { isGuess: true })
    const best = untested.findIndex((pathOf) =>
      names.some((name) => tree.findExact(pathOf(name))?.kind === 'file')
    )
    if (best < 0) continue
    chosen = untested[best] as PathOfName
    untested = untested.slice(0, best)
  }
  return chosen
}

/**
 * Names such as `linux/a` and `mac/b`, which share no folder, nearly always fit as they are written.
 * One request for `a` rules out a flattened copy, without starting a download that is then repeated.
 */
async function withoutFlatteningIfAbsent(
  tree: Tree,
  strategies: PathOfName[],
  samples: readonly string[]
): Promise<PathOfName[]> {
  const [asWritten, flattened] = strategies
  const name = samples.find((sample) => asWritten?.(sample) !== flattened?.(sample))
  if (!asWritten || !flattened || name === undefined) return strategies
  await tree.probe([flattened(name)], { isGuess: true })
  return tree.findExact(flattened(name)) ? strategies : [asWritten]
}

export async function assumeNamedFiles(
  tree: Tree,
  lists: readonly ChecksumFile[],
  { files = [], names: naming }: Pick<Settings, 'files' | 'names'>,
  saving?: Saving
): Promise<void> {
  if (tree.onlyFile) return
  const index = fileIndexOf(tree)
  const wanted = files.map((line) => line.trim()).filter((line) => !NAMES_NO_FILE.test(line))
  const wantedBases = new Set(wanted.map(baseOf))
  for (const list of lists) {
    const names = [...new Set(list.entries.flatMap(({ name }) => name ?? []))]
    // Of a list for thirty platforms, the server need only have what `files` names.
    const wantedNames = names.filter((name) => wantedBases.has(baseOf(name)))
    const samples = (wantedNames.length > 0 ? wantedNames : names)
      // A name without a folder is the same under most strategies, and so tells least.
      .toSorted((one, other) => Number(HAS_FOLDER.test(other)) - Number(HAS_FOLDER.test(one)))
      .slice(0, MAX_SAMPLES)
    // A name that leads out of the URL's folder fails as such, and nothing is requested for it.
    const leadsOut = names.some(
      (name) =>
        typeof tree.findExact(index.pathOf(list.folder, withSlashes(name)))?.kind === 'object'
    )
    let strategies = strategiesFor(list, samples, index, leadsOut || naming === 'as-written')
    // If an earlier run has saved the files under the names as written, that needs no request.
    const isSaved = (name: string): boolean =>
      saving?.hasReusableCopy((strategies[0] as PathOfName)(name)) ?? false
    if (samples.every(isSaved)) strategies = strategies.slice(0, 1)
    if (list.folder === '.' && sharedFolderCount(list.entries) === 0) {
      strategies = await withoutFlatteningIfAbsent(tree, strategies, samples)
    }
    const pathOf = await chooseStrategy(tree, strategies, samples)
    for (const name of names) tree.assume(pathOf(name))
    const onlyFile = names.length === 0 && files.length === 0 && fileNamedByList(list.path)
    if (onlyFile) tree.assume(onlyFile)
  }
  for (const line of wanted) {
    const path = index.pathOf('.', withSlashes(line))
    if (!tree.findExact(path)) tree.assume(path)
  }
}
