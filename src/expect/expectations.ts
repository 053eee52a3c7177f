/** What each path should be, whichever way it was said. */
import { mapConcurrently } from '../core/concurrency.js'
import type { AbsolutePaths } from '../options/types.js'
import { Selection } from '../select/selection.js'
import { cameInTheClear, confirmUnlisted, discoverSidecars, exposedSidecar } from './at-url.js'
import type { ChecksumFile } from './checksum-files.js'
import { targetsFromLists } from './from-lists.js'
import {
  readSidecars,
  sidecarSuffixes,
  targetsWithSidecars,
  type SidecarInputs
} from './from-sidecars.js'
import type { Scope } from './scope.js'
import { hasExpectations, type Target } from './target.js'

export type DigestOwners = Iterable<[digest: string, name: string]>

export interface Expectations {
  targets: Target[]
  lists: readonly ChecksumFile[]
  /** Whether there is a file, and something to check it against. */
  isCheckable(target: Target): boolean
  /** Reads what is only worth reading for the targets that will be judged. */
  complete(round: Target[]): Promise<void>
  /** Whose digests are whose, by the lists. */
  listedOwners(): DigestOwners
  /** Some digests have no name but that of their target. */
  hasNameless: boolean
}

export async function expectLists(
  lists: ChecksumFile[],
  selection: Selection | undefined,
  absolutePaths: AbsolutePaths,
  scope: Scope
): Promise<Expectations> {
  return {
    targets: await targetsFromLists(lists, selection, absolutePaths, scope),
    lists,
    complete: (round) => confirmUnlisted(round, scope),
    isCheckable: (target) => target.kind === 'file' && hasExpectations(target),
    *listedOwners() {
      for (const { entries } of lists) {
        for (const { digest, name } of entries) if (name !== null) yield [digest, name]
      }
    },
    hasNameless: lists.some(({ info }) => info.reading === 'no-names')
  }
}

export function expectSidecars(
  selection: Selection,
  inputs: SidecarInputs,
  scope: Scope
): Expectations {
  const { tree, pacer, findings } = scope
  // Under attestation, a sidecar is checked if it happens to be there.
  const isGuess = scope.keyring?.isRequired === false && inputs.ext === undefined
  let hasWarned = false
  const suffixes = sidecarSuffixes(inputs)
  return {
    targets: targetsWithSidecars(selection, inputs),
    lists: [],
    isCheckable: ({ path, kind }) =>
      kind === 'file' && suffixes.some((suffix) => tree.exact(path + suffix)),
    async complete(round) {
      await mapConcurrently(round, tree.source.width, pacer, async (target) => {
        if (tree.source.unlisted && target.kind === 'file') {
          await discoverSidecars(target.path, suffixes, isGuess, scope)
        }
        await readSidecars(target, inputs, scope)
      })
      await confirmUnlisted(round, scope)
      const exposed = hasWarned ? undefined : exposedSidecar(round, suffixes, tree)
      if (exposed) findings.warn({ ...cameInTheClear('The sidecar'), file: exposed })
      hasWarned ||= exposed !== undefined
    },
    listedOwners: () => [],
    hasNameless: true
  }
}
