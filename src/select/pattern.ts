/** Parses a line of `files`, and matches paths against it. */
import { isAbsolute } from 'node:path'
import { UsageError } from '../core/errors.js'
import { below, composed, isOutside, IS_WINDOWS } from '../files/paths.js'
import { ordinaryForm, rootOf } from '../files/roots.js'
import { expandHome } from '../options/home.js'
import type { Tree } from '../sources/tree.js'
import { Glob } from './glob.js'

/** One line of `files`: a path, a whole folder, or a glob below a fixed root. */
export interface Pattern {
  line: string
  /** The line starts with `!`. */
  excludes: boolean
  absolute: boolean
  /** The path before the first segment with a wildcard: `dist` for `dist/*.zip`. */
  root: string
  /**
   * The whole line read as a path, so that `a[1].txt` covers that file even after it is deleted.
   */
  literalPath: string
  wildcards: boolean
  /** The line ends in `**`. */
  recursive: boolean
  /** True on Windows, as in @actions/glob. It also applies to a file that does not exist. */
  ignoresCase: boolean
  /** Set if `root` is above the working directory. For `../..` in `/a/b/c`, it is `['b', 'c']`. */
  namesDownToCwd?: string[]
  /**
   * The line spells `root` in another letter case, and matches only because the disk ignores case.
   */
  rootCaseDiffers?: boolean
  /** The rest of the pattern below `root`. Undefined if everything below `root` matches. */
  glob?: Glob
}

function hasWildcards(text: string): boolean {
  const open = text.indexOf('[')
  return /[*?]/.test(text) || (open >= 0 && text.lastIndexOf(']') > open + 1)
}

/** Returns the pattern for a line that is taken as a path, whatever characters it has. */
export function plainPattern(tree: Tree, line: string, name = line): Pattern {
  const root = tree.pathOf(name)
  const ignoresCase = IS_WINDOWS && tree.source.hasFolders
  const flags = { excludes: false, wildcards: false, recursive: false, ignoresCase }
  return { line, absolute: isAbsolute(name), root, literalPath: root, ...flags }
}

/**
 * Returns the segments without empty ones and `.`, and without each `..` and the name before it.
 */
function simplified(segments: string[]): string[] {
  const kept: string[] = []
  for (const segment of segments) {
    if (segment === '..' && !['**', '..'].includes(kept.at(-1) ?? '..')) kept.pop()
    else if (segment !== '' && segment !== '.') kept.push(segment)
  }
  return kept
}

async function globPattern(tree: Tree, pattern: Pattern, text: string): Promise<Pattern> {
  const fileSystemRoot = rootOf(text) || (IS_WINDOWS && /^[a-z]:/i.exec(text)?.[0]) || ''
  if (/[*?]/.test(fileSystemRoot.replace('//?/', ''))) {
    throw new UsageError(`${pattern.line} has a wildcard in the name of a server or a share.`)
  }
  const segments = text.slice(fileSystemRoot.length).split('/')
  const firstWild = segments.findIndex(hasWildcards)
  if (firstWild < 0) return pattern

  const fixed = segments.slice(0, firstWild).map((segment) => `${segment.replace(/\\(.)/g, '$1')}/`)
  const globSegments = simplified(segments.slice(firstWild))
  const recursive = globSegments.at(-1) === '**'
  while (globSegments.at(-1) === '**') globSegments.pop()
  const foldersOnly = text.endsWith('/') && !recursive
  return {
    ...pattern,
    root: tree.pathOf(fileSystemRoot + fixed.join('') || '.'),
    wildcards: true,
    recursive,
    glob: globSegments.length > 0 ? await Glob.compile(globSegments, foldersOnly) : undefined
  }
}

/**
 * Returns the pattern for a line, or undefined for a comment. If a file has exactly the line's
 * name, such as `!a` or `#1`, the line means that file.
 */
export async function parsePattern(tree: Tree, line: string): Promise<Pattern | undefined> {
  // In a release, an archive or at a URL, `~` is a name like any other.
  const withHome = (name: string): string =>
    tree.source.name === 'working-directory' ? expandHome(name) : name
  // A file counts only under this very name. A release also finds an asset by the name that GitHub
  // would give it on upload, and that must not turn a glob into the name of one asset.
  const exists = (name: string): boolean => {
    // A star is always a wildcard: `touch dist/*.zip` in an empty folder creates a file `*.zip`.
    if (name.includes('*')) return false
    // A folder called `~` must not stand in for the home folder. Its files are `./~/…`.
    if (name.trim() !== '~' && withHome(name) !== name) return false
    const path = tree.pathOf(name)
    return (
      composed(tree.findAsOpened(path)?.path ?? '').toLowerCase() === composed(path).toLowerCase()
    )
  }
  if (exists(line)) return plainPattern(tree, line)
  let text = line.trim()
  let excludes = false
  for (; text.startsWith('!') && !exists(text); text = text.slice(1).trim()) excludes = !excludes
  if (text === '' || (text === line.trim() && text.startsWith('#') && !exists(text))) {
    return undefined
  }
  if (exists(text)) return { ...plainPattern(tree, line.trim(), text), excludes }

  text = ordinaryForm(withHome(text))
  return globPattern(tree, { ...plainPattern(tree, line.trim(), text), excludes }, text)
}

/** Returns `path` as the pattern compares it, which is in lower case if it ignores case. */
export function comparisonKey({ ignoresCase }: Pattern, path: string): string {
  return ignoresCase ? path.toLowerCase() : path
}

/** Returns the part of `path` below the pattern's root, or undefined if `path` is not below it. */
export function belowRoot(pattern: Pattern, path: string): string | undefined {
  const { root, namesDownToCwd } = pattern
  if (!namesDownToCwd) {
    const rest = below(comparisonKey(pattern, root), comparisonKey(pattern, path))
    // The glob has its own rule on letter case.
    return rest && pattern.ignoresCase ? path.slice(-rest.length) : rest
  }
  // The root is above the working directory. From `/a/b/c`, the path `../x` is `b/x` below `../..`.
  const leadingDots = /^(?:\.\.(?:\/|$))*/.exec(path)?.[0] ?? ''
  const namesToKeep = namesDownToCwd.length - Math.ceil(leadingDots.length / 3)
  const rest = path.slice(leadingDots.length)
  if (namesToKeep < 0 || isOutside(rest)) return undefined
  return [
    ...namesDownToCwd.slice(0, namesToKeep),
    ...(rest === '' || rest === '.' ? [] : [rest])
  ].join('/')
}

/** Returns whether the pattern matches `path` or a folder above it. */
export function covers(pattern: Pattern, path: string): boolean {
  const { glob, literalPath, root } = pattern
  const rest = belowRoot(pattern, path)
  if (rest !== undefined && (!glob || (rest !== '' && glob.covers(rest)))) return true
  return (
    literalPath !== root &&
    below(comparisonKey(pattern, literalPath), comparisonKey(pattern, path)) !== undefined
  )
}
