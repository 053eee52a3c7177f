/** Hints for a value that is in the wrong input, or an input that was forgotten. */
import { shorten } from '../../core/message-parts.js'
import type { Check } from '../../core/report.js'
import { digestAsPath } from '../../hints/near-names.js'
import { checkWith, type Target } from '../load/target.js'
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import { isListName } from '../../resolve/nameless.js'
import { companionOwner } from '../../select/leave-out.js'
import type { Tree } from '../../sources/tree.js'
import type { Gaps } from './gaps.js'

function listAmong(targets: readonly Target[], tree: Tree): string | undefined {
  for (const folder of new Set([...targets.map(({ path }) => folderOf(path)), '.'])) {
    const listing = tree.list(folder)
    const names = [...(listing instanceof Map ? listing : [])].flatMap(([name, kind]) =>
      kind !== 'folder' && isListName(name) ? name : []
    )
    const isOwned = (name: string): boolean =>
      tree.exact(childOf(folder, companionOwner(name) ?? name + '/'))?.kind === 'file'
    const [name] = names.filter((one) => !isOwned(one)).sort()
    if (name) return childOf(folder, name)
  }
  return undefined
}

function adviceOnUnlisted(
  unlisted: readonly Target[],
  { books: { lists }, tree }: Gaps
): string | undefined {
  const [list, ...others] = lists
  if (!list) {
    const path = listAmong(unlisted, tree)
    return (
      path &&
      `Without checksums-file, each file needs a sidecar. To use the list, set checksums-file: ${path}.`
    )
  }
  const name = list.entries[0]?.name
  const isOnlyEntry =
    others.length === 0 && name && list.entries.every((entry) => entry.name === name)
  const isUsed = (): boolean =>
    list.info.notSelected === 0 && tree.exact(tree.pathOf(name ?? '', list.folder)) !== undefined
  return isOnlyEntry && !isUsed()
    ? `The only entry of ${list.info.path} is for another file, ${shorten(name, 300)}.`
    : undefined
}

/** Fills in the hints that are still empty. */
export function explainMisplacedInputs(gaps: Gaps): void {
  const unlisted: Target[] = []
  for (const target of gaps.targets) {
    if (!target.checks) continue
    const check = checkWith('unlisted', target)
    if (check) unlisted.push(target)
    if (check && gaps.books.lists.length > 0 && isListName(baseOf(target.path))) {
      check.hint ??=
        'If this is a checksum file, give it in checksums-file too: on the command line, with a -c of its own.'
    }
    const missing = checkWith('missing', target)
    const hint = missing && target.expected.length === 0 && digestAsPath(target.path)
    if (hint) missing.hint ??= hint
  }
  const advice = unlisted.length > 0 && adviceOnUnlisted(unlisted, gaps)
  for (const target of advice ? unlisted : []) {
    ;(checkWith('unlisted', target) as Check).hint ??= advice as string
  }
}
