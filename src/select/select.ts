import { UsageError } from '../core/errors.js'
import { checkFileCount } from '../core/limits.js'
import { FILES_PER_HELPER } from '../hashing/hasher.js'
import type { Kind } from '../sources/source.js'
import { covers, parsePattern, plainPattern, type Pattern } from './pattern.js'
import { Selection, type Search } from './selection.js'
import { walk } from './walk.js'

export interface SelectOptions {
  /** For the modes that judge paths rather than read files: a folder does not stand for its files. */
  asPaths?: boolean
  /** The input that the lines are from, if not `files`. */
  input?: string
}

type OnFound = (path: string, kind: Kind | undefined, named: boolean) => void

async function parseLines(
  lines: readonly string[],
  { tree, plainNames }: Search,
  { asPaths, input = 'files' }: SelectOptions
): Promise<Pattern[]> {
  const patterns: Pattern[] = []
  for (const line of lines) {
    const pattern = plainNames ? plainPattern(tree.root, line) : await parsePattern(tree, line)
    if (!pattern) continue
    // Paths are compared as the source spells them, unless the very spelling is being judged.
    const respell = !asPaths || pattern.wildcards
    if (respell) pattern.root = tree.exact(pattern.root)?.path ?? pattern.root
    patterns.push(pattern)
  }
  if (patterns.every((pattern) => pattern.excludes)) {
    throw new UsageError(
      `${input} has only exclusions or comments. Add a path or a glob, such as **.`
    )
  }
  return patterns
}

async function expand(
  pattern: Pattern,
  { tree, pacer, findings, plainNames }: Search,
  { asPaths = false }: SelectOptions,
  onFound: OnFound
): Promise<void> {
  const { root, glob } = pattern
  const kind = tree.exact(root)?.kind
  const isItself = kind !== 'folder' || asPaths || plainNames
  if (!pattern.wildcards && isItself) return onFound(root, kind, true)
  if (!kind || (kind === 'file' && glob)) return
  if (kind !== 'folder') return onFound(root, kind, false)
  const expanded = glob && !asPaths && (await tree.source.expandGlob?.(root, glob.text))
  if (expanded) return expanded.forEach((path) => onFound(path, tree.source.kindAt(path), false))
  await walk(root, {
    tree,
    glob,
    pacer,
    foldersAsThemselves: asPaths && !pattern.recursive,
    onFound: (path, found) => onFound(path, found, false),
    onLoop: (path) =>
      findings.warn({
        code: 'left-out',
        message: 'Leads back to a folder above it, so it was not entered again.',
        file: path
      })
  })
}

export async function select(
  lines: readonly string[],
  search: Search,
  options: SelectOptions = {}
): Promise<Selection> {
  const selection = new Selection(await parseLines(lines, search, options), search)
  const { files, patterns } = selection
  const willBeHashed = !options.asPaths && !options.input
  for (const pattern of patterns) {
    if (pattern.excludes) {
      for (const path of files.keys()) if (covers(pattern, path)) files.delete(path)
      continue
    }

    const reached: string[] = []
    selection.reached.set(pattern, reached)
    await expand(pattern, search, options, (path, kind, named) => {
      reached.push(path)
      if (named || !files.has(path)) files.set(path, { path, kind, pattern, named })
      checkFileCount(files.size)
      if (willBeHashed && files.size % FILES_PER_HELPER === 0) {
        search.tree.source.prepareFor?.(files.size)
      }
    })
    if (search.pacer.due) await search.pacer.rest()
  }
  return selection
}
