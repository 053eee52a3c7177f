/** Chooses one path strategy for each list. */
import type { List, FileIndex, Names } from './types.js'
import { bestResolution } from './best-resolution.js'
import { resolveEntries, type Choice } from './resolution.js'
import { baseNameInAnyCase, defaultStrategy } from './strategies.js'

/** Returns one choice for each list. Only `names: auto` has more than one strategy to choose from. */
export async function chooseStrategies(
  lists: readonly List[],
  fileIndex: FileIndex,
  names: Names
): Promise<Choice[]> {
  if (names === 'as-written') {
    return lists.map((list) => ({
      ...resolveEntries(list, defaultStrategy(list, fileIndex), fileIndex, { isLiteral: true }),
      isConfinedToItsFolder: true
    }))
  }
  if (names === 'base-name' && fileIndex.selection) {
    const strategy = baseNameInAnyCase(fileIndex.selection)
    return lists.map((list) => ({
      ...resolveEntries(list, strategy, fileIndex),
      isConfinedToItsFolder: false
    }))
  }
  // The lists of a release all lie side by side, so no folder shows which one a file belongs to.
  if (lists.length <= 1 || fileIndex.isFlat) {
    return lists.map((list) => ({
      ...bestResolution(list, fileIndex),
      isConfinedToItsFolder: false
    }))
  }
  const loaded = await import(/* webpackChunkName: "several-lists" */ './several-lists.js')
  return loaded.resolveSeveralLists(lists, fileIndex)
}
