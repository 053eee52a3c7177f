/** The mode `generate`: writes one checksum file, or a sidecar beside each file. */
import { isAbsolute } from 'node:path'
import { algorithmInFileName, type Algorithm } from '../../core/algorithms.js'
import { findingOf, UsageError } from '../../core/errors.js'
import { count } from '../../core/message-parts.js'
import type { FileRow } from '../../core/report.js'
import { failed, passed, rowOf } from '../../core/rows.js'
import {
  baseOf,
  below,
  folderOf,
  containsPath,
  isOutside,
  pathFrom,
  withoutLinks,
  withSlashes
} from '../../files/paths.js'
import { relativePath, ordinaryForm } from '../../files/roots.js'
import { unsupportedInFileName } from '../../detect/algorithm-names.js'
import { formatChecksums, type ListFormat, type EntryToWrite } from '../../formats/write.js'
import { isContent } from '../../hashing/types.js'
import type { Format } from '../../options/types.js'
import type { SelectedFile, Selection } from '../../select/selection.js'
import type { Signer } from '../../signatures/openpgp/signer.js'
import { inMemory } from '../../signatures/scheme.js'
import { hashFiles, warnIfHollow } from '../../run/content.js'
import { checkInBatches } from '../../run/batches.js'
import { hasFailed, type Run } from '../../run/run.js'
import { chooseFiles, digestChecks, unreadableRow } from './choose-files.js'
import {
  loadSigner,
  mapWrites,
  previousOutput,
  publish,
  writeOutputs,
  type Output
} from './outputs.js'

class ChecksumWriter {
  readonly algorithms: readonly Algorithm[]

  constructor(
    private readonly run: Run,
    private readonly selection: Selection,
    private readonly signer: Signer | undefined
  ) {
    const { algorithm, checksumsFile, ext } = run.settings
    // Without `algorithm`, the output's name decides, so that SHA512SUMS never holds SHA-256.
    this.algorithms = algorithm ?? [
      algorithmInFileName(baseOf(checksumsFile?.[0] ?? ext ?? '')) ?? 'sha256'
    ]
  }

  async hash(files: SelectedFile[]): Promise<FileRow[]> {
    const { run, algorithms } = this
    const jobs = files
      .filter(({ kind }) => kind === 'file')
      .map(({ path }) => ({ path, algorithms }))
    const results = await hashFiles(run, jobs)
    let next = 0
    return files.map((file) => {
      const result = file.kind === 'file' ? results[next++] : undefined
      if (!result) return unreadableRow(run, file) as FileRow
      if (!isContent(result)) return rowOf(file.path, [failed('readable', result)])
      warnIfHollow(run.findings, this.selection.displayPath(file.path), result)
      return rowOf(file.path, digestChecks(run, file.path, algorithms, result), result)
    })
  }

  writeAllSidecars(rows: FileRow[], shown: (row: FileRow) => string): Promise<FileRow[]> {
    const { meter } = this.run
    meter.phase = 'writing'
    meter.files -= rows.length
    return mapWrites(this.run, rows, async (row) => {
      const written = await this.writeSidecars(row, shown(row))
      meter.files++
      return written
    })
  }

  private async writeSidecars(row: FileRow, shown: string): Promise<FileRow> {
    if (row.status !== 'passed') return row
    const { ext } = this.run.settings
    const sidecars = ext
      ? [{ suffix: ext, algorithms: this.algorithms }]
      : this.algorithms.map((algorithm) => ({ suffix: `.${algorithm}`, algorithms: [algorithm] }))
    try {
      const outputs: Output[] = []
      for (const { suffix, algorithms } of sidecars) {
        const text = this.format(entriesOf(row, baseOf(row.path), algorithms), algorithms)
        outputs.push(
          ...(await this.withSignature({
            path: row.path + suffix,
            shown: shown + suffix,
            form: 'list',
            name: suffix,
            text
          }))
        )
      }
      await writeOutputs(this.run, this.selection, outputs)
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
    const { run, algorithms } = this
    const { root, disk, report, tree } = run
    run.meter.phase = 'writing'
    const listFolder = run.localTree.realSpelling(folderOf(path))
    const folder = disk.absolute(listFolder)
    // If the list's folder is a link, the OS resolves `..` from the folder that it leads to.
    const realFolder = withoutLinks(root, folder)
    const nameOf = (rowPath: string): string => {
      if (!tree.source.hasFolders) return rowPath
      const plain = isOutside(rowPath) ? undefined : below(listFolder, rowPath)
      if (plain) return plain
      const file = disk.absolute(tree.pathOf(rowPath))
      return relativePath(containsPath(folder, file) ? folder : realFolder, file)
    }
    const entries = report.files.flatMap((row) => entriesOf(row, nameOf(row.path), algorithms))
    await writeOutputs(
      run,
      this.selection,
      await this.withSignature({
        path,
        shown,
        form: 'list',
        name: path,
        text: this.format(entries, algorithms)
      })
    )
  }

  private format(entries: EntryToWrite[], algorithms: readonly Algorithm[]): string {
    const format = (this.run.settings.format ?? 'gnu') as ListFormat
    const { checksumsFile, ext = '' } = this.run.settings
    // In a file named after another algorithm, such as SM3SUMS, lines without a tag would be read
    // as that algorithm. BSD lines have a tag.
    const lackingIn = unsupportedInFileName(checksumsFile?.[0] ?? ext)
    const needsTag = format === 'gnu' && lackingIn(entries[0]?.digest.length ?? 0) !== undefined
    return formatChecksums(entries, algorithms.length > 1 || needsTag ? 'bsd' : format)
  }

  private async withSignature(output: Output): Promise<Output[]> {
    if (!this.signer) return [output]
    const path = `${output.path}.asc`
    const previous = await previousOutput(this.run, path)
    const text = await this.signer.sign(inMemory(Buffer.from(output.text)), previous)
    return [output, { path, shown: `${output.shown}.asc`, form: 'signature', text }]
  }
}

function entriesOf(row: FileRow, name: string, algorithms: readonly Algorithm[]): EntryToWrite[] {
  return algorithms.map((algorithm) => ({
    name,
    algorithm,
    digest: row.digests[algorithm] as string
  }))
}

type ListToWrite = Pick<Output, 'path' | 'shown'>

/**
 * Returns the checksum file to write, or undefined for sidecars. `--stdout` prints one list, with
 * names relative to the working directory.
 */
function listToWrite({ settings, root, host, disk }: Run): ListToWrite | undefined {
  const written = settings.checksumsFile?.[0]?.trim()
  if (written === undefined) return host.print && { path: '-', shown: '-' }
  if (/[*?]/.test(ordinaryForm(written)) || written === '-') {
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

/** Returns the paths that the checksum file has in the source, so that it does not list itself. */
function ownFiles({ settings, tree }: Run, list: ListToWrite | undefined): string[] {
  if (!list || !settings.checksumsFile) return []
  const path = tree.pathForLocalFile(list.path)
  const replaced = settings.upload ? tree.source.holderOf?.(path) : undefined
  return [
    (tree.source.rewriting && tree.findExact(path)?.path) ?? path,
    ...(replaced ? [replaced] : [])
  ]
}

function checkFormatCapacity(format: Format | undefined, files: number, algorithms: number): void {
  if (format === 'bare' && files > 1) {
    throw new UsageError(
      `Format bare has no names, so it fits one file, not ${count(files, 'file')}.`
    )
  }
  if (algorithms > 1 && (format === 'bare' || format === 'json')) {
    throw new UsageError(`Format ${format} has room for one algorithm. Use bsd.`)
  }
}

export async function generate(run: Run): Promise<void> {
  const list = listToWrite(run)
  const signer = await loadSigner(run)
  const selection = await chooseFiles(run, ownFiles(run, list))
  const writer = new ChecksumWriter(run, selection, signer)
  const files = [...selection.files.values()]
  if (list) checkFormatCapacity(run.settings.format, files.length, writer.algorithms.length)
  const shown = ({ path }: { path: string }): string => selection.displayPath(path)
  await checkInBatches(run, files, { shown, oneByOne: !list }, async (batch) => {
    const rows = await writer.hash(batch)
    return list ? rows : writer.writeAllSidecars(rows, shown)
  })
  if (list && !hasFailed(run) && files.length > 0) await writer.writeList(list.path, list.shown)
  await publish(run)
}
