/** Tells the format of an archive from its content, and opens it. Start reading here. */
import { Failure } from '../core/errors.js'
import { detectHollow, hintForHollow, START_BYTES } from '../detect/hollow.js'
import { ByteReader } from './byte-reader.js'
import { compressionOf, decompress, unsupportedFormatOf } from './compression.js'
import { Unsupported, UNPACKED_LIMIT } from './errors.js'
import {
  buffered,
  chunksOf,
  closeUnchanged,
  withInput,
  type Input,
  type OpenInput
} from './input.js'
import { BLOCK_BYTES, isEmptyTarStart, isTarStart, readTar } from './tar.js'
import type { Archive, Compression, MemberWithContent, ReadOptions } from './types.js'
import { findZip, isZipStart, noZipDirectory, type ZipLayout } from './zip-end.js'

/** The file, or what its compression holds, is neither a zip nor a tar archive. */
export class NotAnArchive extends Failure {
  constructor(
    what: string,
    hint = 'sumgate reads zip archives, and tar archives that are uncompressed or compressed with gzip, xz or zstd.'
  ) {
    super({ code: 'damaged-archive', message: `The file is ${what}.`, hint })
  }
}

/** Returns the format that a file's first bytes show. A zip may also start with anything else. */
export function formatOf(start: Buffer): 'tar' | 'zip' | Compression | undefined {
  if (isZipStart(start)) return 'zip'
  return compressionOf(start) ?? (isTarStart(start) ? 'tar' : undefined)
}

async function requireTar(reader: ByteReader, compression: Compression | undefined): Promise<void> {
  const start = await reader.peek(BLOCK_BYTES)
  if (isTarStart(start) || isEmptyTarStart(start)) return
  // Damage to the compressed data would be the better explanation.
  await reader.skip()
  const inner = formatOf(start) ?? unsupportedFormatOf(start) ?? 'something else'
  throw new NotAnArchive(`${compression} data that holds ${inner} instead of a tar archive`)
}

function tarArchive(
  input: Input,
  compression: Compression | undefined,
  { pacer, limit }: Required<ReadOptions>
): Archive {
  async function* members(wanted?: (index: number) => boolean): AsyncGenerator<MemberWithContent> {
    const opened = input()
    const chunks = chunksOf(opened, pacer)
    const reader = new ByteReader(
      compression ? decompress(chunks, compression, { pacer, limit }) : chunks
    )
    try {
      await requireTar(reader, compression)
      for await (const next of readTar(reader, limit)) {
        if (pacer.shouldYield) await pacer.yieldToEventLoop()
        if (!wanted || wanted(next.member.index)) yield next
      }
    } finally {
      await reader.close()
      closeUnchanged(opened)
    }
  }
  return { format: 'tar', compression, members }
}

async function zipArchive(
  input: Input,
  opened: OpenInput,
  layout: ZipLayout,
  options: Required<ReadOptions>
): Promise<Archive> {
  const { readDirectory } = await import(/* webpackChunkName: "zip" */ './zip-directory.js')
  const { readZip } = await import(/* webpackChunkName: "zip" */ './zip.js')
  const entries = await readDirectory(buffered(opened), layout, options)
  return {
    format: 'zip',
    members: (wanted) =>
      readZip(input, wanted ? entries.filter((_, at) => wanted(at)) : entries, options.pacer)
  }
}

/** Returns the archive, or throws a `Failure` that says why it cannot be read. */
export function openArchive(
  input: Input,
  { pacer, limit = UNPACKED_LIMIT }: ReadOptions
): Promise<Archive> {
  return withInput(input, (opened) => {
    const start = opened.read(0, START_BYTES)
    const format = formatOf(start)
    if (format && format !== 'zip') {
      return tarArchive(input, format === 'tar' ? undefined : format, { pacer, limit })
    }
    const other = unsupportedFormatOf(start)
    if (other) throw new Unsupported(other)
    const layout = findZip(opened)
    if (layout) return zipArchive(input, opened, layout, { pacer, limit })
    if (format === 'zip') throw noZipDirectory()
    // This could be an empty tar archive, but is far more often a download that wrote nothing.
    if (isEmptyTarStart(start)) throw new NotAnArchive('filled with zero bytes at its start')
    const hollow = detectHollow(start, opened.size)
    if (hollow) throw new NotAnArchive(`${hollow}, and not an archive`, hintForHollow(hollow))
    throw new NotAnArchive('not a zip or tar archive, or only a part of one')
  })
}
