/**
 * Reads tar in the v7, ustar, GNU and pax formats. node-tar decodes each header. The loop is ours,
 * because tar libraries, like tar itself, accept an archive that is cut between two members.
 */
import { isUtf8 } from 'node:buffer'
import { Header } from 'tar/core/raw'
import { MIB, type SizeLimit } from '../core/limits.js'
import type { ByteReader } from './byte-reader.js'
import {
  checkMemberCount,
  checkUnpackedSize,
  CutShort,
  damaged,
  quoted,
  Unsupported
} from './errors.js'
import { CHUNK_BYTES } from './input.js'
import type { Attributes, Member, MemberWithContent } from './types.js'

export const BLOCK_BYTES = 512
const ZERO_BLOCK = Buffer.alloc(BLOCK_BYTES)
const MAX_EXTENSION_BYTES = 16 * MIB

/** By a header's type flag. `D` is a folder in GNU tar's incremental format. */
const MEMBER_TYPES: Record<string, Member['type']> = {
  '\0': 'file',
  0: 'file',
  1: 'hardlink',
  2: 'symlink',
  3: 'device',
  4: 'device',
  5: 'folder',
  6: 'FIFO',
  7: 'file',
  D: 'folder'
}
/** Headers that describe the next member (pax, GNU's long names) or the whole archive. */
const EXTENSION_FLAGS = 'xXLKgV'

/** Values that replace those of a header, by their keys in pax, such as `path` or `size`. */
type Overrides = Map<string, Buffer>

function isTarHeader(block: Buffer): boolean {
  return block.length >= BLOCK_BYTES && new Header(block).cksumValid
}

/** Whether these first bytes begin a tar archive, even one whose header is cut or corrupt. */
export function isTarStart(start: Buffer): boolean {
  return start.toString('latin1', 257, 262) === 'ustar' || isTarHeader(start)
}

export function isEmptyTarStart(start: Buffer): boolean {
  return start.subarray(0, BLOCK_BYTES).equals(ZERO_BLOCK)
}

function typeFlagOf(block: Buffer): string {
  return String.fromCharCode(block.readUInt8(156))
}

function untilZero(bytes: Buffer): Buffer {
  const end = bytes.indexOf(0)
  return end < 0 ? bytes : bytes.subarray(0, end)
}

/** Adds the records of a pax header. Each starts with its own length, as in `12 path=a/b\n`. */
function addPaxRecords(body: Buffer, overrides: Overrides): void {
  for (let start = 0; start < body.length && body[start] !== 0;) {
    const space = body.indexOf(' ', start)
    const equals = body.indexOf('=', space)
    const end = start + Number(body.toString('latin1', start, space))
    if (space < 0 || equals < 0 || !(end > equals) || body[end - 1] !== 0x0a) {
      throw damaged('one of its pax headers is malformed')
    }
    overrides.set(body.toString('latin1', space + 1, equals), body.subarray(equals + 1, end - 1))
    start = end
  }
}

function memberOf(header: Header, block: Buffer, overrides: Overrides, index: number): Member {
  const text = (key: string): string | undefined => overrides.get(key)?.toString()
  const name = text('path') ?? header.path ?? ''
  const flag = typeFlagOf(block)
  if (flag === 'S' || overrides.has('GNU.sparse.size') || overrides.has('GNU.sparse.major')) {
    const hint = 'Make the archive without --sparse, or unpack it and check the unpacked files.'
    throw new Unsupported(`the sparse member ${quoted(text('GNU.sparse.name') ?? name)}`, hint)
  }
  const flaggedType = MEMBER_TYPES[flag]
  if (!flaggedType) throw new Unsupported(`the member ${quoted(name)}, whose tar type is "${flag}"`)
  const statedSize = text('size') ?? String(header.size)
  if (!/^\d+$/.test(statedSize)) throw damaged(`the size of ${quoted(name)} is not a number`)
  const type = flaggedType === 'file' && name.endsWith('/') ? 'folder' : flaggedType
  const nameFields = (): Buffer[] =>
    [block.subarray(0, 100), block.subarray(345, 500)].map(untilZero)
  const path = overrides.get('path')
  return {
    index,
    name,
    isNameValid:
      !name.includes('\uFFFD') || (path ? [path] : nameFields()).every((bytes) => isUtf8(bytes)),
    type,
    // As in GNU tar, no content follows a link or a folder, whatever size its header states.
    size: flaggedType === 'file' || flag === 'D' ? Number(statedSize) : 0,
    target: type.endsWith('link') ? (text('linkpath') ?? header.linkpath) : undefined
  }
}

function attributesOf(header: Header, block: Buffer, overrides: Overrides): Attributes {
  const text = (key: string): string | undefined => overrides.get(key)?.toString()
  return {
    mode: (header.mode ?? 0) & 0o7777,
    times: [text('mtime') ?? header.mtime?.getTime(), text('atime'), text('ctime')].join(),
    owner: [
      text('uid') ?? header.uid,
      text('gid') ?? header.gid,
      // GNU's format has these names too, but node-tar reads them only from ustar.
      text('uname') ?? untilZero(block.subarray(265, 297)).toString(),
      text('gname') ?? untilZero(block.subarray(297, 329)).toString()
    ].join()
  }
}

function padded(size: number): number {
  return Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES
}

/** Reads all that follows the first zero block. Old programs fill the last record with garbage. */
async function readEnd(reader: ByteReader): Promise<void> {
  let blocks = 1
  for (
    let block = await reader.take(BLOCK_BYTES);
    block.length > 0;
    block = await reader.take(BLOCK_BYTES)
  ) {
    if (block.length < BLOCK_BYTES) throw new CutShort('it ends in the middle of a tar block')
    if (!block.equals(ZERO_BLOCK) && (blocks === 1 || isTarHeader(block))) {
      throw damaged('more follows the zero block that marks its end, and tar would not unpack that')
    }
    blocks++
  }
  if (blocks < 2) {
    throw new CutShort('it lacks the second of the two zero blocks that end a tar archive')
  }
}

/** Yields the members of a tar archive, and reads to the end of the stream. */
export async function* readTar(
  reader: ByteReader,
  limit: SizeLimit
): AsyncGenerator<MemberWithContent> {
  const global: Overrides = new Map()
  let pending: Overrides | undefined
  for (let index = 0; ;) {
    const offset = reader.position
    const block = reader.takeNow(BLOCK_BYTES) ?? (await reader.take(BLOCK_BYTES))
    if (block.length < BLOCK_BYTES) {
      throw new CutShort('it lacks the zero blocks that end a tar archive')
    }
    if (block[148] === 0 && block.equals(ZERO_BLOCK) && !pending) return readEnd(reader)
    const header = new Header(block)
    if (!header.cksumValid) throw damaged(`the tar header at byte ${offset} is corrupt`)

    const flag = typeFlagOf(block)
    if (EXTENSION_FLAGS.includes(flag)) {
      const { size = Infinity } = header
      if (size > MAX_EXTENSION_BYTES) throw damaged(`the tar header at byte ${offset} is too long`)
      const body = (await reader.take(padded(size))).subarray(0, size)
      if (body.length < size) throw new CutShort('it ends inside a tar header')
      if (flag === 'g') addPaxRecords(body, global)
      if (flag === 'g' || flag === 'V') continue
      pending ??= new Map(global)
      if (flag === 'L' || flag === 'K') {
        pending.set(flag === 'L' ? 'path' : 'linkpath', untilZero(body))
      } else addPaxRecords(body, pending)
      continue
    }

    const overrides = pending ?? global
    const member = memberOf(header, block, overrides, index++)
    const attributes = (): Attributes => attributesOf(header, block, overrides)
    pending = undefined
    const { name, size } = member
    const end = reader.position + padded(size)
    checkMemberCount(index)
    checkUnpackedSize(end, limit)
    const cutShort = (): CutShort => new CutShort(`it ends inside ${quoted(name)}`)
    if (size <= CHUNK_BYTES) {
      const data = reader.takeNow(padded(size)) ?? (await reader.take(padded(size)))
      if (reader.position < end) throw cutShort()
      yield { member, content: [data.subarray(0, size)], attributes }
      continue
    }
    const contentEnd = reader.position + size
    const content = async function* (): AsyncGenerator<Buffer> {
      yield* reader.stream(size)
      if (reader.position < contentEnd) throw cutShort()
    }
    yield { member, content: content(), attributes }
    await reader.skip(end - reader.position)
    if (reader.position < end) throw cutShort()
  }
}
