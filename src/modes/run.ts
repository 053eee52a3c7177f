import { AtomicWriter } from '../files/atomic.js'
import { Disk } from '../sources/disk.js'
import { Tree } from '../sources/tree.js'
import type { Settings } from '../options/inputs.js'
import type { Mode, Policy } from '../options/types.js'
import type { Release } from '../sources/release/release.js'
import type { FileRow, Finding, Report } from '../core/report.js'
import { Pacer } from '../core/concurrency.js'
import { Meter } from '../core/progress.js'

/** What a door adds to the options. */
export interface Host {
  /** Expands a glob below a folder to absolute paths. Undefined leaves it to the engine's walk. */
  expandGlob?: (folder: string, glob: string, signal: AbortSignal) => Promise<string[] | undefined>
  /** What `checksums-file: -` reads. */
  stdin?: AsyncIterable<Uint8Array>
  /** Takes the text that generate and metadata would have written. */
  print?: (text: string) => void
  /** Every item of `files` is a name, whatever characters it holds. */
  plainNames?: boolean
  /** Receives each row's SHA-256 where the checks need none, in runs of up to `mostFiles`. */
  subjects?: { mostFiles: number; sha256: Map<string, string> }
}

export function emptyReport(mode: Mode | null, workingDirectory: string): Report {
  return {
    version: 1,
    mode,
    ok: false,
    workingDirectory,
    counts: { passed: 0, failed: 0, skipped: 0 },
    problems: [],
    files: [],
    written: [],
    leftOut: { companions: 0, own: 0 }
  }
}

/** All the state of one run. Runs share nothing. */
export class Context {
  readonly report: Report
  readonly meter = new Meter()
  readonly pacer: Pacer
  readonly writer: AtomicWriter
  readonly disk: Disk
  /** The working directory. */
  readonly localTree: Tree
  /** Where `files` are: the working directory or a release. */
  tree: Tree
  release: Release | undefined
  /** Set when the set has files to check but this shard has none. */
  emptyShare = false
  private errors = 0

  constructor(
    readonly settings: Settings,
    readonly root: string,
    readonly signal: AbortSignal,
    readonly host: Host
  ) {
    this.report = emptyReport(settings.mode, root)
    this.pacer = new Pacer(signal)
    this.writer = new AtomicWriter(signal)
    this.disk = new Disk(root, this.meter, this.pacer)
    this.tree = this.localTree = new Tree(
      this.disk,
      settings.mode === 'verify' && !settings.caseMatch
    )
  }

  get hasFailed(): boolean {
    return this.errors > 0 || this.report.counts.failed > 0
  }

  error(finding: Finding): void {
    this.errors++
    this.report.problems.push({ severity: 'error', ...finding })
  }

  warn(finding: Finding): void {
    this.report.problems.push({ severity: 'warning', ...finding })
  }

  raise(policy: Policy, finding: Finding): void {
    if (policy === 'fail') this.error(finding)
    if (policy === 'warn') this.warn(finding)
  }

  addRow(row: FileRow): void {
    this.report.counts[row.status]++
    this.report.files.push(row)
  }
}
