/** Turns the content of a companion into what it claims about its file. */
import { shorten } from '../../core/message-parts.js'
import { detectHollow } from '../../detect/hollow.js'
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import { algorithmFor } from '../../formats/digest.js'
import type { Entry } from '../../formats/entry.js'
import type { Meta } from '../../formats/meta.js'
import { isRefused } from '../../hashing/providers.js'
import { preferredAlgorithms } from '../../lists/checksum-files.js'
import type { Scope } from '../../lists/scope.js'
import type { Settings } from '../../options/inputs.js'
import { namesFile } from '../../resolve/by-name.js'
import { baseNameOf } from '../../resolve/spellings.js'
import type { CompanionContent as CompanionContent } from '../../select/companion-content.js'
import type { Tree } from '../../sources/tree.js'
import type { Claims } from '../evidence.js'
import { checkFilename, signatureInMeta } from './meta.js'

/** A companion, and the file that it is named after. */
interface Pair {
  path: string
  of: string
}

const startOf = (data: Buffer): string => data.toString('latin1', 0, 1024)
const extensionOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1)

function defectIfHollow(data: Buffer): string | undefined {
  const bytes = Buffer.from(startOf(data).trim(), 'latin1')
  const what = detectHollow(bytes, bytes.length)
  return what && `it is ${what}`
}

function digestsIn(entries: readonly Entry[], { path, of }: Pair): Claims['digests'] {
  const preferred = preferredAlgorithms([], path.slice(of.length))
  return entries
    .filter(({ unsupported }) => unsupported === undefined)
    .map((entry) => ({
      algorithm: algorithmFor(entry, preferred),
      digest: entry.digest,
      isTagged: entry.algorithm !== undefined
    }))
    .filter(({ algorithm }) => !isRefused(algorithm))
}

/**
 * Whether an entry of a sidecar is about the file beside it. In `app.zip.sha256`, the only name
 * `app-rc1.zip` is a former name of that file, but `app.img` is what the file unpacks to.
 */
function isAbout(owner: string, entry: Entry, all: readonly Entry[], tree: Tree): boolean {
  if (entry.name === null || namesFile(entry, owner)) return true
  const name = baseNameOf(entry.name)
  const isOnlyName = all.every((other) => other.name === entry.name)
  const isAnotherFile = tree.findExact(childOf(folderOf(owner), name)) !== undefined
  return isOnlyName && !isAnotherFile && extensionOf(name) === extensionOf(baseOf(owner))
}

function claimsOfSidecar(
  { entries, data }: { entries: readonly Entry[]; data: Buffer },
  pair: Pair,
  { names }: Settings,
  tree: Tree
): Claims | undefined {
  // Beside a container image's archive, this is the digest of the image's manifest.
  if (pair.path.endsWith('.digest') && startOf(data).startsWith('sha256:')) return undefined
  if (entries.length === 0) {
    const isDamaged = /^[0-9a-f]{16}/.test(startOf(data))
    return { digests: [], defect: isDamaged ? 'its digest is damaged' : defectIfHollow(data) }
  }
  const own = entries.filter((entry) => isAbout(pair.of, entry, entries, tree))
  const name = names === 'as-written' ? own[0]?.name : undefined
  const isMisnamed = name && name.replace(/^\.\//, '') !== baseOf(pair.of)
  return {
    digests: digestsIn(own, pair),
    defect: isMisnamed ? `it names ${shorten(name)}` : undefined
  }
}

function claimsOfMeta(meta: Meta, pair: Pair, { tree, keyring }: Scope): Claims {
  const isMisnamed = checkFilename(tree, pair.of, meta, pair.path)?.status === 'failed'
  return {
    digests: digestsIn(meta.digests, pair),
    size: meta.size?.value,
    signature: keyring && signatureInMeta(meta, pair.path)?.data,
    defect: isMisnamed ? `it names ${shorten(meta.filename?.value ?? '')}` : undefined
  }
}

/** Returns undefined if the companion says nothing that this run can check. */
export function claimsOf(
  content: CompanionContent,
  pair: Pair,
  settings: Settings,
  scope: Scope
): Claims | undefined {
  if (content.kind === 'digests') return claimsOfSidecar(content, pair, settings, scope.tree)
  if (content.kind === 'meta') return claimsOfMeta(content.meta, pair, scope)
  if (content.kind !== 'signature' || !scope.keyring) return undefined
  return { digests: [], signature: content.data, defect: defectIfHollow(content.data) }
}
