/** The mode `generate`: writes checksum files, or sidecars beside each file, and signatures. */
import { count } from '../../core/message-parts.js'
import type { FileRow } from '../../core/report.js'
import { failed } from '../../core/rows.js'
import { refuse } from '../../options/refuse.js'
import { checkInBatches } from '../../run/batches.js'
import { hasFailed, type Run } from '../../run/run.js'
import { listsToWrite, sidecarsToWrite } from './checksum-files.js'
import { ChecksumWriter } from './checksum-writer.js'
import { chooseFiles } from './choose-files.js'
import { nameProblems } from './listed-names.js'
import { publish, withCheck, writeForEach } from './outputs.js'
import { leaveOutRewritten, ownFiles, refuseSharedNames } from './own-files.js'
import { FileReader, type SignFile } from './read-files.js'
import { loadSigner, signatureSuffixes, Signing } from './signing.js'

export async function generate(run: Run): Promise<void> {
  const { settings } = run
  const lists = listsToWrite(run)
  const sidecars = lists.length > 0 ? [] : sidecarsToWrite(settings)
  const signer = await loadSigner(run)
  const signing = signer && new Signing(run, signer)

  const selection = await chooseFiles(run, ownFiles(run, lists))
  leaveOutRewritten(run, selection, sidecars)
  refuseSharedNames(run, lists, selection)
  const files = [...selection.files.values()]
  refuse(
    lists.length > 0 && settings.format === 'bare' && files.length > 1,
    `Format bare has no names, so it can hold only one file, not ${count(files.length, 'file')}.`
  )
  const shown = ({ path }: { path: string }): string => selection.displayPath(path)
  const problems = nameProblems(run, selection, lists)
  const checkName = (row: FileRow): FileRow => {
    const problem = problems.get(row.path)
    return problem ? withCheck(row, failed('name', problem)) : row
  }

  const wanted = [...lists, ...sidecars].flatMap(({ algorithms }) => algorithms)
  const algorithms = [...new Set([...(settings.algorithm ?? []), ...wanted])]
  const { files: suffix } = signatureSuffixes(settings)
  const signFile: SignFile | undefined =
    signing && suffix
      ? (path, content) => signing.signFile({ path, shown: shown({ path }) }, suffix, content)
      : undefined
  const reader = new FileReader(run, selection, algorithms, signFile)
  const writer = new ChecksumWriter(run, selection, signing)
  const writeBeside = (row: FileRow): Promise<void> =>
    writer.writeBeside(
      row,
      sidecars,
      suffix ? { suffix, data: reader.takeSignature(row.path) } : undefined
    )

  const writesForEach = sidecars.length > 0 || suffix !== undefined
  await checkInBatches(run, files, { shown, oneByOne: writesForEach }, async (batch) => {
    const rows = (await reader.read(batch)).map(checkName)
    return writesForEach ? writeForEach(run, rows, writeBeside) : rows
  })
  if (lists.length > 0 && files.length > 0 && !hasFailed(run)) await writer.writeLists(lists)
  await publish(run)
}
