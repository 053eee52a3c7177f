/** Tries the known causes of a mismatch in turn. It is loaded only when a file has failed. */
import { rethrowUnlessFailure } from '../../core/errors.js'
import { MIB } from '../../core/limits.js'
import type { FileSource } from '../../sources/source.js'
import type { Cause, MismatchContext, Mismatch } from './cause.js'
import { codeSigned } from './code-signed.js'
import {
  emptyFile,
  errorBody,
  hollowArchive,
  lfsPointer,
  digestOfFailedDownload
} from './hollow.js'
import {
  wrongSize,
  neighboursDigest,
  otherAlgorithm,
  otherDigestsMatch,
  swapped
} from './mixed-up.js'
import { Neighbours, type ReadBudget } from './neighbours.js'
import { finalNewline, lineEnds } from './text.js'

/** The first cause that applies gives the hint. */
const CAUSES: readonly Cause[] = [
  // These need no read.
  emptyFile,
  digestOfFailedDownload,
  hollowArchive,
  swapped,
  // These read the file again.
  lfsPointer,
  lineEnds,
  finalNewline,
  errorBody,
  codeSigned,
  otherAlgorithm,
  // This one reads other files.
  neighboursDigest,
  // These are the least specific.
  wrongSize,
  otherDigestsMatch
]

const IN_MEMORY_LIMIT = { bytes: 16 * MIB, of: 'a hint' }

type Dependencies = Pick<MismatchContext, 'ownerOf'> & ReadBudget

async function* asOneChunk(data: Buffer): AsyncGenerator<Buffer> {
  yield data
}

export class Explainer {
  private readonly neighbours: Neighbours

  constructor(
    private readonly source: FileSource,
    private readonly dependencies: Dependencies
  ) {
    this.neighbours = new Neighbours(source, dependencies)
  }

  /** Returns the hint for a mismatch, or undefined if no known cause applies. */
  async explain(mismatch: Mismatch): Promise<string | undefined> {
    const context = this.contextOf(mismatch)
    for (const cause of CAUSES) {
      const hint = await cause(context)
      if (hint) return hint
    }
    return undefined
  }

  private contextOf(mismatch: Mismatch): MismatchContext {
    const { source, dependencies } = this
    const { path, content } = mismatch
    const isSmall = content.size <= IN_MEMORY_LIMIT.bytes
    const read = async (): Promise<Buffer | undefined> =>
      isSmall && dependencies.spend(content.size)
        ? source.read(path, IN_MEMORY_LIMIT).catch(rethrowUnlessFailure)
        : undefined
    let held: Promise<Buffer | undefined> | undefined
    const bytes = (): Promise<Buffer | undefined> => (held ??= read())
    return {
      ...mismatch,
      ownerOf: (digest) => dependencies.ownerOf(digest),
      bytes,
      async stream(consume) {
        const data = await bytes()
        if (isSmall) return data && consume(asOneChunk(data))
        if (!dependencies.spend(content.size)) return undefined
        return source.stream(path, consume, content.size).catch(rethrowUnlessFailure)
      },
      neighbour: () => this.neighbours.withListedDigest(mismatch)
    }
  }
}
