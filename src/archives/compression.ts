/** Recognises compressed data by its first bytes, and decodes it. */
import { checkUnpackedSize } from './errors.js'
import { gunzip } from './gzip.js'
import type { Chunks, Compression, ReadOptions } from './types.js'
import { isZstd, unzstd } from './zstd.js'

/** The archives and compressions that sumgate only recognises, by their first bytes in Latin-1. */
const UNSUPPORTED_FORMATS: [start: string, name: string][] = [
  ['BZh', 'bzip2'],
  ['7z\xbc\xaf\x27\x1c', '7z'],
  ['Rar!\x1a\x07', 'RAR'],
  ['\x04\x22\x4d\x18', 'LZ4'],
  ['LZIP\x01', 'lzip'],
  ['\x1f\x9d\x90', 'the format of compress (.Z)'],
  ['MSCF\0\0\0\0', 'cabinet files'],
  ['!<arch>\ndebian', 'Debian packages'],
  ['\xed\xab\xee\xdb', 'RPM packages'],
  ['xar!\0', 'xar'],
  ['PK\x07\x08', 'a zip that is split into several files']
]

function startsWith(bytes: Buffer, text: string): boolean {
  return bytes.toString('latin1', 0, text.length) === text
}

export function compressionOf(start: Buffer): Compression | undefined {
  if (startsWith(start, '\x1f\x8b\x08')) return 'gzip'
  if (startsWith(start, '\xfd7zXZ\0')) return 'xz'
  return isZstd(start) ? 'zstd' : undefined
}

/** Returns the name of a format that sumgate cannot read, such as `bzip2`. */
export function unsupportedFormatOf(start: Buffer): string | undefined {
  return UNSUPPORTED_FORMATS.find(([magic]) => startsWith(start, magic))?.[1]
}

async function decoderFor(compression: Compression): Promise<(chunks: Chunks) => Chunks> {
  if (compression === 'xz') return (await import(/* webpackChunkName: "xz" */ './xz.js')).unxz
  return compression === 'gzip' ? gunzip : unzstd
}

/** Yields the decoded bytes. It throws a `Failure` if they are damaged, or exceed the limit. */
export async function* decompress(
  chunks: Chunks,
  compression: Compression,
  { pacer, limit }: Required<ReadOptions>
): AsyncGenerator<Uint8Array> {
  let size = 0
  for await (const chunk of (await decoderFor(compression))(chunks)) {
    checkUnpackedSize((size += chunk.length), limit)
    if (pacer.shouldYield) await pacer.yieldToEventLoop()
    yield chunk
  }
}
