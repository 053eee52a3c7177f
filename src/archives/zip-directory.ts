/** Reads the central directory of a zip with yauzl, and refuses what cannot be unpacked safely. */
import { isUtf8 } from 'node:buffer'
import yauzl, { type Entry } from 'yauzl'
import { errorMessage, Failure } from '../core/errors.js'
import { checkMemberCount, checkUnpackedSize, damaged, quoted, Unsupported } from './errors.js'
import type { OpenInput } from './input.js'
import type { Attributes, Member, ReadOptions } from './types.js'
import { LOCAL_HEADER_BYTES, type ZipLayout } from './zip-end.js'

const STORED = 0
const DEFLATED = 8
const OTHER_METHODS: Record<number, string> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'zstd',
  95: 'xz',
  98: 'PPMd'
}
const UTF8_FLAG = 0x800
const DIRECTORY_ENTRY_BYTES = 46
/** The systems, Unix and macOS, whose zips record a file's type and mode. */
const UNIX_HOSTS = [3, 19]
const SYMLINK_TYPE = 0o12
/** The extra fields that hold times (NTFS, Unix) and owners (Unix). */
const TIME_FIELDS = [0x000a, 0x5455, 0x5855]
const OWNER_FIELDS = [0x7875]

export interface ZipEntry {
  member: Member
  /** The position of its local header in the file. */
  start: number
  /** Its data must end before this position, where the next entry or the directory starts. */
  limit: number
  rawName: string
  isDeflated: boolean
  compressedSize: number
  crc32: number
  mode: number
  dosTime: number
  extraFields: Buffer
}

/** Lets yauzl read from an input, in which the zip begins at `start`. A failed read throws. */
class Reader extends yauzl.RandomAccessReader {
  constructor(
    private readonly input: OpenInput,
    private readonly start: number
  ) {
    super()
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    callback: (error: Error | null, bytesRead?: number) => void
  ): void {
    callback(null, this.input.read(this.start + position, length).copy(buffer, offset))
  }
}

export function attributesOf({ mode, dosTime, extraFields }: ZipEntry): Attributes {
  const fields = yauzl.parseExtraFields(extraFields)
  const hexOf = (ids: number[]): string =>
    fields.map(({ id, data }) => (ids.includes(id) ? data.toString('hex') : '')).join('')
  return {
    mode: mode & 0o7777,
    times: `${dosTime},${hexOf(TIME_FIELDS)}`,
    owner: hexOf(OWNER_FIELDS)
  }
}

function isFromUnix(entry: Entry): boolean {
  return UNIX_HOSTS.includes(entry.versionMadeBy >> 8)
}

function modeOf(entry: Entry): number {
  return isFromUnix(entry) ? entry.externalFileAttributes >>> 16 : 0
}

function memberOf(entry: Entry, index: number): Member {
  const { fileNameRaw, extraFields } = entry
  // Many programs write UTF-8 without setting the flag for it. Other names are in code page 437.
  const isValidUtf8 = isUtf8(fileNameRaw)
  const flags = entry.generalPurposeBitFlag | (isValidUtf8 ? UTF8_FLAG : 0)
  // Like unzip, this takes a backslash for a slash only in a zip from Windows.
  const name = yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, isFromUnix(entry))
  return {
    index,
    name,
    isNameValid: isValidUtf8 || !name.includes('\uFFFD'),
    type: name.endsWith('/') ? 'folder' : modeOf(entry) >> 12 === SYMLINK_TYPE ? 'symlink' : 'file',
    size: entry.uncompressedSize
  }
}

function zipEntryOf(entry: Entry, index: number, layout: ZipLayout): ZipEntry {
  const member = memberOf(entry, index)
  const { compressionMethod: method, compressedSize, crc32 } = entry
  if (entry.isEncrypted()) throw new Unsupported(`the encrypted member ${quoted(member.name)}`)
  if (method !== STORED && method !== DEFLATED) {
    const how = OTHER_METHODS[method] ?? `method ${method}`
    throw new Unsupported(`the member ${quoted(member.name)}, which is compressed with ${how}`)
  }
  return {
    member,
    start: layout.start + entry.relativeOffsetOfLocalHeader,
    limit: layout.directoryStart,
    rawName: entry.fileNameRaw.toString('latin1'),
    isDeflated: method === DEFLATED,
    compressedSize,
    crc32,
    mode: modeOf(entry),
    dosTime: (entry.lastModFileDate << 16) | entry.lastModFileTime,
    extraFields: entry.extraFieldRaw
  }
}

/** Sets each entry's limit. Entries that share their data could unpack to nearly any size. */
function refuseOverlaps(entries: readonly ZipEntry[]): void {
  const inOrder = entries.toSorted((a, b) => a.start - b.start)
  inOrder.forEach((entry, at) => {
    const next = inOrder[at + 1]
    entry.limit = Math.min(entry.limit, next?.start ?? Infinity)
    if (entry.start + LOCAL_HEADER_BYTES + entry.compressedSize <= entry.limit) return
    const other = next ? quoted(next.member.name) : 'the central directory'
    throw damaged(`${quoted(entry.member.name)} overlaps ${other}`)
  })
}

export async function readDirectory(
  input: OpenInput,
  layout: ZipLayout,
  { pacer, limit }: Required<ReadOptions>
): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = []
  let position = layout.directoryStart
  let unpacked = 0
  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(
      new Reader(input, layout.start),
      layout.end - layout.start,
      { decodeStrings: false, autoClose: false }
    )
    checkMemberCount(zip.entryCount)
    for await (const entry of zip.eachEntry()) {
      entries.push(zipEntryOf(entry, entries.length, layout))
      checkUnpackedSize((unpacked += entry.uncompressedSize), limit)
      position +=
        DIRECTORY_ENTRY_BYTES +
        entry.fileNameLength +
        entry.extraFieldLength +
        entry.fileCommentLength
      if (pacer.shouldYield) await pacer.yieldToEventLoop()
    }
  } catch (error) {
    pacer.signal.throwIfAborted()
    if (error instanceof Failure) throw error
    const message = errorMessage(error)
    if (message.includes('encryption')) throw new Unsupported('an encrypted zip')
    throw damaged(`its central directory is corrupt (${message})`)
  }
  // With too low a count, the last members would go unseen.
  if (position !== layout.directoryEnd) {
    throw damaged('its central directory does not have the number of members that it states')
  }
  refuseOverlaps(entries)
  return entries
}
