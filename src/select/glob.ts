/**
 * Matches paths by the rules of @actions/glob. A folder's position in the pattern is worked out once,
 * so that each of its files costs one test of its own name.
 */
import { IS_WINDOWS } from '../files/paths.js'

const ANY_DEPTH = '**'

type NameTest = Pick<RegExp, 'test'>
/** One segment of a pattern: a test for a name, or `**`. */
type Step = NameTest | typeof ANY_DEPTH

// The options with which @actions/glob calls minimatch.
const MATCH_OPTIONS = {
  dot: true,
  nobrace: true,
  nocomment: true,
  noext: true,
  nonegate: true
}

/** Returns the step for a segment. minimatch is slow to load, so only `[…]` and escapes use it. */
async function compileSegment(segment: string, nocase: boolean): Promise<Step> {
  if (segment === ANY_DEPTH) return ANY_DEPTH
  if (/[[\\]/.test(segment)) {
    const { Minimatch } = await import(/* webpackChunkName: "minimatch" */ 'minimatch')
    const parsed = new Minimatch(segment, { ...MATCH_OPTIONS, nocase }).set[0]?.[0]
    if (!(parsed instanceof RegExp)) return { test: (name) => name === parsed }
    // A line with a star is always a glob, so it must also match a file of exactly that name.
    // Otherwise no line could select the file `[1] *.txt`.
    const literalName = segment.includes('*') && segment
    return { test: (name) => name === literalName || parsed.test(name) }
  }
  const source = segment
    .replace(/[$()+.\]^{|}]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.')
  return new RegExp(`^${source}$`, nocase ? 'si' : 's')
}

/**
 * How far a folder's path has matched a pattern. For `a/b?/c`, the position of the folder `a/b1`
 * has `c` as its next step. After `**`, several steps may be next.
 */
export class GlobPosition {
  /** The pattern's last step, if it can apply to the names in this folder. */
  readonly last: NameTest | undefined

  constructor(
    private readonly steps: readonly Step[],
    private readonly next: ReadonlySet<number>,
    private readonly foldersOnly: boolean
  ) {
    this.last = next.has(steps.length - 1) ? (steps.at(-1) as NameTest) : undefined
  }

  matches(name: string, isFolder: boolean): boolean {
    return this.last !== undefined && (isFolder || !this.foldersOnly) && this.last.test(name)
  }

  /** Returns the position of a subfolder, or undefined if nothing below it can match. */
  enter(name: string): GlobPosition | undefined {
    const next = [...this.next].flatMap((index) => {
      const step = this.steps[index]
      if (step === ANY_DEPTH) return index
      return index + 1 < this.steps.length && step?.test(name) ? index + 1 : []
    })
    return next.length > 0 ? positionAt(this.steps, next, this.foldersOnly) : undefined
  }
}

function positionAt(steps: readonly Step[], indexes: number[], foldersOnly: boolean): GlobPosition {
  const next = new Set(indexes)
  // `**` may stand for no folder at all.
  for (const index of next) if (steps[index] === ANY_DEPTH) next.add(index + 1)
  return new GlobPosition(steps, next, foldersOnly)
}

export class Glob {
  /** A cache by folder. `whole` means that the folder, or one above it, matches the pattern. */
  private readonly positions = new Map<string, GlobPosition | 'whole' | undefined>()

  private constructor(
    /** The pattern below the root, without a final `/**`. */
    readonly text: string,
    readonly start: GlobPosition
  ) {}

  /** Returns the compiled pattern. `segments` has no `.` and does not end in `**`. */
  static async compile(
    segments: string[],
    foldersOnly: boolean,
    nocase = IS_WINDOWS
  ): Promise<Glob> {
    const steps = await Promise.all(segments.map((segment) => compileSegment(segment, nocase)))
    return new Glob(
      segments.join('/') + (foldersOnly ? '/' : ''),
      positionAt(steps, [0], foldersOnly)
    )
  }

  ignoringCase(): Promise<Glob> {
    return Glob.compile(this.text.split('/').filter(Boolean), this.text.endsWith('/'), true)
  }

  /** Returns whether the pattern matches the file `path`, or a folder above it. */
  covers(path: string): boolean {
    const slash = path.lastIndexOf('/')
    const position = slash < 0 ? this.start : this.positionOf(path.slice(0, slash))
    return position === 'whole' || (position?.matches(path.slice(slash + 1), false) ?? false)
  }

  /**
   * Returns the segment that a name in `folder` must match: `**` if every name does, and undefined if
   * none can.
   */
  segmentFor(folder: string): string | undefined {
    const position = folder === '.' ? this.start : this.positionOf(folder)
    if (position === 'whole') return ANY_DEPTH
    return position?.last && this.text.slice(this.text.lastIndexOf('/') + 1)
  }

  private positionOf(folder: string): GlobPosition | 'whole' | undefined {
    const known = this.positions.get(folder)
    if (known || this.positions.has(folder)) return known
    let position: GlobPosition | 'whole' | undefined = this.start
    for (const name of folder.split('/')) {
      if (!(position instanceof GlobPosition)) break
      position = position.matches(name, true) ? 'whole' : position.enter(name)
    }
    this.positions.set(folder, position)
    return position
  }
}
