/** Finds keys and signatures in whatever a secret or a file has made of them. */
import type { Context } from '../modes/run.js'
import { Failure, findingOf } from '../core/errors.js'
import { KEY_LIMIT, tooLarge } from '../core/limits.js'
import { pathFrom } from '../files/paths.js'
import { whyNotAFile } from '../sources/source.js'
import { withoutWideEncoding } from '../formats/decode.js'

export interface Material {
  /** OpenPGP packets, one buffer for each block. */
  openpgp: Buffer[]
  /** minisign and signify public keys: two bytes of algorithm, eight of id, thirty-two of key. */
  ed25519: Buffer[]
}

const ED25519_KEY = /^RW[Q-T][A-Za-z0-9+/]{53}$/
const BLOCK_EDGE = /-----(?:BEGIN|END) PGP [A-Z ]{1,24}-----/

function isPackets(data: Buffer): boolean {
  // A first byte that opens a signature, a secret key or a public key, in either packet format.
  const first = data[0] ?? 0
  const tag = first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f
  return (first & 0x80) !== 0 && [2, 5, 6].includes(tag)
}

/** Tolerates indentation, any line ends, and line ends that became spaces or a literal `\n`. */
function unarmor(body: string): Buffer {
  const lines = body.split(/\r\n?|\n|\\r|\\n/).filter((line) => line.trim())
  const isJoined = lines.length === 1
  const words = (isJoined ? lines : lines.filter((line) => !line.includes(': '))).flatMap((line) =>
    line.trim().split(/\s+/)
  )
  // Among joined lines, the headers end where the first full line of base64 begins.
  const start = isJoined ? words.findIndex((word) => /^[A-Za-z0-9+/]{60,}$/.test(word)) : 0
  const base64 = words.slice(Math.max(start, 0)).filter((word) => !/^=\S{4}$/.test(word))
  return Buffer.from(base64.join(''), 'base64')
}

function armoredBlocks(text: string): Buffer[] {
  return text.split(BLOCK_EDGE).flatMap((part, index) => (index % 2 === 1 ? [unarmor(part)] : []))
}

export function findMaterial(data: Buffer, unwrap = true): Material {
  if (isPackets(data)) return { openpgp: [data], ed25519: [] }
  const text = withoutWideEncoding(data).toString('latin1')
  const outsideBlocks = text.split(BLOCK_EDGE).filter((_part, index) => index % 2 === 0)
  const ed25519 = outsideBlocks
    .flatMap((part) => part.split(/\s+/))
    .filter((word) => ED25519_KEY.test(word))
    .map((word) => Buffer.from(word, 'base64'))
  const openpgp = armoredBlocks(text)
  if (openpgp.length + ed25519.length > 0 || !unwrap || !/^[\w+/=\s-]{40,}$/.test(text)) {
    return { openpgp, ed25519 }
  }
  return findMaterial(Buffer.from(text, 'base64'), false)
}

function isEmpty(material: Material): boolean {
  return material.openpgp.length + material.ed25519.length === 0
}

async function readKeyFile(context: Context, name: string, input: string): Promise<Material> {
  const path = pathFrom(context.root, '.', name)
  const kind = context.disk.kindAt(path)
  if (kind === undefined) {
    // The value may be a damaged secret, so only what is plainly a file name is shown.
    const isName = input === 'public-key' && /^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(name)
    throw new Failure({
      code: 'bad-key',
      message: `${input} is neither a key nor the path of a file${isName ? `: ${name}` : ''}.`,
      hint: 'Give the whole key, with its BEGIN and END lines, or a path from the working directory.'
    })
  }
  try {
    if (kind !== 'file') throw new Failure(whyNotAFile(kind))
    const material = findMaterial(await context.disk.read(path, KEY_LIMIT))
    if (!isEmpty(material)) return material
    throw new Failure({ code: 'bad-key', message: `No key that ${input} can use is in this file.` })
  } catch (error) {
    throw new Failure({ ...findingOf(error), file: path })
  }
}

/** A value holds keys as text, paths one a line, or both. */
export async function loadMaterial(
  context: Context,
  values: readonly string[],
  input: 'public-key' | 'private-key'
): Promise<Material> {
  const found: Material[] = []
  for (const value of values) {
    if (value.length > KEY_LIMIT.bytes) throw tooLarge(KEY_LIMIT, { file: input })
    const isFile = context.disk.kindAt(pathFrom(context.root, '.', value.trim())) !== undefined
    const inline = findMaterial(Buffer.from(isFile ? '' : value))
    found.push(inline)
    const lines = value
      .split(BLOCK_EDGE)
      .filter((_part, index) => index % 2 === 0)
      .flatMap((part) => part.split(/\r?\n/).map((line) => line.trim()))
    for (const line of lines.filter(Boolean)) {
      // Keys given as text bring comment lines along, which are no paths.
      const exists = context.disk.kindAt(pathFrom(context.root, '.', line)) === 'file'
      if (isEmpty(inline) || exists || /^[\w./\\-]+\.\w{2,8}$/.test(line)) {
        found.push(await readKeyFile(context, line, input))
      }
    }
  }
  return {
    openpgp: found.flatMap((material) => material.openpgp),
    ed25519: found.flatMap((material) => material.ed25519)
  }
}
