/** The mode `metadata`: writes a `.meta` file with each file's name, size and digests. */
import { ALGORITHM_INFO, type Algorithm } from '../../core/algorithms.js'
import { Failure, rethrowUnlessFailure } from '../../core/errors.js'
import type { FileRow } from '../../core/report.js'
import { baseOf } from '../../files/paths.js'
import { fieldsAsWritten, formatMeta, parseMeta, type MetaField } from '../../formats/meta.js'
import { checkInBatches } from '../../run/batches.js'
import type { Run } from '../../run/run.js'
import { chooseFiles } from './choose-files.js'
import { breaksLine, commonFields } from './fields.js'
import { previousOutputs, publish, writeForEach, writeOutputs } from './outputs.js'
import { FileReader, type SignFile } from './read-files.js'
import { loadSigner } from './signing.js'

const DEFAULT_ALGORITHMS: readonly Algorithm[] = ['md5', 'sha1', 'sha256']

/** Returns the signature in an earlier run's `.meta` file, which is reused if it is still valid. */
async function previousSignature(run: Run, path: string): Promise<Buffer | undefined> {
  const text = (await previousOutputs(run, path))[0]?.toString()
  try {
    const signature = text && parseMeta(text, { file: path }).signature
    return signature ? Buffer.from(signature.value, 'base64') : undefined
  } catch (error) {
    rethrowUnlessFailure(error)
    return undefined
  }
}

export async function metadata(run: Run): Promise<void> {
  const { settings } = run
  const algorithms = settings.algorithm ?? DEFAULT_ALGORITHMS
  const format = settings.format === 'json' ? 'json' : 'text'
  const common = await commonFields(run)
  const signer = await loadSigner(run)
  const selection = await chooseFiles(run)
  const shown = ({ path }: { path: string }): string => selection.displayPath(path)
  const sign: SignFile | undefined =
    signer &&
    (async (path, content) =>
      signer.sign(content, 'armored', await previousSignature(run, `${path}.meta`)))
  const reader = new FileReader(run, selection, algorithms, sign)

  const writeMeta = async (row: FileRow): Promise<void> => {
    const { path, size = 0, digests } = row
    if (format === 'text' && breaksLine(baseOf(path))) {
      const message = 'The name has a line break, which would add a false line to the .meta file.'
      throw new Failure({ code: 'bad-name', message, hint: 'Rename it, or use format: json.' })
    }
    const fields: MetaField[] = [
      ['Filename', baseOf(path)],
      ['Size', size],
      ...algorithms.map((name): MetaField => [ALGORITHM_INFO[name].tag, digests[name] as string]),
      ...common
    ]
    if (signer) {
      const signature = reader.takeSignature(path).toString('base64')
      fields.push(['PGPKey', signer.fingerprint], ['PGPSignature', signature])
    }
    const data = formatMeta(fields, format)
    await writeOutputs(run, selection, [
      { path: `${path}.meta`, shown: `${shown(row)}.meta`, form: 'meta', data }
    ])
    row.fields = Object.fromEntries(
      fieldsAsWritten(fields, format).map(([key, value]) => [key, String(value)])
    )
  }

  const files = [...selection.files.values()]
  await checkInBatches(run, files, { shown, oneByOne: true }, async (batch) =>
    writeForEach(run, await reader.read(batch), writeMeta)
  )
  await publish(run)
}
