/**
 * Authenticode pads a Windows program to eight bytes, appends a certificate table, points to that
 * from the header, and renews the header's checksum. Undoing those gives back the unsigned file.
 */
import { Digester } from '../../hashing/digester.js'
import type { Cause, MismatchContext } from './cause.js'

const PROGRAM_NAME = /\.(?:exe|dll|sys|efi|scr|ocx|cpl|node|pyd)$/i
const HEADER_BYTES = 4096
const MAX_PADDING = 7
/** Where the certificate table's entry is in the optional header, by that header's magic number. */
const TABLE_ENTRY_OFFSET: Partial<Record<number, number>> = { 0x10b: 128, 0x20b: 144 }

interface Layout {
  checksumAt: number
  entryAt: number
  tableAt: number
  checksum: number
}

/** What the file may have been before: signing overwrote the one, and hid the other. */
interface Guess {
  checksum: number
  padding: number
}

function layoutOf(head: Buffer, size: number): Layout | undefined {
  const numberAt = (at: number, bytes = 4): number =>
    at + bytes <= head.length ? head.readUIntLE(at, bytes) : NaN
  const header = numberAt(0x3c)
  if (head.toString('latin1', 0, 2) !== 'MZ' || numberAt(header) !== 0x4550) return undefined
  const optional = header + 24
  const entryAt = optional + (TABLE_ENTRY_OFFSET[numberAt(optional, 2)] ?? NaN)
  const [tableAt, length] = [numberAt(entryAt), numberAt(entryAt + 4)]
  const isSigned = length > 0 && tableAt + length <= size && tableAt >= entryAt + 8 + MAX_PADDING
  const checksumAt = optional + 64
  return isSigned ? { checksumAt, entryAt, tableAt, checksum: numberAt(checksumAt) } : undefined
}

/** Copies of the chunks, the first of which holds the whole header. */
async function* withWholeHeader(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0)
  for await (const chunk of chunks) {
    const joined: Buffer = Buffer.concat(head ? [head, chunk] : [chunk])
    head = head && joined.length < HEADER_BYTES ? joined : undefined
    if (!head) yield joined
  }
  if (head) yield head
}

interface Attempt {
  matches: boolean
  layout: Layout
  /** Of the 16-bit words before the table, from which a linker makes the checksum. */
  sum: number
  /** How many of the last bytes before the table could be padding. */
  zeros: number
}

/** Reads the file once, and hashes it as each guess would have it. Undefined unless it is signed. */
function tryGuesses(
  context: MismatchContext,
  guesses: readonly Guess[]
): Promise<Attempt | undefined> {
  const { algorithm, entry, content } = context
  return context.stream(async (chunks) => {
    const tries = guesses.map((guess) => ({ ...guess, digester: new Digester([algorithm]) }))
    let layout: Layout | undefined
    let [at, sum, lastNonZero] = [0, 0, 0]
    for await (const chunk of withWholeHeader(chunks)) {
      layout ??= layoutOf(chunk, content.size)
      if (!layout) return undefined
      const { checksumAt, entryAt, tableAt } = layout
      if (at === 0) chunk.fill(0, entryAt, entryAt + 8).writeUInt32LE(0, checksumAt)
      const end = Math.min(chunk.length, tableAt - at)
      for (let index = 0; index < end; index++) {
        const byte = chunk[index] as number
        sum += (at + index) % 2 === 0 ? byte : byte * 256
        if (byte !== 0) lastNonZero = at + index
      }
      for (const { checksum, padding, digester } of tries) {
        if (at === 0) chunk.writeUInt32LE(checksum, checksumAt)
        digester.update(chunk.subarray(0, Math.max(0, tableAt - padding - at)))
      }
      at += chunk.length
    }
    const matches = tries.some(({ digester }) => digester.finish()[algorithm] === entry.digest)
    const zeros = Math.min(MAX_PADDING, (layout?.tableAt ?? 0) - 1 - lastNonZero)
    return layout && { matches, layout, sum, zeros }
  })
}

/** A linker leaves the checksum zero or sets it, and not every signer renews it. One that was wrong is lost. */
function otherGuesses({ layout, sum, zeros }: Attempt): Guess[] {
  const folded = ((sum - 1) % 0xffff) + 1
  return Array.from({ length: zeros + 1 }, (_, padding) =>
    [0, (folded + layout.tableAt - padding) >>> 0, layout.checksum].map((checksum) => ({
      checksum,
      padding
    }))
  )
    .flat()
    .slice(1)
}

export const codeSigned: Cause = async (context) => {
  if (!(await context.bytes()) && !PROGRAM_NAME.test(context.path)) return undefined
  let attempt = await tryGuesses(context, [{ checksum: 0, padding: 0 }])
  if (attempt && !attempt.matches) attempt = await tryGuesses(context, otherGuesses(attempt))
  return attempt?.matches
    ? 'It was code-signed after it was listed: without its certificate table, it has the expected digest. Sign first, and then write the checksums.'
    : undefined
}
