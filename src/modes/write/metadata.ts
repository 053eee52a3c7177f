import { mapConcurrently } from '../../core/concurrency.js'
import { DigestedStream, hashFiles } from '../judging/content.js'
import type { Context } from '../run.js'
import { Failure, findingOf } from '../../core/errors.js'
import { judgeInRounds } from '../judging/rounds.js'
import { baseOf } from '../../files/paths.js'
import { shownPath, type Selected } from '../../select/select.js'
import { formatMeta, parseMeta, type MetaField } from '../../formats/meta.js'
import { FACTS, type Algorithm } from '../../core/algorithms.js'
import { isContent, type Content, type HashJob } from '../../hashing/types.js'
import { failed, isFailed, passed, rowOf } from '../../core/rows.js'
import type { FileRow, Finding } from '../../core/report.js'
import type { Signer } from '../../signatures/openpgp/signer.js'
import {
  digestChecks,
  emit,
  finish,
  loadSigner,
  previousOutput,
  selectSources,
  unreadableRow
} from './outputs.js'
import { breaksLine, commonFields } from './fields.js'

const DEFAULT_ALGORITHMS: readonly Algorithm[] = ['md5', 'sha1', 'sha256']

type Described = (Content & { signature?: MetaField[] }) | Finding

async function previousSignature(context: Context, path: string): Promise<Buffer | undefined> {
  const text = (await previousOutput(context, path))?.toString()
  try {
    const signature = text && parseMeta(text, { file: path }).signature
    return signature ? Buffer.from(signature.value, 'base64') : undefined
  } catch (error) {
    findingOf(error)
    return undefined
  }
}

/** The signature and the digests come from one read, so they cannot describe different bytes. */
async function signAndHash(context: Context, signer: Signer, job: HashJob): Promise<Described> {
  const stream = new DigestedStream(context, job)
  try {
    const armored = await signer.sign(
      stream.open,
      await previousSignature(context, `${job.path}.meta`)
    )
    const signature: MetaField[] = [
      ['PGPKey', signer.fingerprint],
      ['PGPSignature', Buffer.from(armored).toString('base64')]
    ]
    return { ...(stream.content as Content), signature }
  } catch (error) {
    return findingOf(error)
  } finally {
    context.meter.files++
  }
}

export async function metadata(context: Context): Promise<void> {
  const { settings, pacer, host, tree } = context
  const algorithms = settings.algorithm ?? DEFAULT_ALGORITHMS
  const format = settings.format === 'json' ? 'json' : 'text'
  const common = await commonFields(context)
  const signer = await loadSigner(context)
  const selection = await selectSources(context)
  const shown = ({ path }: { path: string }): string => shownPath(context, selection, path)

  const write = async (path: string, described: Described): Promise<FileRow> => {
    if (!isContent(described)) return rowOf(path, [failed('readable', described)])
    const checks = digestChecks(context, path, algorithms, described)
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
          FACTS[name].tag,
          described.digests[name] as string
        ]),
        ...(described.signature ?? []),
        ...common
      ]
      const text = formatMeta(fields, format)
      await emit(context, [{ path: `${path}.meta`, shown: `${shown({ path })}.meta`, text }])
      if (!host.print) checks.push(passed('written'))
    } catch (error) {
      checks.push(failed('written', findingOf(error)))
    }
    return rowOf(path, checks, described)
  }

  const judge = async (round: Selected[]): Promise<FileRow[]> => {
    const jobs = round
      .filter(({ kind }) => kind === 'file')
      .map(({ path }) => ({ path, algorithms }))
    const results = signer
      ? await mapConcurrently(jobs, tree.source.width, pacer, (job) =>
          signAndHash(context, signer, job)
        )
      : await hashFiles(context, jobs)
    const byPath = new Map(jobs.map(({ path }, index) => [path, results[index] as Described]))
    context.meter.phase = 'writing'
    // Printed text must come out in the order of the rows.
    return mapConcurrently(
      round,
      host.print ? 1 : context.disk.width,
      pacer,
      async (file) =>
        unreadableRow(context, file) ?? write(file.path, byPath.get(file.path) as Described)
    )
  }
  await judgeInRounds(context, [...selection.files.values()], { shown, oneByOne: true }, judge)
  await finish(context)
}
