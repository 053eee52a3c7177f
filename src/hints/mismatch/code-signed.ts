/**
 * Detects a Windows program that was code-signed after its checksum was written. Authenticode pads
 * the file to a multiple of eight bytes, appends a certificate table, points to that from the
 * header, and updates the header's checksum. Undoing these steps gives back the unsigned file.
 */
import { Digester } from '../../hashing/digester.js'
import type { Cause, MismatchContext } from './cause.js'

const PROGRAM_NAME = /\.(?:exe|dll|sys|efi|scr|ocx|cpl|node|pyd)$/i
const HEADER_BYTES = 4096
const MAX_PADDING = 7
/** The offset of the certificate table's entry in the optional header, for PE32 and PE32+. */
const TABLE_ENTRY_OFFSET: Partial<Record<number, number>> = { 0x10b: 128, 0x20b: 144 }

/**
 * The offsets of the header's checksum, of the table's entry and of the table, and that checksum.
 */
interface Layout {
  checksumAt: number
  entryAt: number
  tableAt: number
  checksum: number
}

/**
 * Two facts about the unsigned file that signing destroys: its header checksum, and its exact end.
 */
interface Guess {
  checksum: number
  padding: number
}

/** Returns the layout of a signed Windows program, or undefined for any other file. */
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

/** Yields copies of the chunks, joined so that the first holds the whole header. */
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
  /** The sum of the 16-bit words before the table, from which a linker computes the checksum. */
  sum: number
  /** How many of the last bytes before the table could be padding. */
  zeros: number
}

/**
 * Returns whether one of the guesses has the expected digest, in one read of the file. Returns
 * undefined if the file is not signed or cannot be read.
 */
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
      if (at === 0 && context.takePasses(guesses.length) < guesses.length) return undefined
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

/**
 * Returns the guesses that remain after the first, which was no checksum and no padding. The
 * checksum may have been zero, correct, or the present one, since not every signer updates it.
 */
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
  if (!attempt?.matches) return undefined
  return context.otherFile
    ? `It is code-signed: without its certificate table, it equals ${context.otherFile}. Compare the builds before you sign.`
    : 'It was code-signed after it was listed: without its certificate table, it has the expected digest. Sign first, and then write the checksums.'
}
