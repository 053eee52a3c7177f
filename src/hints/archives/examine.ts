/** Looks inside an archive whose digest is not the listed one. It unpacks it at most once. */
import { ByteReader } from '../../archives/byte-reader.js'
import { decompress } from '../../archives/compression.js'
import { CutShort, quoted } from '../../archives/errors.js'
import { fileInput, memoryInput, withInput, type Input } from '../../archives/input.js'
import { formatOf, openArchive } from '../../archives/open.js'
import { BLOCK_BYTES, readTar } from '../../archives/tar.js'
import type { Chunks, Compression, MemberWithContent } from '../../archives/types.js'
import { findEndRecord, isZipStart, noZipDirectory, TAIL_BYTES } from '../../archives/zip-end.js'
import { rethrowUnlessFailure } from '../../core/errors.js'
import { MIB, type SizeLimit } from '../../core/limits.js'
import { digestChunks, passThroughAndDigest } from '../../hashing/chunks.js'
import type { MismatchContext } from '../mismatch/cause.js'

type Hint = string | undefined

const COMPRESSED_NAME = /\.t?(?:gz|xz|zst)$/i

/** The budget of hints counts a file's own size, so what it unpacks to must be in proportion. */
function limitFor({ content }: MismatchContext): SizeLimit {
  return { bytes: Math.min(8 * MIB + 32 * content.size, 512 * MIB), of: 'a hint' }
}

/** Returns the hint if reading failed because the archive is cut short. */
function hintForCut(error: unknown): Hint {
  if (!(error instanceof CutShort)) return rethrowUnlessFailure(error)
  return `The archive is cut short: ${error.evidence}. The download or the upload probably stopped early.`
}

async function findListedMember(
  members: AsyncIterable<MemberWithContent>,
  { algorithm, entry }: MismatchContext
): Promise<Hint> {
  for await (const { member, content } of members) {
    if (member.type !== 'file') continue
    if ((await digestChunks(content, [algorithm])).digests[algorithm] !== entry.digest) continue
    return `The expected digest is that of ${quoted(member.name)} inside this archive. Check that member with the input archive, or use the archive’s own checksum.`
  }
  return undefined
}

async function examineCompressed(
  chunks: Chunks,
  compression: Compression,
  context: MismatchContext
): Promise<Hint> {
  const { algorithm, entry, path } = context
  let isListed = false
  const inner = new ByteReader(
    passThroughAndDigest(
      decompress(chunks, compression, { pacer: context.pacer, limit: limitFor(context) }),
      [algorithm],
      ({ digests }) => (isListed = digests[algorithm] === entry.digest)
    )
  )
  try {
    const format = formatOf(await inner.peek(BLOCK_BYTES))
    const members = format === 'tar' && readTar(inner, limitFor(context))
    const hint = members && (await findListedMember(members, context))
    if (hint) return hint
    await inner.skip()
    if (!isListed) return undefined
    return COMPRESSED_NAME.test(path) && (format === 'tar' || !format)
      ? `The expected digest is that of the content after decompressing it with ${compression}. Decompress the file first, or use the checksum of the compressed file.`
      : `The file was compressed once more, with ${compression}, and has the expected digest after decompressing it. A server probably sent it with Content-Encoding. Decompress it once, or download it with curl --compressed.`
  } finally {
    await inner.close()
  }
}

/** A zip cannot be unpacked from a stream, but its last bytes show whether it is whole. */
async function requireZipEnd(reader: ByteReader): Promise<undefined> {
  let tail: Buffer = Buffer.alloc(0)
  for await (const chunk of reader.stream()) {
    tail = Buffer.concat([tail.subarray(-TAIL_BYTES), chunk])
  }
  if (findEndRecord(tail.subarray(-TAIL_BYTES)) < 0) throw noZipDirectory()
}

async function examineStream(chunks: Chunks, context: MismatchContext): Promise<Hint> {
  const reader = new ByteReader(chunks)
  try {
    const format = formatOf(await reader.peek(BLOCK_BYTES))
    if (format === 'zip') return await requireZipEnd(reader)
    if (!format || context.takePasses(1) === 0) return undefined
    if (format !== 'tar') return await examineCompressed(reader.stream(), format, context)
    const hint = await findListedMember(readTar(reader, limitFor(context)), context)
    return !hint && COMPRESSED_NAME.test(context.path)
      ? 'The file is a tar archive without the compression that its name states. It was probably decompressed on its way, because a server sent it with Content-Encoding.'
      : hint
  } catch (error) {
    return hintForCut(error)
  } finally {
    await reader.close()
  }
}

async function examineZip(input: Input, context: MismatchContext): Promise<Hint> {
  const archive = await openArchive(input, { pacer: context.pacer, limit: limitFor(context) })
  return context.takePasses(1) > 0 ? findListedMember(archive.members(), context) : undefined
}

/** Returns the hint for a mismatch, if one applies. `data` is the content of a small file. */
export async function examineArchive(context: MismatchContext, data?: Buffer): Promise<Hint> {
  const { localFile } = context
  const input = data ? memoryInput(data) : localFile && fileInput(localFile)
  try {
    if (input && (await withInput(input, (opened) => isZipStart(opened.read(0, 4))))) {
      return await examineZip(input, context)
    }
  } catch (error) {
    return hintForCut(error)
  }
  return context.stream((chunks) => examineStream(chunks, context))
}
