import { isAbsolute, relative, resolve } from 'node:path'
import { mapConcurrently } from '../../core/concurrency.js'
import { hashFiles } from '../judging/content.js'
import type { Context } from '../run.js'
import { findingOf, UsageError } from '../../core/errors.js'
import { judgeInRounds } from '../judging/rounds.js'
import {
  baseOf,
  below,
  folderOf,
  holds,
  isOutside,
  pathFrom,
  withoutLinks,
  withSlashes
} from '../../files/paths.js'
import { shownPath, type Selected } from '../../select/select.js'
import { formatChecksums, type ListFormat, type Written } from '../../formats/write.js'
import { algorithmInFileName, type Algorithm } from '../../core/algorithms.js'
import { isContent } from '../../hashing/types.js'
import { failed, passed, rowOf } from '../../core/rows.js'
import type { FileRow } from '../../core/report.js'
import { count } from '../../core/message-parts.js'
import type { Signer } from '../../signatures/openpgp/signer.js'
import { inMemory } from '../../signatures/scheme.js'
import {
  digestChecks,
  emit,
  finish,
  loadSigner,
  previousOutput,
  selectSources,
  unreadableRow,
  type Output
} from './outputs.js'

class ChecksumWriter {
  readonly algorithms: readonly Algorithm[]

  constructor(
    private readonly context: Context,
    private readonly signer: Signer | undefined
  ) {
    const { algorithm, checksumsFile, ext } = context.settings
    // SHA512SUMS must not come to hold SHA-256.
    this.algorithms = algorithm ?? [
      algorithmInFileName(baseOf(checksumsFile?.[0] ?? ext ?? '')) ?? 'sha256'
    ]
  }

  async hash(files: Selected[]): Promise<FileRow[]> {
    const { context, algorithms } = this
    const jobs = files
      .filter(({ kind }) => kind === 'file')
      .map(({ path }) => ({ path, algorithms }))
    const results = await hashFiles(context, jobs)
    let next = 0
    return files.map((file) => {
      const result = file.kind === 'file' ? results[next++] : undefined
      if (!result) return unreadableRow(context, file) as FileRow
      if (!isContent(result)) return rowOf(file.path, [failed('readable', result)])
      return rowOf(file.path, digestChecks(context, file.path, algorithms, result), result)
    })
  }

  async writeSidecars(row: FileRow, shown: string): Promise<FileRow> {
    if (row.status !== 'passed') return row
    const { ext } = this.context.settings
    const sidecars = ext
      ? [{ suffix: ext, algorithms: this.algorithms }]
      : this.algorithms.map((algorithm) => ({ suffix: `.${algorithm}`, algorithms: [algorithm] }))
    try {
      const outputs: Output[] = []
      for (const { suffix, algorithms } of sidecars) {
        const text = this.format(entriesOf(row, baseOf(row.path), algorithms), algorithms)
        outputs.push(
          ...(await this.withSignature({ path: row.path + suffix, shown: shown + suffix, text }))
        )
      }
      await emit(this.context, outputs)
      return { ...row, checks: [...row.checks, passed('written')] }
    } catch (error) {
      return {
        ...row,
        status: 'failed',
        checks: [...row.checks, failed('written', findingOf(error))]
      }
    }
  }

  async writeList(path: string, shown: string): Promise<void> {
    const { context, algorithms } = this
    const { root, disk, report, tree } = context
    const folder = disk.absolute(folderOf(path))
    // The OS reads a `..` from where the folder really is.
    const realFolder = withoutLinks(root, folder)
    const nameOf = (rowPath: string): string => {
      if (tree.source.remote) return rowPath
      const plain = isOutside(rowPath) ? undefined : below(folderOf(path), rowPath)
      if (plain) return plain
      const file = resolve(root, rowPath)
      return withSlashes(relative(holds(folder, file) ? folder : realFolder, file))
    }
    const entries = report.files.flatMap((row) => entriesOf(row, nameOf(row.path), algorithms))
    await emit(
      context,
      await this.withSignature({ path, shown, text: this.format(entries, algorithms) })
    )
  }

  private format(entries: Written[], algorithms: readonly Algorithm[]): string {
    const format = (this.context.settings.format ?? 'gnu') as ListFormat
    return formatChecksums(entries, algorithms.length > 1 ? 'bsd' : format)
  }

  private async warnOfStaleSignature(
    { path, shown, text }: Output,
    signature: string
  ): Promise<void> {
    const { context } = this
    if (context.host.print || !(await previousOutput(context, signature))) return
    if ((await previousOutput(context, path))?.toString() === text) return
    const message = `${shown}.asc signs an earlier version. Give private-key, or delete it.`
    context.warn({ code: 'bad-signature', message, file: shown })
  }

  private async withSignature(output: Output): Promise<Output[]> {
    const path = `${output.path}.asc`
    if (!this.signer) {
      await this.warnOfStaleSignature(output, path)
      return [output]
    }
    const previous = await previousOutput(this.context, path)
    const text = await this.signer.sign(inMemory(Buffer.from(output.text)), previous)
    return [output, { path, shown: `${output.shown}.asc`, text }]
  }
}

function entriesOf(row: FileRow, name: string, algorithms: readonly Algorithm[]): Written[] {
  return algorithms.map((algorithm) => ({
    name,
    algorithm,
    digest: row.digests[algorithm] as string
  }))
}

/** The one file to write. Printed output is a single list too, as if it lay in the working directory. */
function listToWrite({
  settings,
  root,
  host,
  disk
}: Context): { path: string; shown: string } | undefined {
  const written = settings.checksumsFile?.[0]?.trim()
  if (written === undefined) return host.print && { path: '-', shown: '-' }
  if (/[*?]/.test(written) || written === '-') {
    throw new UsageError(
      `In mode generate, checksums-file is the path to write, and cannot be "${written}".`
    )
  }
  const path = pathFrom(root, '.', written)
  return {
    path,
    shown: isOutside(path) && isAbsolute(written) ? withSlashes(disk.absolute(path)) : path
  }
}

export async function generate(context: Context): Promise<void> {
  const { settings, tree, pacer, meter } = context
  const list = listToWrite(context)
  const writer = new ChecksumWriter(context, await loadSigner(context))
  const own =
    list && settings.checksumsFile
      ? [
          tree.source.remote
            ? (tree.exact(baseOf(list.path))?.path ?? baseOf(list.path))
            : list.path
        ]
      : []
  const selection = await selectSources(context, own)
  const files = [...selection.files.values()]
  if (list && settings.format === 'bare' && files.length > 1) {
    throw new UsageError(
      `Format bare has no names, so it fits one file, not ${count(files.length, 'file')}.`
    )
  }

  if (
    list &&
    writer.algorithms.length > 1 &&
    (settings.format === 'bare' || settings.format === 'json')
  ) {
    throw new UsageError(`Format ${settings.format} has room for one algorithm. Use bsd.`)
  }

  const shown = ({ path }: { path: string }): string => shownPath(context, selection, path)
  await judgeInRounds(context, files, { shown, oneByOne: !list }, async (round) => {
    const rows = await writer.hash(round)
    if (list) return rows
    meter.phase = 'writing'
    meter.files -= rows.length
    return mapConcurrently(rows, context.disk.width, pacer, async (row) => {
      const written = await writer.writeSidecars(row, shown(row))
      meter.files++
      return written
    })
  })
  if (list && !context.hasFailed && files.length > 0) {
    meter.phase = 'writing'
    await writer.writeList(list.path, list.shown)
  }
  await finish(context)
}
