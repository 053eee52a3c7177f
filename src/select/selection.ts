import type { Pacer } from '../core/concurrency.js'
import type { Findings } from '../core/findings.js'
import { baseOf, childOf, folderOf, isOutside, LONGEST_PATH } from '../files/paths.js'
import { absoluteOf, rootOf } from '../files/roots.js'
import type { Kind } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import { covers, comparisonKey, type Pattern } from './pattern.js'

/** Where patterns are matched, and what the run adds to the rules. */
export interface Search {
  tree: Tree
  pacer: Pacer
  findings: Findings
  /** Every line is a name, whatever characters it holds. */
  plainNames?: boolean
  /** The suffix of this run's sidecars, which are companions too. */
  ext?: string
  /** Those that count in this run, which are companions too. */
  signatureSuffixes?: readonly string[]
  /** Where the report goes, if that is in `tree`. */
  reportPath?: string
}

export interface SelectedFile {
  path: string
  /** Undefined when a line names something that is not there. */
  kind: Kind | undefined
  /** The line that reached it, or the one that names it outright. */
  pattern: Pattern
  named: boolean
  /** Its number in the head start, if it has joined one. */
  prehashId: number | undefined
  /** Counts the selected paths from 0. */
  index: number
}

export class Selection {
  readonly files = new Map<string, SelectedFile>()
  /** For each line that is not an exclusion, what it reached before exclusions. */
  readonly reached = new Map<Pattern, string[]>()
  /** The folders that the walk has listed. */
  readonly entered = new Set<string>()
  /** The same lines without regard to letter case, for a name that none of these matches. */
  anyCase: Selection | undefined

  /** Plain names by path, so that thousands of lines need not each be tried on every entry. */
  private readonly lastLineByPath = new Map<string, number>()
  private readonly linesToMatch: number[] = []

  constructor(
    readonly patterns: readonly Pattern[],
    readonly search: Search
  ) {
    patterns.forEach((pattern, index) => {
      const { glob, namesDownToCwd, root } = pattern
      if (glob || namesDownToCwd || root === '.' || root === rootOf(root))
        this.linesToMatch.push(index)
      else this.lastLineByPath.set(comparisonKey(pattern, root), index)
    })
  }

  /** The last line that matches `path` or a folder above it, whether or not `path` exists. */
  decidingLine(path: string): Pattern | undefined {
    return this.patterns[this.lastMatch(path)]
  }

  /** By the last line that matches any of these spellings: the one that it covers, or false. */
  decide(spellings: readonly string[]): string | false | undefined {
    // A name that no real file would have counts as covered: globs can take ages on it.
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

  covers(path: string): boolean {
    const asSpelledInSource = (): string =>
      childOf(this.search.tree.realSpelling(folderOf(path)), baseOf(path))
    return Boolean(this.decide([path]) ?? this.decide([asSpelledInSource()]))
  }

  /** The globs and folders in which nothing was found. */
  unmatched(): Pattern[] {
    return [...this.reached].filter(([, paths]) => paths.length === 0).map(([pattern]) => pattern)
  }

  /** Paths outside the working directory stay absolute in the report if they were written so. */
  shown(path: string): string {
    const isAbsolute = isOutside(path) && this.decidingLine(path)?.absolute
    return isAbsolute ? absoluteOf(this.search.tree.root, path) : path
  }

  /** What a line reached, less what was excluded or left out since. */
  filesOf(pattern: Pattern): string[] {
    return (this.reached.get(pattern) ?? []).filter((path) => this.files.has(path))
  }

  private lastMatch(path: string): number {
    const key = comparisonKey(this.patterns[0] as Pattern, path)
    let last = this.lastLineByPath.get(key) ?? -1
    for (
      let end = key.indexOf('/', 1);
      end > 0 && end < LONGEST_PATH;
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
