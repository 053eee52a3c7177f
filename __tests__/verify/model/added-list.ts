/** A further list that vouches for the damaged files as they now are. It must hide none of the damage. */
import { posix } from 'node:path'
import { digest } from './random.js'
import { NAME_STYLES } from './release.js'

const { basename, dirname, join } = posix

/** Returns the files and options of the damaged release with one more list, or with inline digests. */
export function withAddedList(release, files, changed, { pick, some, oneIn }) {
  const { releaseFolder, options, selected, kind } = release
  const isInline = options.checksums === undefined && oneIn(5)
  const folders = ['.', releaseFolder, dirname(pick(changed)), 'pins', join(releaseFolder, 'pins')]
  const folder = isInline || kind.asAssets ? '.' : pick(folders)
  const nameOf = NAME_STYLES[pick(['own', 'root', ...Object.keys(NAME_STYLES)])]
  const algorithm = pick(['sha256', 'sha256', 'md5'])
  const text = [...new Set([...changed, ...some(selected)])]
    .filter((path) => path in files)
    .map((path) => `${digest(files[path], algorithm)}  ${nameOf(folder, path)}\n`)
    .join('')
  if (isInline) return { files, options: { ...options, checksums: text } }

  const path = [pick(['SHA256SUMS', 'added.list']), 'added.list']
    .map((name) => join(folder, algorithm === 'md5' ? 'MD5SUMS' : name))
    .find((candidate) => !(candidate in files))
  const known = [options.checksumsFile ?? []].flat()
  const checksumsFile = oneIn(2) ? [path, ...known] : [...known, path]
  return { files: { ...files, [path]: text }, options: { ...options, checksumsFile } }
}

/**
 * Returns whether the entry that was applied to `path` may have a file of its own. That is the one
 * case in which another list takes a check away. Its name must then lead to another file.
 */
export function mayHaveOwnFile({ list, line, path }, files, options) {
  const isInline = !(list in files)
  const text = isInline ? options.checksums : files[list]
  const comparable = (name) => name.replaceAll('\\', '/').toLowerCase().normalize()
  const name = comparable(text.split('\n')[line - 1].replace(/^\w+ +/, ''))
  const parts = name.split('/')
  const folder = comparable(isInline ? '.' : dirname(list))
  const ownPaths = [name, ...parts.map((_, at) => join(folder, ...parts.slice(at)))]
  if (basename(name) === join(name)) ownPaths.shift()
  const others = Object.keys(files).filter((other) => other !== path)
  return others.some((other) => ownPaths.map((own) => join(own)).includes(comparable(other)))
}
