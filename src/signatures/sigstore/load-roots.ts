/** Implements the input `trusted-root`, and finds a root where that input is not given. */
import { Failure, findingOf, rethrowUnlessFailure } from '../../core/errors.js'
import { KEY_LIMIT } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import { decodeText, withoutWideEncoding } from '../../detect/encoding.js'
import { whyNotAFile } from '../../sources/source.js'
import type { Tree } from '../../sources/tree.js'
import { isFromGitHubInstance } from './authenticate.js'
import type { GhContext } from './gh.js'
import { builtInRoots, readRoots, unusableRoot, type Roots } from './trusted-root.js'

/** Returns the trusted root that the input names: the built-in one, `latest`, or a file. */
async function namedRoots(
  tree: Tree,
  input: string | undefined,
  signal: AbortSignal
): Promise<Roots> {
  if (input === undefined) return builtInRoots()
  if (input === 'latest') {
    return (await import(/* webpackChunkName: "tuf" */ './tuf.js')).latestRoots(signal)
  }
  const path = tree.pathOf(input)
  const kind = tree.source.kindAt(path)
  if (kind === undefined) throw unusableRoot(`there is no file ${shorten(input)}`)
  try {
    if (kind !== 'file') throw new Failure(whyNotAFile(kind))
    const data = await tree.source.read(path, KEY_LIMIT)
    return readRoots(decodeText(withoutWideEncoding(data)), 'file')
  } catch (error) {
    throw new Failure({ ...findingOf(error), code: 'bad-key', file: path })
  }
}

/** Returns the built-in roots together with those from gh, or alone if gh gives none. */
async function withRootsFromGh(builtIn: Roots, context: GhContext): Promise<Roots> {
  const { askGh } = await import(/* webpackChunkName: "gh" */ './gh.js')
  const answer = await askGh(context)
  if (!answer) return builtIn
  if ('failure' in answer) return { ...builtIn, ghFailure: answer.failure }
  try {
    const { instances, origin } = readRoots(answer.output, 'gh')
    return { instances: [...instances, ...builtIn.instances], origin }
  } catch (error) {
    rethrowUnlessFailure(error)
    return {
      ...builtIn,
      ghFailure: 'What gh attestation trusted-root printed is not a trusted root.'
    }
  }
}

/** The trusted roots of one run. Each is loaded once, when a bundle first needs it. */
export class RootLoader {
  private named: Promise<Roots> | undefined
  private fromGh: Promise<Roots> | undefined

  constructor(
    private readonly tree: Tree,
    private readonly input: string | undefined,
    private readonly context: GhContext
  ) {}

  /**
   * Returns the roots to verify these bundles against. gh is asked only if the input is not given
   * and one of them claims to come from GitHub's own instance.
   */
  async rootsFor(bundles: readonly unknown[]): Promise<Roots> {
    const { tree, input, context } = this
    const roots = await (this.named ??= namedRoots(tree, input, context.signal))
    if (input !== undefined || !bundles.some(isFromGitHubInstance)) return roots
    return (this.fromGh ??= withRootsFromGh(roots, context))
  }
}
