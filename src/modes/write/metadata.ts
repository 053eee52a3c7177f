/** The mode `metadata`: writes a `.meta` file with each file's name, size and digests. */
import { ALGORITHM_INFO, type Algorithm } from '../../core/algorithms.js'
import { mapConcurrently } from '../../core/concurrency.js'
import { Failure, findingOf, rethrowUnlessFailure } from '../../core/errors.js'
import type { FileRow, Finding } from '../../core/report.js'
import { failed, isFailed, passed, rowOf } from '../../core/rows.js'
import { baseOf } from '../../files/paths.js'
import { formatMeta, parseMeta, type MetaField } from '../../formats/meta.js'
import { isContent, type Content, type HashJob } from '../../hashing/types.js'
import type { SelectedFile } from '../../select/selection.js'
import type { Signer } from '../../signatures/openpgp/signer.js'
import { DigestedStream, hashFiles, warnIfHollow } from '../../run/content.js'
import { checkInBatches } from '../../run/batches.js'
import type { Run } from '../../run/run.js'
import { chooseFiles, digestChecks, unreadableRow } from './choose-files.js'
import { breaksLine, commonFields } from './fields.js'
import { loadSigner, mapWrites, previousOutput, publish, writeOutputs } from './outputs.js'

const DEFAULT_ALGORITHMS: readonly Algorithm[] = ['md5', 'sha1', 'sha256']

type Described = (Content & { signature?: MetaField[] }) | Finding

/** Returns the signature in an earlier run's `.meta` file, which is reused if it is still valid. */
async function previousSignature(run: Run, path: string): Promise<Buffer | undefined> {
  const text = (await previousOutput(run, path))?.toString()
  try {
    const signature = text && parseMeta(text, { file: path }).signature
    return signature ? Buffer.from(signature.value, 'base64') : undefined
  } catch (error) {
    rethrowUnlessFailure(error)
    return undefined
  }
}

/**
 * Returns a file's digests and signature. Both come from one read, so they cover the same bytes.
 */
async function signAndHash(run: Run, signer: Signer, job: HashJob): Promise<Described> {
  const stream = new DigestedStream(run, job)
  try {
    const armored = await signer.sign(stream, await previousSignature(run, `${job.path}.meta`))
    const signature: MetaField[] = [
      ['PGPKey', signer.fingerprint],
      ['PGPSignature', Buffer.from(armored).toString('base64')]
    ]
    return { ...(stream.content as Content), signature }
  } catch (error) {
    return findingOf(error)
  } finally {
    run.meter.files++
  }
}

export async function metadata(run: Run): Promise<void> {
  const { settings, pacer, host, tree } = run
  const algorithms = settings.algorithm ?? DEFAULT_ALGORITHMS
  const format = settings.format === 'json' ? 'json' : 'text'
  const common = await commonFields(run)
  const signer = await loadSigner(run)
  const selection = await chooseFiles(run)
  const shown = ({ path }: { path: string }): string => selection.displayPath(path)

  const write = async (path: string, described: Described): Promise<FileRow> => {
    if (!isContent(described)) return rowOf(path, [failed('readable', described)])
    warnIfHollow(run.findings, shown({ path }), described)
    const checks = digestChecks(run, path, algorithms, described)
    if (signer) checks.push(passed('signature'))
    if (checks.some(isFailed)) return rowOf(path, checks, described)
    try {
      if (format === 'text' && breaksLine(baseOf(path))) {
        const message = 'The name has a line break, which would forge a line of the .meta file.'
        throw new Failure({ code: 'bad-name', message, hint: 'Rename it, or use format: json.' })
      }
      const fields: MetaField[] = [
        ['Filename', baseOf(path)],
        ['Size', described.size],
        ...algorithms.map((name): MetaField => [
          ALGORITHM_INFO[name].tag,
          described.digests[name] as string
        ]),
        ...(described.signature ?? []),
        ...common
      ]
      const text = formatMeta(fields, format)
      await writeOutputs(run, selection, [
        { path: `${path}.meta`, shown: `${shown({ path })}.meta`, form: 'meta', text }
      ])
      if (!host.print) checks.push(passed('written'))
    } catch (error) {
      checks.push(failed('written', findingOf(error)))
    }
    return rowOf(path, checks, described)
  }

  const processBatch = async (batch: SelectedFile[]): Promise<FileRow[]> => {
    const jobs = batch
      .filter(({ kind }) => kind === 'file')
      .map(({ path }) => ({ path, algorithms }))
    const results = signer
      ? await mapConcurrently(jobs, tree.source.concurrency, pacer, (job) =>
          signAndHash(run, signer, job)
        )
      : await hashFiles(run, jobs)
    const byPath = new Map(jobs.map(({ path }, index) => [path, results[index] as Described]))
    run.meter.phase = 'writing'
    return mapWrites(
      run,
      batch,
      async (file) =>
        unreadableRow(run, file) ?? write(file.path, byPath.get(file.path) as Described)
    )
  }
  await checkInBatches(run, [...selection.files.values()], { shown, oneByOne: true }, processBatch)
  await publish(run)
}
