/** For a value that is in the wrong input, or an input that was forgotten. */
import { shorten } from '../../core/message-parts.js'
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import { digestAsPathHint } from '../../hints/similar-names.js'
import { isListName } from '../../detect/list-names.js'
import { companionOwner } from '../../detect/suffixes.js'
import type { Tree } from '../../sources/tree.js'
import type { Gap } from '../check/to-explain.js'
import type { Context } from './context.js'

/** Returns a file with a name such as `SHA256SUMS` that lies near the unlisted files. */
function findListNear(unlisted: readonly Gap[], tree: Tree): string | undefined {
  for (const folder of new Set([...unlisted.map(({ path }) => folderOf(path)), '.'])) {
    const listing = tree.list(folder)
    const isSidecar = (name: string): boolean => {
      const owner = companionOwner(name)
      return owner !== undefined && tree.findExact(childOf(folder, owner))?.kind === 'file'
    }
    const [first] = [...(listing instanceof Map ? listing : [])]
      .flatMap(([name, kind]) => (kind !== 'folder' && isListName(name) ? name : []))
      .filter((name) => !isSidecar(name))
      .sort()
    if (first) return childOf(folder, first)
  }
  return undefined
}

/** Returns a hint that fits every unlisted file of the run. */
function hintForAllUnlisted(
  unlisted: readonly Gap[],
  { evidence, tree }: Context
): string | undefined {
  const [list, ...others] = evidence.listed.lists.map((result) => result.list.checksumFile)
  if (!list) {
    const path = findListNear(unlisted, tree)
    return (
      path &&
      `Without checksums-file, each file needs its own checksum file beside it. To use the list, set checksums-file: ${path}.`
    )
  }
  const name = list.entries[0]?.name
  if (others.length > 0 || !name || list.entries.some((entry) => entry.name !== name)) {
    return undefined
  }
  const isUsed = list.info.notSelected === 0 && tree.findExact(tree.pathOf(name, list.folder))
  return isUsed
    ? undefined
    : `The only entry of ${list.info.path} is for another file, ${shorten(name, 300)}.`
}

/** The first release took the line `a*.txt` for that very file, if there was one of this name. */
export function explainStarInName({ gaps, evidence: { selection } }: Context): void {
  for (const { kind, path, check } of gaps) {
    const pattern = kind === 'unlisted' ? selection?.files.get(path)?.pattern : undefined
    if (!pattern?.line.includes('*') || !selection?.files.has(pattern.literalPath)) continue
    check.hint ??= `A * always matches other names too, although a file is called ${pattern.line}. To select only that file, write [*] for the star.`
  }
}

export function explainMisplacedInputs(context: Context): void {
  const { gaps, evidence } = context
  for (const { kind, path, check, expected } of gaps) {
    if (kind === 'unlisted' && evidence.listed.lists.length > 0 && isListName(baseOf(path))) {
      check.hint ??= 'If this is a checksum file, give it in checksums-file too.'
    }
    const hint = kind === 'missing' && expected.length === 0 && digestAsPathHint(path)
    if (hint) check.hint ??= hint
  }
  const unlisted = gaps.filter(({ kind }) => kind === 'unlisted')
  const hint = unlisted.length > 0 && !evidence.otherBuild && hintForAllUnlisted(unlisted, context)
  if (hint) for (const { check } of unlisted) check.hint ??= hint
}
