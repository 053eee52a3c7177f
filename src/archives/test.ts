/** Tests an archive or a compressed file to its end, as `gzip -t` and `unzip -t` do. */
import { findingOf } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import { isArchiveName, START_BYTES } from '../detect/hollow.js'
import { ByteReader } from './byte-reader.js'
import { decompress, unsupportedFormatOf } from './compression.js'
import { UNPACKED_LIMIT, Unsupported } from './errors.js'
import { chunksOf, closeUnchanged, withInput, type Input } from './input.js'
import { formatOf, NotAnArchive, openArchive } from './open.js'
import { BLOCK_BYTES, isTarStart, readTar } from './tar.js'
import type { Compression, ReadOptions } from './types.js'

/** A file with one of these names is damaged if it is no archive. */
const ZIP_OR_TAR_NAME =
  /\.(?:zip|[jwe]ar|aa[br]|whl|s?nupkg|vsix|xpi|ipa|tar|t[gx]z|tzst|crate|tar\.(?:gz|xz|zst))$/i
const COMPRESSED_NAME = /\.(?:gz|xz|zst)$/i
/** `isArchiveName` counts these in, but a user would not expect them to be tested. */
const PROGRAM_NAME = /\.(?:exe|appimage)$/i

export type TestResult =
  | { status: 'not-an-archive' | 'passed' }
  | { status: 'failed'; finding: Finding }
  | { status: 'not-tested'; reason: string }

/** Whether the name says that the file is an archive, a package or compressed. */
export function isNamedLikeArchive(path: string): boolean {
  return isArchiveName(path) && !PROGRAM_NAME.test(path)
}

async function drain(items: AsyncIterable<unknown>): Promise<void> {
  for await (const item of items) void item
}

/** Tests compressed data, and the tar archive in it if there is one. */
async function testCompressed(
  chunks: AsyncIterable<Uint8Array>,
  compression: Compression,
  { pacer, limit = UNPACKED_LIMIT }: ReadOptions
): Promise<void> {
  const reader = new ByteReader(decompress(chunks, compression, { pacer, limit }))
  try {
    if (isTarStart(await reader.peek(BLOCK_BYTES))) await drain(readTar(reader, limit))
    else await reader.skip()
  } finally {
    await reader.close()
  }
}

/** Returns false for a file that is neither an archive nor named like one. Throws for all faults. */
async function test(input: Input, path: string, options: ReadOptions): Promise<boolean> {
  const start = await withInput(input, (opened) => opened.read(0, START_BYTES))
  const format = formatOf(start)
  const mustBeArchive = ZIP_OR_TAR_NAME.test(path)
  if (mustBeArchive || format === 'zip' || format === 'tar') {
    await drain((await openArchive(input, options)).members())
  } else if (format) {
    const opened = input()
    try {
      await testCompressed(chunksOf(opened, options.pacer), format, options)
    } finally {
      closeUnchanged(opened)
    }
  } else {
    const other = unsupportedFormatOf(start)
    if (other) throw new Unsupported(other)
    if (COMPRESSED_NAME.test(path)) {
      throw new NotAnArchive(
        'named like a compressed file, but is not compressed',
        'Make or download it again.'
      )
    }
    if (isNamedLikeArchive(path)) throw new Unsupported('this format')
    return false
  }
  return true
}

/** Returns the result for one file. Its content says how to test it, and `path` what it must be. */
export async function testFile(
  input: Input,
  path: string,
  options: ReadOptions
): Promise<TestResult> {
  try {
    return { status: (await test(input, path, options)) ? 'passed' : 'not-an-archive' }
  } catch (error) {
    const finding = findingOf(error)
    return error instanceof Unsupported || finding.code === 'limit'
      ? { status: 'not-tested', reason: finding.message }
      : { status: 'failed', finding }
  }
}
