import { dirname } from 'node:path'
import type { Pacer } from '../core/concurrency.js'
import type { Findings } from '../core/findings.js'
import {
  baseOf,
  childOf,
  containsPath,
  folderOf,
  isOutside,
  MAX_PATH_LENGTH
} from '../files/paths.js'
import { absoluteOf, rootOf } from '../files/roots.js'
import type { Kind } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import { comparisonKey, covers, type Pattern } from './pattern.js'

/** The tree in which patterns are matched, and the run's settings that affect the matching. */
export interface SelectionContext {
  tree: Tree
  pacer: Pacer
  findings: Findings
  /** Every line is a path, even if it has wildcards or starts with `!`. */
  plainNames?: boolean
  /** The suffix of this run's sidecars. It marks a companion, as the built-in suffixes do. */
  ext?: string
  /** The signature suffixes that count in this run. They mark companions too. */
  signatureSuffixes?: readonly string[]
  /** The path of the report, if it is written into `tree`. */
  reportPath?: string
}

export interface SelectedFile {
  path: string
  /** Undefined when a line names something that is not there. */
  kind: Kind | undefined
  /** The last line that names the path, or else the first that matched it. */
  pattern: Pattern
  /** A line names this very path, instead of matching it through a glob or a folder. */
  named: boolean
  /** The file's number in the `Prehasher`, if it was added to one. */
  prehashId: number | undefined
  /** The position among the selected paths, from 0. */
  index: number
}

/** The lines of `files`, and the paths that they select. */
export class Selection {
  readonly files = new Map<string, SelectedFile>()
  /** The paths that each line matched, before exclusions. Lines that exclude are not in here. */
  readonly matchesByLine = new Map<Pattern, string[]>()
  /** The folders that the walk has listed. */
  readonly listedFolders = new Set<string>()
  /** The same lines without regard to letter case. They decide a path that no line here matches. */
  anyCase: Selection | undefined

  /**
   * The index of the last line for each plain path. A lookup here is fast for thousands of lines.
   */
  private readonly lastLineByPath = new Map<string, number>()
  /** The indexes of the other lines, such as globs, which must be tried one by one. */
  private readonly linesToMatch: number[] = []

  private commonRoot: string | undefined

  constructor(
    readonly patterns: readonly Pattern[],
    readonly search: SelectionContext
  ) {
    patterns.forEach((pattern, index) => {
      const { glob, namesDownToCwd, root } = pattern
      const needsMatching = glob || namesDownToCwd || root === '.' || root === rootOf(root)
      if (needsMatching) this.linesToMatch.push(index)
      else this.lastLineByPath.set(comparisonKey(pattern, root), index)
    })
  }

  /**
   * The deepest folder that holds what all lines select, as upload-artifact finds it from the lines
   * alone: `dist` for `dist/**` or `dist/app.zip`, and `.` for `dist/**` with `docs/**`.
   */
  get root(): string {
    if (this.commonRoot !== undefined) return this.commonRoot
    const { tree } = this.search
    const folders = this.patterns
      .filter(({ excludes }) => !excludes)
      .map(({ root, wildcards }) => {
        const isFolder = wildcards || tree.findExact(root)?.kind === 'folder'
        return absoluteOf(tree.root, isFolder ? root : folderOf(root))
      })
    let common = folders[0] ?? tree.root
    for (const folder of folders) {
      while (!containsPath(common, folder) && dirname(common) !== common) common = dirname(common)
    }
    return (this.commonRoot = tree.pathOf(common))
  }

  /** Returns the last line that matches `path` or a folder above it. `path` need not exist. */
  decidingLine(path: string): Pattern | undefined {
    return this.patterns[this.lastMatch(path)]
  }

  /**
   * Takes several spellings of one path, and finds the last line that matches any of them. Returns
   * the spelling that it matches, false if that line is an exclusion, or undefined if there is
   * none.
   */
  decide(spellings: readonly string[]): string | false | undefined {
    // A glob can take very long on a name that is too long or too deep for a real file. Such a name
    // counts as selected, so that its entry is never skipped.
    const overlong = spellings.find(
      (path) =>
        path.length > 128 && path.split('/').some((part, depth) => part.length > 255 || depth > 64)
    )
    if (overlong) return overlong
    const matches = spellings.map((path) => this.lastMatch(path))
    const last = Math.max(...matches)
    if (last < 0) return this.anyCase?.decide(spellings)
    return !this.patterns[last]?.excludes && spellings[matches.indexOf(last)]
  }

  /**
   * Returns whether the lines select `path`, as it is written or as the source spells its folder.
   */
  covers(path: string): boolean {
    const asSpelledInSource = (): string =>
      childOf(this.search.tree.realSpelling(folderOf(path)), baseOf(path))
    return Boolean(this.decide([path]) ?? this.decide([asSpelledInSource()]))
  }

  /** Returns the globs and folders in which nothing was found. */
  unmatched(): Pattern[] {
    return [...this.matchesByLine]
      .filter(([, paths]) => paths.length === 0)
      .map(([pattern]) => pattern)
  }

  /**
   * Returns the path for the report. One outside the working directory is absolute if its line was.
   */
  displayPath(path: string): string {
    const isAbsolute = isOutside(path) && this.decidingLine(path)?.absolute
    return isAbsolute ? absoluteOf(this.search.tree.root, path) : path
  }

  /** Returns the paths that a line matched and that are still selected. */
  filesOf(pattern: Pattern): string[] {
    return (this.matchesByLine.get(pattern) ?? []).filter((path) => this.files.has(path))
  }

  /** Returns the index of the last line that matches `path` or a folder above it, or -1. */
  private lastMatch(path: string): number {
    const key = comparisonKey(this.patterns[0] as Pattern, path)
    let last = this.lastLineByPath.get(key) ?? -1
    for (
      let end = key.indexOf('/', 1);
      end > 0 && end < MAX_PATH_LENGTH;
      end = key.indexOf('/', end + 1)
    ) {
      last = Math.max(last, this.lastLineByPath.get(key.slice(0, end)) ?? -1)
    }
    const wild = this.linesToMatch.findLast(
      (index) => index > last && covers(this.patterns[index] as Pattern, path)
    )
    return wild ?? last
  }
}
