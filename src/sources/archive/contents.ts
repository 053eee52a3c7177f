/**
 * The content of an archive's members. A compressed tar archive can be read only from its start, so
 * the first pass keeps what the run will probably ask for: each file's digests, and the bytes of
 * lists and sidecars. Anything else takes a further pass.
 */
import type { Archive, Chunks, Member } from '../../archives/types.js'
import type { Algorithm } from '../../core/algorithms.js'
import { MIB } from '../../core/limits.js'
import type { Meter } from '../../core/progress.js'
import { detectHollow } from '../../detect/hollow.js'
import { Digester, digestOf } from '../../hashing/digester.js'
import { loadAlgorithms } from '../../hashing/providers.js'
import type { Content } from '../../hashing/types.js'
import type { Consumer } from '../source.js'

/** How many bytes the first pass may keep, and how many a later one may read ahead. */
const KEPT_BYTES = 32 * MIB

/** What the run is likely to need. A wrong guess costs time, and changes no result. */
export interface LikelyNeeds {
  algorithms: readonly Algorithm[]
  isReadWhole(name: string): boolean
}

async function whole(content: Chunks): Promise<Buffer> {
  const parts: Uint8Array[] = []
  for await (const chunk of content) parts.push(chunk)
  // This copies, so that a small member does not keep a large chunk in memory.
  return Buffer.concat(parts)
}

async function* asStream(content: Chunks): AsyncGenerator<Uint8Array> {
  yield* content
}

export class Contents {
  /** All three are by a member's index. */
  private readonly digested = new Map<number, Content>()
  private readonly kept = new Map<number, Buffer>()
  private readAhead = new Map<number, Buffer>()
  unpackedBytes = 0

  constructor(
    readonly archive: Archive,
    private readonly meter: Meter
  ) {}

  /** Reads the whole archive for the first time, and passes on each member. */
  async scan(needs: LikelyNeeds, onMember: (member: Member) => void): Promise<void> {
    await loadAlgorithms(needs.algorithms)
    let room = KEPT_BYTES
    for await (const { member, content } of this.archive.members()) {
      onMember(member)
      if (member.type !== 'file') continue
      this.unpackedBytes += member.size
      let data = Array.isArray(content) ? content[0] : undefined
      if (member.size <= room && needs.isReadWhole(member.name)) {
        const copy = await whole(content)
        this.kept.set(member.index, (data = copy))
        room -= member.size
      }
      const result = data
        ? this.digestAtOnce(data, needs.algorithms)
        : await this.digest(content, needs.algorithms)
      this.digested.set(member.index, result)
    }
  }

  /** Makes sure that `contentOf` has these digests, in at most one pass. */
  async prepare(
    wanted: readonly { file: Member; algorithms: readonly Algorithm[] }[]
  ): Promise<void> {
    const lacking = new Map<number, Algorithm[]>()
    for (const { file, algorithms } of wanted) {
      const { index } = file
      const { digests } = this.digested.get(index) as Content
      if (algorithms.every((algorithm) => digests[algorithm])) continue
      const absent = algorithms.filter((algorithm) => !digests[algorithm])
      // Several links may lead to one member.
      lacking.set(index, [...new Set([...(lacking.get(index) ?? []), ...absent])])
    }
    if (lacking.size === 0) return
    await loadAlgorithms([...new Set([...lacking.values()].flat())])
    for await (const { member, content } of this.archive.members((index) => lacking.has(index))) {
      const { digests } = await this.digest(content, lacking.get(member.index) as Algorithm[])
      const known = this.digested.get(member.index) as Content
      this.digested.set(member.index, { ...known, digests: { ...known.digests, ...digests } })
      lacking.delete(member.index)
      if (lacking.size === 0) break
    }
  }

  /** Returns the size and just these digests of a file. Call `prepare` first. */
  contentOf({ index }: Member, algorithms: readonly Algorithm[]): Content {
    const content = this.digested.get(index) as Content
    if (Object.keys(content.digests).length === algorithms.length) return content
    const digests: Content['digests'] = {}
    for (const algorithm of algorithms) digests[algorithm] = content.digests[algorithm]
    return { ...content, digests }
  }

  async stream<Result>({ index, size }: Member, consume: Consumer<Result>): Promise<Result> {
    const isHeld = this.kept.has(index) || this.readAhead.has(index)
    if (!isHeld && size <= KEPT_BYTES) await this.readAheadFrom(index)
    const data = this.kept.get(index) ?? this.readAhead.get(index)
    if (data) return consume(asStream([data]))
    for await (const { content } of this.archive.members((at) => at === index)) {
      return await consume(asStream(content))
    }
    throw new Error('A member was missing when the archive was read a second time.')
  }

  /** Reads a member and as many later ones as fit, because those are likely to be asked for next. */
  private async readAheadFrom(first: number): Promise<void> {
    const held = new Map<number, Buffer>()
    let room = KEPT_BYTES
    for await (const { member, content } of this.archive.members((index) => index >= first)) {
      if ((room -= member.size) < 0) break
      held.set(member.index, await whole(content))
    }
    this.readAhead = held
  }

  /** For a small member, setting up a `Digester` would take as long as the hashing. */
  private digestAtOnce(data: Uint8Array, algorithms: readonly Algorithm[]): Content {
    const content: Content = { size: data.length, digests: {} }
    for (const algorithm of algorithms) content.digests[algorithm] = digestOf(algorithm, data)
    const hollow = detectHollow(data, data.length)
    this.meter.addBytes(data.length)
    return hollow ? { ...content, hollow } : content
  }

  private async digest(content: Chunks, algorithms: readonly Algorithm[]): Promise<Content> {
    const digester = new Digester(algorithms)
    for await (const chunk of content) {
      digester.update(chunk)
      this.meter.addBytes(chunk.length)
    }
    return digester.content()
  }
}
