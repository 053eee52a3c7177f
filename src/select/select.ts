import type { Context } from '../modes/run.js'
import { UsageError } from '../core/errors.js'
import { checkFileCount } from '../core/limits.js'
import { FILES_PER_HELPER } from '../hashing/hasher.js'
import { isOutside, LONGEST_PATH, pathFrom, withSlashes } from '../files/paths.js'
import { covers, parsePattern, plainPattern, type Pattern } from './pattern.js'
import type { Kind } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import { walk } from './walk.js'

export interface Selected {
  path: string
  /** Undefined when a line names something that is not there. */
  kind: Kind | undefined
  /** The line that reached it, or the one that names it outright. */
  pattern: Pattern
  named: boolean
}

export class Selection {
  readonly files = new Map<string, Selected>()
  /** For each line that is not an exclusion, what it reached before exclusions. */
  readonly reached = new Map<Pattern, string[]>()

  /** Plain names by path, so that thousands of lines need not each be tried on every entry. */
  private readonly lastPlain = new Map<string, number>()
  private readonly wild: number[] = []

  constructor(readonly patterns: readonly Pattern[]) {
    patterns.forEach((pattern, index) => {
      if (pattern.glob || !/[^./]/.test(pattern.root)) this.wild.push(index)
      else this.lastPlain.set(pattern.root, index)
    })
  }

  /** The last line that matches `path` or a folder above it, whether or not `path` exists. */
  decidingLine(path: string): Pattern | undefined {
    let last = this.lastPlain.get(path) ?? -1
    for (
      let end = path.indexOf('/');
      end > 0 && end < LONGEST_PATH;
      end = path.indexOf('/', end + 1)
    ) {
      last = Math.max(last, this.lastPlain.get(path.slice(0, end)) ?? -1)
    }
    const wild = this.wild.findLast(
      (index) => index > last && covers(this.patterns[index] as Pattern, path)
    )
    return this.patterns[wild ?? last]
  }

  /** A listed name that no real file would have counts as covered: globs can take ages on it. */
  covers(path: string): boolean {
    const isAbsurd =
      path.length > 128 && path.split('/').some((part, depth) => part.length > 255 || depth > 64)
    return isAbsurd || this.decidingLine(path)?.excludes === false
  }

  /** The globs and folders in which nothing was found. */
  unmatched(): Pattern[] {
    return [...this.reached].filter(([, paths]) => paths.length === 0).map(([pattern]) => pattern)
  }

  /** What a line reached, less what was excluded or left out since. */
  filesOf(pattern: Pattern): string[] {
    return (this.reached.get(pattern) ?? []).filter((path) => this.files.has(path))
  }
}

export interface SelectOptions {
  /** For the modes that judge paths rather than read files: a folder does not stand for its files. */
  asPaths?: boolean
  /** Where to look, if not where `files` are. */
  tree?: Tree
  input?: string
}

type OnFound = (path: string, kind: Kind | undefined, named: boolean) => void

async function parseLines(
  context: Context,
  lines: readonly string[],
  { asPaths, tree = context.tree, input = 'files' }: SelectOptions
): Promise<Pattern[]> {
  const patterns: Pattern[] = []
  for (const line of lines) {
    const pattern = context.host.plainNames
      ? plainPattern(context.root, line)
      : await parsePattern(context.root, tree, line)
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

/** False if the door has no expander of its own, or if that one cannot vouch for its answer. */
async function expandByHost(
  context: Context,
  pattern: Pattern,
  onFound: OnFound
): Promise<boolean> {
  const { host, root, disk, signal } = context
  if (!host.expandGlob || !pattern.glob) return false
  const paths = await host.expandGlob(disk.absolute(pattern.root), pattern.glob.text, signal)
  for (const absolute of paths ?? []) {
    const path = pathFrom(root, '.', absolute)
    onFound(path, disk.kindAt(path), false)
  }
  return paths !== undefined
}

async function expand(
  context: Context,
  pattern: Pattern,
  { asPaths = false, tree = context.tree }: SelectOptions,
  onFound: OnFound
): Promise<void> {
  const { root, glob } = pattern
  const kind = tree.exact(root)?.kind
  const isItself = kind !== 'folder' || asPaths || context.host.plainNames
  if (!pattern.wildcards && isItself) return onFound(root, kind, true)
  if (!kind || (kind === 'file' && glob)) return
  if (kind !== 'folder') return onFound(root, kind, false)
  if (!asPaths && !tree.source.remote && (await expandByHost(context, pattern, onFound))) return
  await walk(root, {
    tree,
    glob,
    pacer: context.pacer,
    foldersAsThemselves: asPaths && !pattern.recursive,
    onFound: (path, found) => onFound(path, found, false),
    onLoop: (path) =>
      context.warn({
        code: 'left-out',
        message: 'Leads back to a folder above it, so it was not entered again.',
        file: path
      })
  })
}

export async function select(
  context: Context,
  lines: readonly string[],
  options: SelectOptions = {}
): Promise<Selection> {
  const selection = new Selection(await parseLines(context, lines, options))
  const { files, patterns } = selection
  const willBeHashed = !options.asPaths && !options.tree && !context.tree.source.remote
  for (const pattern of patterns) {
    if (pattern.excludes) {
      for (const path of files.keys()) if (covers(pattern, path)) files.delete(path)
      continue
    }

    const reached: string[] = []
    selection.reached.set(pattern, reached)
    await expand(context, pattern, options, (path, kind, named) => {
      reached.push(path)
      if (named || !files.has(path)) files.set(path, { path, kind, pattern, named })
      checkFileCount(files.size)
      if (willBeHashed && files.size % FILES_PER_HELPER === 0) {
        context.disk.hasher.prepareFor(files.size)
      }
    })
    if (context.pacer.due) await context.pacer.rest()
  }
  return selection
}

/** Paths outside the working directory stay absolute in the report if they were written so. */
export function shownPath(
  context: Context,
  selection: Selection | undefined,
  path: string
): string {
  if (!isOutside(path)) return path
  const pattern = selection?.decidingLine(path)
  return pattern?.absolute ? withSlashes(context.disk.absolute(path)) : path
}
