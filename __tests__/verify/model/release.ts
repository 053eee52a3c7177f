/**
 * Generates valid releases, each with the options that verify it. Nothing here uses sumgate's code.
 */
import { posix } from 'node:path'
import { soundCompanions } from './companions.js'
import { digest } from './random.js'

const { basename, dirname, join, relative } = posix
const FOLDERS = ['.', 'linux', 'win', 'linux/arm']
const NAMES = [
  'app.zip',
  'tool.zip',
  'lib.tar.gz',
  'LICENSE',
  'notes.txt',
  'My App.zip',
  'café.zip'
]

export const isBelow = (folder, path) => !relative(folder, path).startsWith('..')
export const asUploaded = (name) => name.replace('é', 'e').replace(' ', '.')

/** How a list in `folder` names the file at `path`. */
export const NAME_STYLES = {
  own: (folder, path) => relative(folder, path),
  dotted: (folder, path) => `./${relative(folder, path)}`,
  root: (_folder, path) => path,
  backslashes: (folder, path) => relative(folder, path).replaceAll('/', '\\'),
  prefixed: (folder, path) => `build/stage/${relative(folder, path)}`,
  absolute: (_folder, path) => join('/home/builder/work', path),
  windows: (_folder, path) => `D:\\a\\work\\${path.replaceAll('/', '\\')}`,
  flattened: (_folder, path) => `${digest(path)[0]}-job/${basename(path)}`
}
const SPELLINGS = {
  same: (name) => name,
  decomposed: (name) => name.normalize('NFD'),
  upper: (name) => name.replace(/[^\\/]+$/, (base) => base.toUpperCase())
}

/** Returns random lines for `files`, and a function that tells what they select. */
function selectionOf({ pick }, releaseFolder, paths) {
  const at = (rest) => join(releaseFolder, rest)
  const folders = [...new Set(paths.map(dirname))]
  const isZip = (path) => path.endsWith('.zip')
  return pick([
    { lines: [at('**')], selects: () => true },
    { lines: [releaseFolder], selects: () => true },
    { lines: [at('**/*.zip')], selects: isZip },
    { lines: [at('**'), `!${at('**/*.txt')}`], selects: (path) => !path.endsWith('.txt') },
    { lines: [at('**'), `!${at('win')}`], selects: (path) => !isBelow(at('win'), path) },
    { lines: [at('linux/**')], selects: (path) => isBelow(at('linux'), path) },
    {
      lines: [at('*/*.zip')],
      selects: (path) => /^[^/]+\/[^/]+\.zip$/.test(relative(releaseFolder, path))
    },
    {
      lines: folders
        .filter((one) => paths.some((path) => isZip(path) && dirname(path) === one))
        .map((one) => join(one, '*.zip')),
      selects: (path) =>
        isZip(path) && paths.some((other) => isZip(other) && dirname(other) === dirname(path))
    },
    { lines: paths.slice(0, 2), selects: (path) => paths.slice(0, 2).includes(path) },
    { lines: undefined, selects: (path) => paths.includes(path) }
  ])
}

/** Each returns the files that hold the digests, and the options that name them. */
const EVIDENCE = {
  list: ({ releaseFolder, paths, text }) => ({
    files: { [join(releaseFolder, 'SHA256SUMS')]: text(releaseFolder, paths) },
    options: { checksumsFile: join(releaseFolder, 'SHA256SUMS') }
  }),
  listAtRoot: ({ paths, text }) => ({
    files: { SHA256SUMS: text('.', paths) },
    options: { checksumsFile: 'SHA256SUMS' }
  }),
  listElsewhere: ({ releaseFolder, paths, text }) => ({
    files: { 'lock/pinned.list': text(releaseFolder, paths) },
    options: { checksumsFile: 'lock/pinned.list' }
  }),
  listPerFolder({ releaseFolder, paths, text }, { oneIn }) {
    const groups = Object.entries(grouped(paths, dirname))
    const files = Object.fromEntries(
      groups.map(([one, own]) => [join(one, 'SHA256SUMS'), text(one, own)])
    )
    return {
      files,
      options: {
        checksumsFile: oneIn(2) ? Object.keys(files) : join(releaseFolder, '**/SHA256SUMS')
      }
    }
  },
  listPerJob({ releaseFolder, paths, text }) {
    const groups = Object.entries(grouped(paths, (path) => (digest(path) < '8' ? 'one' : 'two')))
    return {
      files: Object.fromEntries(
        groups.map(([job, own]) => [join(releaseFolder, `${job}.sums`), text(releaseFolder, own)])
      ),
      options: { checksumsFile: join(releaseFolder, '*.sums') }
    }
  },
  inline: ({ paths, text }) => ({ files: {}, options: { checksums: text('.', paths) } }),
  listAndPin(release, { pick }) {
    const { files, options } = EVIDENCE.list(release)
    return {
      files,
      options: { ...options, checksums: release.text('.', [pick(release.selected)]) }
    }
  },
  sidecars: ({ paths, text }) => ({
    files: Object.fromEntries(paths.map((path) => [`${path}.sha256`, text(dirname(path), [path])])),
    options: {}
  }),
  meta: ({ paths, contents }) => ({
    files: Object.fromEntries(
      paths.map((path) => [
        `${path}.meta`,
        `Size=${contents[path].length}\nSHA256=${digest(contents[path])}\n`
      ])
    ),
    options: { ext: '.meta' }
  })
}

function grouped(paths, keyOf) {
  const groups = {}
  for (const path of paths) (groups[keyOf(path)] ??= []).push(path)
  return groups
}

/** Returns a random release, or undefined if the random choices do not fit together. */
function attempt(random, asAssets) {
  const { pick, some, oneIn, content } = random
  const releaseFolder = asAssets ? '.' : pick(['dist', 'dist', 'out/release', '.'])
  const reading = pick(['own', 'own', 'root', ...Object.keys(NAME_STYLES)])
  const spelling = pick(['same', 'same', 'same', ...Object.keys(SPELLINGS)])
  const evidence = pick(Object.keys(EVIDENCE))
  const isFlat = asAssets || reading === 'flattened'
  const paths = (isFlat ? ['.'] : some(FOLDERS)).flatMap((folder) =>
    some(NAMES, isFlat ? 5 : 3).map((name) => join(releaseFolder, folder, name))
  )
  const contents = Object.fromEntries(
    paths.map((path) => [path, path.endsWith('LICENSE') ? 'MIT' : content()])
  )
  const stored = asAssets ? asUploaded : (path) => path
  const { lines, selects } = selectionOf(random, releaseFolder, paths.map(stored))
  const selected = paths.filter((path) => selects(stored(path)))
  const hasLists = !['sidecars', 'meta'].includes(evidence)
  const isPlain = ['own', 'dotted', 'root'].includes(reading)
  const listsAreWithFiles =
    ['list', 'listPerFolder', 'listPerJob'].includes(evidence) || releaseFolder === '.'
  // Without files, nothing says where the files are but the lists.
  if (selected.length === 0 || (!lines && !(hasLists && (isPlain || listsAreWithFiles)))) {
    return undefined
  }
  // An exclusion such as *.txt does not match the name NOTES.TXT.
  if (spelling === 'upper' && lines?.[1]?.endsWith('*.txt')) return undefined
  // Names such as `linux/app` and `mac/app` cannot be told apart from a folder that has neither.
  const isElsewhere = evidence === 'listElsewhere'
  if (
    isElsewhere &&
    (asAssets ||
      !(
        reading === 'root' ||
        releaseFolder === '.' ||
        (lines && !isPlain && reading !== 'backslashes')
      ))
  ) {
    return undefined
  }
  // Nor does anything lead from `build/stage/linux/app` to `dist`, if `files` starts in `dist/linux`.
  if (
    isElsewhere &&
    reading !== 'root' &&
    lines &&
    !lines[0].startsWith(join(releaseFolder, '**'))
  ) {
    return undefined
  }
  if (asAssets && (lines?.[0] === '.' || spelling !== 'same')) return undefined

  const nameOf = (folder, path) => SPELLINGS[spelling](NAME_STYLES[reading](folder, path))
  const text = (folder, some) =>
    some.map((path) => `${digest(contents[path])}  ${nameOf(folder, path)}\n`).join('')
  const { files, options } = EVIDENCE[evidence](
    { releaseFolder, paths, selected, contents, text },
    random
  )
  const isUnused = (data) =>
    !selected.some((path) => data.includes(digest(contents[path])) && contents[path] !== 'MIT')
  const needsGuess = !isPlain && reading !== 'backslashes'
  const hasUnusedList =
    hasLists && Object.keys(files).length > 1 && Object.values(files).some(isUnused)
  // From the list's folder, dist/a.zip is dist/dist/a.zip, which dist/*/*.zip covers.
  const isCoveredTwice =
    reading === 'root' && paths.some((path) => selects(join(releaseFolder, path)))
  const isCoveredBesideList = isElsewhere && paths.some((path) => selects(join('lock', path)))
  const hasDuplicateBaseName =
    evidence === 'listPerFolder' &&
    paths.some((path) => !selects(path) && selected.some((one) => basename(one) === basename(path)))
  const isLiteral =
    ['own', 'dotted'].includes(reading) && spelling === 'same' && !asAssets && !isElsewhere
  const isSelected = (path) =>
    isBelow(releaseFolder, path) && (asAssets && !lines ? true : selects(path))
  const companions = hasLists && !asAssets && oneIn(3) ? soundCompanions(contents, random) : {}
  return {
    kind: { reading, spelling, evidence, asAssets },
    releaseFolder,
    files: Object.fromEntries(
      Object.entries({ ...contents, ...files, ...companions }).map(([path, data]) => [
        stored(path),
        data
      ])
    ),
    listed: paths.map(stored),
    selected: selected.map(stored),
    selects: isSelected,
    hasLists,
    /** The selected ones among the companions. */
    companions: Object.keys(companions).filter(isSelected),
    /** The names under which a file may be looked for. */
    namesOf: (path) => [releaseFolder, dirname(path), '.'].map((folder) => nameOf(folder, path)),
    isFromFolder: ['own', 'dotted', 'backslashes'].includes(reading) && !isElsewhere,
    /**
     * If nothing shows how to resolve a list's names, sumgate may require its unselected entries.
     */
    mayBeRed:
      (releaseFolder === '.' && isCoveredBesideList && selected.length < paths.length) ||
      (hasUnusedList && (needsGuess || isCoveredTwice)) ||
      (needsGuess && hasDuplicateBaseName),
    /** No name needs a guess, so no decoy can be taken for a listed file. */
    isPlain:
      !needsGuess && !isElsewhere && spelling === 'same' && !(hasUnusedList && reading === 'root'),
    shards: oneIn(10) ? pick([2, 3]) : 1,
    options: {
      ...options,
      ...(lines && { files: lines }),
      ...(spelling === 'upper' && { caseMatch: false }),
      ...(isLiteral && oneIn(2) && { names: 'as-written' })
    }
  }
}

export function soundRelease(random, asAssets) {
  for (;;) {
    const release = attempt(random, asAssets)
    if (release) return release
  }
}
