import { findingOf } from '../../core/errors.js'
import { MIB } from '../../core/limits.js'
import { inMemory } from '../../signatures/scheme.js'
import type { FileSource } from '../../sources/source.js'
import type { Cause, Evidence, Mismatch } from './cause.js'
import { codeSigned } from './code-signed.js'
import { emptyFile, errorBody, hollowArchive, lfsPointer, listedHollow } from './hollow.js'
import { cutShort, neighboursDigest, otherAlgorithm, othersAgree, swapped } from './mixed-up.js'
import { Neighbours, type Allowance } from './neighbours.js'
import { finalNewline, lineEnds } from './text.js'

/** The first that has something to say is the hint. */
const CAUSES: readonly Cause[] = [
  // These need no read.
  emptyFile,
  listedHollow,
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
  // These say least.
  cutShort,
  othersAgree
]

const IN_MEMORY = { bytes: 16 * MIB, of: 'a hint' }

type Means = Pick<Evidence, 'ownerOf'> & Allowance

function nothing(error: unknown): undefined {
  findingOf(error)
  return undefined
}

export class Explainer {
  private readonly neighbours: Neighbours

  constructor(
    private readonly source: FileSource,
    private readonly means: Means
  ) {
    this.neighbours = new Neighbours(source, means)
  }

  async explain(mismatch: Mismatch): Promise<string | undefined> {
    const evidence = this.evidenceOf(mismatch)
    for (const cause of CAUSES) {
      const hint = await cause(evidence)
      if (hint) return hint
    }
    return undefined
  }

  private evidenceOf(mismatch: Mismatch): Evidence {
    const { source, means } = this
    const { path, content } = mismatch
    const isSmall = content.size <= IN_MEMORY.bytes
    const read = async (): Promise<Buffer | undefined> =>
      isSmall && means.spend(content.size) ? source.read(path, IN_MEMORY).catch(nothing) : undefined
    let held: Promise<Buffer | undefined> | undefined
    const bytes = (): Promise<Buffer | undefined> => (held ??= read())
    return {
      ...mismatch,
      ownerOf: (digest) => means.ownerOf(digest),
      bytes,
      async stream(consume) {
        const data = await bytes()
        if (isSmall) return data && inMemory(data).read(consume)
        if (!means.spend(content.size)) return undefined
        return source.stream(path, consume, content.size).catch(nothing)
      },
      neighbour: () => this.neighbours.withListedDigest(mismatch)
    }
  }
}
