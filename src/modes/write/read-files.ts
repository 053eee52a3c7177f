/** Reads the files that generate and metadata describe. Nothing is written here. */
import type { Algorithm } from '../../core/algorithms.js'
import { mapConcurrently } from '../../core/concurrency.js'
import { findingOf } from '../../core/errors.js'
import type { FileRow } from '../../core/report.js'
import { failed, passed, rowOf } from '../../core/rows.js'
import { isContent, type Content, type HashJob, type HashResult } from '../../hashing/types.js'
import { DigestedStream, hashFiles, warnIfHollow } from '../../run/content.js'
import type { Inspector } from '../../run/inspect/inspector.js'
import { loadInspector } from '../../run/inspect/load.js'
import type { Run } from '../../run/run.js'
import type { SelectedFile, Selection } from '../../select/selection.js'
import type { SignedContent } from '../../signatures/scheme.js'
import { digestChecks, unreadableRow } from './choose-files.js'

/** Returns the signature of the file at `path`. It must read `content` to its end. */
export type SignFile = (path: string, content: SignedContent) => Promise<Buffer>

/** A file's digests and its signature come from one read, so they cover the same bytes. */
export class FileReader {
  private readonly signatures = new Map<string, Buffer>()
  private inspector: Inspector | undefined

  constructor(
    private readonly run: Run,
    private readonly selection: Selection,
    private readonly algorithms: readonly Algorithm[],
    private readonly sign?: SignFile
  ) {}

  /** Returns a row with the size and digests of each file, in the same order. */
  async read(files: readonly SelectedFile[]): Promise<FileRow[]> {
    const { run, algorithms, sign } = this
    const jobs = files
      .filter(({ kind }) => kind === 'file')
      .map(({ path }) => ({ path, algorithms }))
    const results = sign
      ? await mapConcurrently(jobs, run.tree.source.concurrency, run.pacer, (job) =>
          this.signAndHash(job, sign)
        )
      : await hashFiles(run, jobs)
    let next = 0
    const rows = files.map(
      (file) => unreadableRow(run, file) ?? this.rowFor(file.path, results[next++] as HashResult)
    )
    this.inspector ??= await loadInspector(run, ({ path }) => this.selection.displayPath(path))
    return this.inspector?.completeAll(rows) ?? rows
  }

  /** Returns the signature of a file whose row has passed, and then forgets it. */
  takeSignature(path: string): Buffer {
    const signature = this.signatures.get(path)
    if (!signature) throw new Error(`${path} was not signed.`)
    this.signatures.delete(path)
    return signature
  }

  private async signAndHash(job: HashJob, sign: SignFile): Promise<HashResult> {
    const stream = new DigestedStream(this.run, job)
    try {
      this.signatures.set(job.path, await sign(job.path, stream))
      return stream.content as Content
    } catch (error) {
      return findingOf(error)
    } finally {
      this.run.meter.files++
    }
  }

  private rowFor(path: string, result: HashResult): FileRow {
    const { run } = this
    if (!isContent(result)) {
      return rowOf(path, [failed(result.code === 'unwritable' ? 'written' : 'readable', result)])
    }
    const { selection } = this
    if (result.hollow) {
      warnIfHollow(run.findings, path, result, selection.root, selection.displayPath(path))
    }
    const checks = digestChecks(run, path, this.algorithms, result)
    if (this.sign) checks.push(passed('signature'))
    return rowOf(path, checks, result)
  }
}
