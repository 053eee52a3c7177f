/** Turns the rows of a generate run into lists, sidecars and signatures, and writes them. */
import type { FileRow } from '../../core/report.js'
import { baseOf, sortByPath } from '../../files/paths.js'
import type { FileToList } from '../../formats/entry.js'
import { formatChecksums } from '../../formats/write.js'
import type { Run } from '../../run/run.js'
import type { Selection } from '../../select/selection.js'
import type { ListToWrite, SidecarToWrite } from './checksum-files.js'
import { namerFor } from './listed-names.js'
import { writeOutputs, type Output } from './outputs.js'
import type { Signing } from './signing.js'

function toList({ size = 0, digests }: FileRow, name: string): FileToList {
  return { name, size, digests }
}

export class ChecksumWriter {
  constructor(
    private readonly run: Run,
    private readonly selection: Selection,
    private readonly signing: Signing | undefined
  ) {}

  /** Writes what belongs beside one file: its sidecars, their signatures, and its own signature. */
  async writeBeside(
    row: FileRow,
    sidecars: readonly SidecarToWrite[],
    signature?: { suffix: string; data: Buffer }
  ): Promise<void> {
    const shown = this.selection.displayPath(row.path)
    const placeOf = (suffix: string): Pick<Output, 'path' | 'shown'> => ({
      path: row.path + suffix,
      shown: shown + suffix
    })
    const outputs: Output[] = []
    for (const { suffix, algorithms, format } of sidecars) {
      const data = formatChecksums([toList(row, baseOf(row.path))], algorithms, format)
      outputs.push(...(await this.withSignatures({ ...placeOf(suffix), name: suffix, data })))
    }
    if (signature) {
      outputs.push({ ...placeOf(signature.suffix), form: 'signature', data: signature.data })
    }
    await writeOutputs(this.run, this.selection, outputs)
  }

  /** Writes the lists of the report's files, and their signatures. It writes all or none. */
  async writeLists(lists: readonly ListToWrite[]): Promise<void> {
    const { run } = this
    run.meter.phase = 'writing'
    const outputs: Output[] = []
    for (const list of lists) {
      const { path, shown, algorithms, format } = list
      const nameOf = namerFor(run, list)
      const files = run.report.files.map((row) => toList(row, nameOf(row.path)))
      // Without their folders, the names are no longer in the order of the rows.
      const ordered = run.settings.names === 'base-name' ? sortByName(files) : files
      const data = formatChecksums(ordered, algorithms, format)
      outputs.push(...(await this.withSignatures({ path, shown, name: path, data })))
    }
    await writeOutputs(run, this.selection, outputs)
  }

  private async withSignatures(list: Omit<Output, 'form'> & { data: string }): Promise<Output[]> {
    return [{ ...list, form: 'list' }, ...((await this.signing?.signChecksums(list)) ?? [])]
  }
}

function sortByName(files: FileToList[]): FileToList[] {
  return sortByPath(files.map((file) => ({ ...file, path: file.name })))
}
