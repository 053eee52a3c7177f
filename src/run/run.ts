import type { Pacer } from '../core/concurrency.js'
import type { Findings } from '../core/findings.js'
import type { Meter } from '../core/progress.js'
import type { FileRow, Report } from '../core/report.js'
import type { AtomicWriter } from '../files/atomic.js'
import type { Settings } from '../options/inputs.js'
import type { Disk, GlobExpander } from '../sources/disk.js'
import type { Saving } from '../sources/saving/saving.js'
import type { Tree } from '../sources/tree.js'

/** What the Action, the command line or a library call adds to the options. */
export interface Host {
  expandGlob?: GlobExpander
  /** What `checksums-file: -` reads. */
  stdin?: AsyncIterable<Uint8Array>
  /** Takes the text that generate and metadata would have written. */
  print?: (text: string) => void
  /** Every item of `files` is a name, whatever characters it holds. */
  plainNames?: boolean
  /** A line of a list that was passed over fails the run, as with `sha256sum --strict`. */
  strict?: boolean
  /** No other program shares the process, so its threads may be set up for this run. */
  ownsProcess?: boolean
  /** For the Action's outputs, receives the SHA-256 of each file whose checks used another digest. */
  subjects?: { maxFiles: number; sha256: Map<string, string> }
}

/** Everything that belongs to one run. The engine makes it, and hands it to the mode. */
export interface Run {
  readonly settings: Settings
  readonly host: Host
  /** The working directory. */
  readonly root: string
  readonly signal: AbortSignal
  readonly report: Report
  readonly findings: Findings
  readonly meter: Meter
  readonly pacer: Pacer
  readonly writer: AtomicWriter
  readonly disk: Disk
  readonly localTree: Tree
  /** Where `files` are: `localTree`, or another source. */
  readonly tree: Tree
  /** Set with `save-to`. */
  readonly saving?: Saving
  /** Attaches files of the working directory to that source. */
  readonly upload?: (paths: readonly string[]) => Promise<void>
}

export interface ModeOutcome {
  /** Other shards have files to check but this one has none, so it passes without a row. */
  isShardEmpty: boolean
}

export type ModeFunction = (run: Run) => Promise<ModeOutcome | void>

export function hasFailed({ findings, report }: Pick<Run, 'findings' | 'report'>): boolean {
  return findings.hasError || findings.fatalWarnings > 0 || report.counts.failed > 0
}

export function addRow(report: Report, row: FileRow): void {
  report.counts[row.status]++
  report.files.push(row)
}
