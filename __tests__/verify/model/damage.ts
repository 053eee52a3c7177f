/**
 * Ways to damage a release, and decoy files that could hide the damage. A damaged release must
 * fail.
 */
import { posix } from 'node:path'
import { isBelow } from './release.js'

const { basename, dirname, join } = posix

/** Each changes `files` and returns what it changed, or undefined if it does not apply. */
const DAMAGE = {
  change(files, { selected }, { pick, content }) {
    const path = pick(selected)
    files[path] = content()
    return path
  },
  delete(files, { selected }, { pick }) {
    const path = pick(selected)
    delete files[path]
    return path
  },
  add(files, { listed, selects }, { pick, content }) {
    const path = join(dirname(pick(listed)), pick(['extra.zip', basename(pick(listed))]))
    if (listed.includes(path) || !selects(path)) return undefined
    files[path] = content()
    return path
  },
  emptyFolder(files, { listed, selected }, { pick }) {
    const folder = dirname(pick(selected))
    for (const path of listed) if (dirname(path) === folder) delete files[path]
    return folder
  },
  rename(files, { selected }, { pick }) {
    const path = pick(selected)
    if (!(path in files)) return undefined
    files[join(dirname(path), `old-${basename(path)}`)] = files[path]
    delete files[path]
    return path
  },
  // Under names: auto, a move cannot be told from a flattened download.
  move(files, { selected, releaseFolder, options }, { pick }) {
    const path = pick(selected)
    const to = join(releaseFolder, pick(['.', 'linux', 'win', 'moved']), basename(path))
    if (options.names !== 'as-written' || !(path in files) || to in files) return undefined
    files[to] = files[path]
    delete files[path]
    return `${path} to ${to}`
  }
}

export function damaged(release, random) {
  for (;;) {
    const files = { ...release.files }
    const done = random.some(Object.keys(DAMAGE), 2).flatMap((name) => {
      const what = DAMAGE[name](files, release, random)
      return what === undefined ? [] : `${name} ${what}`
    })
    if (done.length > 0) return { files, done }
  }
}

/**
 * Returns unselected files that are named like listed ones. Some are good copies, and some are not.
 */
export function decoys(release, { pick, some, oneIn, content }) {
  const { files, listed, releaseFolder, options, kind, namesOf, selects, isFromFolder } = release
  const decoyFiles = {}
  const place = pick(['.', '.', 'backup', releaseFolder])
  const areGood = oneIn(2)
  for (const path of oneIn(2) ? listed : some(listed)) {
    const written = pick(namesOf(path))
      .replaceAll('\\', '/')
      .replace(/^(?:D:)?\//, '')
    const name = pick([basename(path), written, written, path, path.toUpperCase()])
    const at = kind.asAssets ? basename(name) : join(place, name)
    // Without `files`, a file in the release's folder counts as selected. So does one in the
    // working directory, if the names are not relative to the list's folder.
    const countsAsSelected = isBelow(releaseFolder, at) || (!isFromFolder && place === '.')
    const isSelected = options.files ? selects(at) : countsAsSelected
    const differsOnlyInSpelling = listed.some(
      (other) => other.toLowerCase().normalize() === at.toLowerCase().normalize()
    )
    const isItself = listed.some((other) => other.normalize() === at.normalize())
    if (
      isSelected ||
      at in files ||
      isItself ||
      (differsOnlyInSpelling && (kind.asAssets || options.caseMatch === false))
    ) {
      continue
    }
    decoyFiles[at] = areGood || oneIn(3) ? files[path] : content()
  }
  return decoyFiles
}
