/** Turns the lines of `files` into the selected paths. */
import { UsageError } from '../core/errors.js'
import { checkFileCount } from '../core/limits.js'
import { isAbove, foldersDownToRoot } from '../files/paths.js'
import { FILES_PER_WORKER, type Prehasher } from '../hashing/prehasher.js'
import type { Kind } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import { strayExclusions } from './host-paths.js'
import { covers, parsePattern, plainPattern, type Pattern } from './pattern.js'
import { Selection, type SelectionContext } from './selection.js'
import { walk } from './walk.js'

export interface SelectOptions {
  /** Selects a folder itself instead of its files, for modes that check paths and not content. */
  asPaths?: boolean
  /** `case-match` does not apply to these lines, so a name means whatever the disk opens for it. */
  anyCase?: boolean
  /** The input that the lines come from, if it is not `files`. */
  input?: string
  /** Receives each file as soon as no later exclusion can remove it. */
  prehasher?: Prehasher
  /** Called with the size of the selection, each time it has grown by `LARGE_TREE` files. */
  onLarge?: (files: number) => void
}

type OnFound = (path: string, kind: Kind | undefined, named: boolean) => void

/** Up to this many names, it is cheap to expand a glob a second time with @actions/glob. */
const SMALL_TREE = 1000
const LARGE_TREE = 20_000

/**
 * Changes the pattern's root to the source's spelling of it, in letter case and Unicode form. A
 * named file keeps the user's spelling where a later check must report the difference.
 */
function resolveRoot(
  pattern: Pattern,
  tree: Tree,
  { asPaths, anyCase, input }: SelectOptions
): void {
  const found = tree.findAsOpened(pattern.root)
  const checksCase = !anyCase && !input
  const expandsToFiles = pattern.wildcards || (found?.kind === 'folder' && !asPaths)
  if (expandsToFiles || pattern.excludes) {
    pattern.rootCaseDiffers = checksCase && found?.caseDiffers
    pattern.root = found?.path ?? tree.realSpelling(pattern.root)
  } else if (found && (found.caseDiffers ? !checksCase : !asPaths)) pattern.root = found.path
  if (isAbove(pattern.root)) pattern.namesDownToCwd = foldersDownToRoot(tree.root, pattern.root)
}

async function parseLines(
  lines: readonly string[],
  { tree, findings, plainNames }: SelectionContext,
  options: SelectOptions
): Promise<Pattern[]> {
  const { input = 'files' } = options
  const patterns: Pattern[] = []
  for (const line of lines) {
    const pattern = plainNames ? plainPattern(tree, line) : await parsePattern(tree, line)
    if (!pattern) continue
    resolveRoot(pattern, tree, options)
    patterns.push(pattern)
  }
  if (patterns.every((pattern) => pattern.excludes)) {
    throw new UsageError(
      `${input} has only exclusions or comments. Add a path or a glob, such as **.`
    )
  }
  for (const warning of strayExclusions(patterns, tree)) findings.warn(warning)
  return patterns
}

/** Calls `onFound` for each path that one line selects. `reached` holds those found so far. */
async function expand(
  pattern: Pattern,
  { search: { tree, pacer, findings, plainNames }, listedFolders: entered }: Selection,
  { asPaths = false, prehasher }: SelectOptions,
  reached: readonly string[],
  onFound: OnFound
): Promise<void> {
  const { root, glob } = pattern
  const kind = tree.findExact(root)?.kind
  const selectsRootItself = kind !== 'folder' || asPaths || plainNames
  if (!pattern.wildcards && selectsRootItself) return onFound(root, kind, true)
  if (!kind || (kind === 'file' && glob)) return
  if (kind !== 'folder') return onFound(root, kind, false)
  const names = await walk(root, {
    tree,
    glob,
    pacer,
    foldersAsThemselves: asPaths && !pattern.recursive,
    // A run that prehashes looks up its files in the selection, so cached listings would waste memory.
    maxCachedNames: prehasher && SMALL_TREE,
    onFound: (path, found) => onFound(path, found, false),
    onEnter: (folder) => entered.add(folder),
    onLoop: (path) =>
      findings.warn({
        code: 'left-out',
        message: 'This link leads back to a folder above it, so it was not followed.',
        file: path
      })
  })
  if (!glob || asPaths || names > SMALL_TREE) return
  // Add whatever @actions/glob finds and the walk did not, because upload-artifact would upload it.
  const toolkitPaths = (await tree.source.expandGlob?.(root, glob.text)) ?? []
  const known = new Set(toolkitPaths.length > 0 ? reached : [])
  for (const path of toolkitPaths) {
    if (!known.has(path)) onFound(path, tree.source.kindAt(path), false)
  }
}

/**
 * Returns the same lines made to ignore letter case, in their roots and optionally in their globs.
 * With `files: dist`, the entry `Dist/app.zip` then counts as selected. It fails if the file is
 * missing, instead of being skipped.
 */
export async function ignoringCase(
  { patterns, search, files }: Selection,
  inGlobsToo: boolean
): Promise<Selection | undefined> {
  const folded: Pattern[] = []
  for (const pattern of patterns) {
    if (!pattern.excludes && files.get(pattern.root)?.named) continue
    const glob = inGlobsToo ? await pattern.glob?.ignoringCase() : pattern.glob
    folded.push({ ...pattern, ignoresCase: true, glob })
  }
  return folded.length > 0 ? new Selection(folded, search) : undefined
}

/** Returns the paths that the lines select. A later line overrides an earlier one. */
export async function select(
  lines: readonly string[],
  search: SelectionContext,
  options: SelectOptions = {}
): Promise<Selection> {
  const selection = new Selection(await parseLines(lines, search, options), search)
  const { files, patterns } = selection
  const { prehasher } = options
  const willBeHashed = !options.asPaths && !options.input
  const lastExclusion = patterns.findLastIndex(({ excludes }) => excludes)
  for (const [index, pattern] of patterns.entries()) {
    if (pattern.excludes) {
      for (const path of files.keys()) if (covers(pattern, path)) files.delete(path)
      // After the last exclusion, the remaining files are final. Renumber them and start hashing.
      let kept = 0
      for (const file of index === lastExclusion ? files.values() : []) {
        file.index = kept++
        if (file.kind === 'file') file.prehashId = prehasher?.add(file.path)
      }
      continue
    }

    const reached: string[] = []
    // One line never finds a path twice, so the first line needs no check for duplicates.
    const isFirst = files.size === 0
    selection.matchesByLine.set(pattern, reached)
    await expand(pattern, selection, options, reached, (path, kind, named) => {
      reached.push(path)
      const known = isFirst ? undefined : files.get(path)
      if (known && !named) return
      const canPrehash = !known && kind === 'file' && index > lastExclusion
      files.set(path, {
        path,
        kind,
        pattern,
        named,
        prehashId: canPrehash ? prehasher?.add(path) : known?.prehashId,
        index: known?.index ?? files.size
      })
      checkFileCount(files.size)
      if (files.size % LARGE_TREE === 0) options.onLarge?.(files.size)
      if (willBeHashed && files.size % FILES_PER_WORKER === 0) {
        search.tree.source.prepareFor?.(files.size)
      }
    })
    if (pattern.rootCaseDiffers && reached.length > 0) {
      search.findings.warn({
        code: 'case-mismatch',
        message: `${pattern.line} matches only because this disk ignores letter case.`,
        hint: `The folder’s real name is ${pattern.root}.`
      })
    }
    if (search.pacer.shouldYield) await search.pacer.yieldToEventLoop()
  }
  return selection
}
