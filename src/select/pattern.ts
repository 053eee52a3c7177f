import { isAbsolute } from 'node:path'
import { below, composed, IS_WINDOWS, pathFrom, withSlashes } from '../files/paths.js'
import type { Tree } from '../sources/tree.js'

export interface Glob {
  /** The pattern below the root, without a final `/**`. */
  text: string
  matches(path: string, isFolder: boolean): boolean
  mayMatchBelow(folder: string): boolean
}

/** One line of `files`: a path, a whole folder, or a glob below a fixed root. */
export interface Pattern {
  line: string
  excludes: boolean
  absolute: boolean
  root: string
  /** The line read as a plain name: `a[1].txt` means that file even after it is deleted. */
  plain: string
  wildcards: boolean
  /** The line ends in `**`. */
  recursive: boolean
  glob?: Glob
}

// The options with which @actions/glob calls minimatch.
const MATCH_OPTIONS = {
  dot: true,
  nobrace: true,
  nocase: IS_WINDOWS,
  nocomment: true,
  noext: true,
  nonegate: true
}

function hasWildcards(text: string): boolean {
  const open = text.indexOf('[')
  return /[*?]/.test(text) || (open >= 0 && text.lastIndexOf(']') > open + 1)
}

async function compile(text: string, foldersOnly: boolean): Promise<Glob> {
  const { Minimatch } = await import(/* webpackChunkName: "minimatch" */ 'minimatch')
  const matcher = new Minimatch(text, MATCH_OPTIONS)
  return {
    text: foldersOnly ? `${text}/` : text,
    matches: (path, isFolder) => (isFolder || !foldersOnly) && matcher.match(path),
    mayMatchBelow: (folder) => matcher.match(folder, true)
  }
}

function expandHome(text: string): string {
  if (text !== '~' && !text.startsWith('~/')) return text
  return withSlashes(process.getBuiltinModule('node:os').homedir()) + text.slice(1)
}

export function plainPattern(root: string, line: string, name = line): Pattern {
  const path = pathFrom(root, '.', name)
  const absolute = isAbsolute(name)
  const flags = { excludes: false, wildcards: false, recursive: false }
  return { line, absolute, root: path, plain: path, ...flags }
}

/** Undefined for a comment. */
export async function parsePattern(tree: Tree, line: string): Promise<Pattern | undefined> {
  const { root } = tree
  // Not under a name that the source rewrote: on a release, app*.zip would then mean app.zip alone.
  const exists = (name: string): boolean => {
    const path = pathFrom(root, '.', name)
    return composed(tree.exact(path)?.path ?? '').toLowerCase() === composed(path).toLowerCase()
  }
  if (exists(line)) return plainPattern(root, line)
  let text = line.trim()
  let excludes = false
  for (; text.startsWith('!') && !exists(text); text = text.slice(1).trim()) excludes = !excludes
  if (text === '' || (text === line.trim() && text.startsWith('#') && !exists(text))) {
    return undefined
  }
  if (exists(text)) return { ...plainPattern(root, line.trim(), text), excludes }

  text = expandHome(withSlashes(text))
  const pattern = { ...plainPattern(root, line.trim(), text), excludes }
  const segments = text.split('/')
  const firstWild = segments.findIndex(hasWildcards)
  if (firstWild < 0) return pattern

  const fixed = segments.slice(0, firstWild).map((segment) => segment.replace(/\\(.)/g, '$1'))
  const wild = segments.slice(firstWild).filter((segment) => segment !== '' && segment !== '.')
  const recursive = wild.at(-1) === '**'
  while (wild.at(-1) === '**') wild.pop()
  const foldersOnly = text.endsWith('/') && !recursive
  return {
    ...pattern,
    root: pathFrom(root, '.', firstWild === 0 ? '.' : `${fixed.join('/')}/`),
    wildcards: true,
    recursive,
    glob: wild.length > 0 ? await compile(wild.join('/'), foldersOnly) : undefined
  }
}

/** Whether the pattern matches `path` or a folder above it. */
export function covers(pattern: Pattern, path: string): boolean {
  const { glob } = pattern
  const rest = below(pattern.root, path)
  if (rest === undefined) return false
  if (!glob || below(pattern.plain, path) !== undefined) return true
  if (rest !== '' && glob.matches(rest, false)) return true
  for (let end = rest.indexOf('/'); end > 0; end = rest.indexOf('/', end + 1)) {
    if (glob.matches(rest.slice(0, end), true)) return true
  }
  return false
}
