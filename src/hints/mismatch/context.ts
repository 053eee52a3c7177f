/** Gives the causes of a mismatch their access to files, within budgets that the run shares. */
import type { Pacer } from '../../core/concurrency.js'
import { MIB } from '../../core/limits.js'
import { Disk } from '../../sources/disk.js'
import type { Consumer } from '../../sources/source.js'
import type { Rereader } from '../../sources/rereader.js'
import { Budget } from '../budget.js'
import type { Mismatch, MismatchContext } from './cause.js'
import type { ListedDigests } from './listed-digests.js'
import { Neighbours } from './neighbours.js'

const IN_MEMORY_LIMIT = { bytes: 16 * MIB, of: 'a hint' }
/** Reading a file costs little beside hashing it in several ways, so that has its own budget. */
const MAX_HASHED_BYTES = 256 * MIB

async function* asOneChunk(data: Buffer): AsyncGenerator<Buffer> {
  yield data
}

/** Returns a function that makes the context of each of a run's mismatches. */
export function contextMaker(
  rereader: Rereader,
  listed: ListedDigests,
  pacer: Pacer
): (mismatch: Mismatch) => MismatchContext {
  const neighbours = new Neighbours(rereader, listed)
  const hashing = new Budget(MAX_HASHED_BYTES)
  return (mismatch) => {
    const { path, content } = mismatch
    const { size } = content
    let held: Promise<Buffer | undefined> | undefined
    const bytes = (): Promise<Buffer | undefined> =>
      (held ??= rereader.read(path, size, IN_MEMORY_LIMIT))
    return {
      ...mismatch,
      pacer,
      localFile: rereader.source instanceof Disk ? rereader.source.absolute(path) : undefined,
      bytes,
      async stream<Result>(consume: Consumer<Result>) {
        if (size > IN_MEMORY_LIMIT.bytes) return rereader.stream(path, size, consume)
        const data = await bytes()
        return data && consume(asOneChunk(data))
      },
      takePasses(wanted) {
        const passes = Math.min(wanted, Math.floor(hashing.left / Math.max(size, 1)))
        hashing.spend(passes * size)
        return passes
      },
      neighbour: () => neighbours.withListedDigest(mismatch)
    }
  }
}
