/** Reads what an archive holds, so that two can be compared. */
import { decompress } from '../../archives/compression.js'
import { chunksOf, withInput, type Input } from '../../archives/input.js'
import { formatOf, NotAnArchive, openArchive } from '../../archives/open.js'
import { BLOCK_BYTES } from '../../archives/tar.js'
import type { Archive, Attributes, Chunks, ReadOptions } from '../../archives/types.js'
import { digestChunks } from '../../hashing/chunks.js'

export interface InventoryItem extends Attributes {
  /** A file's digest, a link's target, or else just the type. */
  content: string
}

export interface Inventory {
  /** Such as `zip` or `tar with gzip`. */
  format: string
  isCompressed: boolean
  /** By name, in the order of the archive. A folder's name ends in `/`. */
  items: Map<string, InventoryItem>
  /** The time that gzip records in its own header, or 0. */
  gzipTime: number
}

/** The name of the one item of a compressed file that is no archive, such as `app.gz`. */
export const ONLY_CONTENT = ''

async function sha256Of(content: Chunks): Promise<string> {
  return (await digestChunks(content, ['sha256'])).digests.sha256 as string
}

async function itemsOf(archive: Archive): Promise<Inventory['items']> {
  const items: Inventory['items'] = new Map()
  for await (const next of archive.members()) {
    const { name, type, target = '' } = next.member
    // Which name of a hard link has the content depends on the order alone.
    const linked = type === 'hardlink' ? items.get(target)?.content : undefined
    const held = type === 'file' ? await sha256Of(next.content) : (linked ?? `${type} ${target}`)
    // Of a name that stands twice, both members count.
    items.set(name, { content: (items.get(name)?.content ?? '') + held, ...next.attributes() })
  }
  return items
}

/** Returns undefined for a file that is no archive, and throws a `Failure` for a damaged one. */
export async function inventoryOf(
  input: Input,
  options: Required<ReadOptions>
): Promise<Inventory | undefined> {
  const start = await withInput(input, (opened) => opened.read(0, BLOCK_BYTES))
  const outer = formatOf(start)
  if (!outer) return undefined
  const gzipTime = outer === 'gzip' && start.length >= 8 ? start.readUInt32LE(4) : 0
  const common = { isCompressed: outer !== 'tar', gzipTime }
  const archive = await openArchive(input, options)
  const { format, compression } = archive
  try {
    const items = await itemsOf(archive)
    return { ...common, format: compression ? `tar with ${compression}` : format, items }
  } catch (error) {
    if (!(error instanceof NotAnArchive) || !compression) throw error
    const content = await withInput(input, (opened) =>
      sha256Of(decompress(chunksOf(opened, options.pacer), compression, options))
    )
    const item = { content, mode: 0, times: '', owner: '' }
    return { ...common, format: compression, items: new Map([[ONLY_CONTENT, item]]) }
  }
}
