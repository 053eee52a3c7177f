/** Turns the content of a companion into what it claims about its file, or into a verdict. */
import { algorithmInFileName } from '../../core/algorithms.js'
import { shorten } from '../../core/message-parts.js'
import type { Problem } from '../../core/report.js'
import { isArchiveName } from '../../detect/hollow.js'
import { baseOf, childOf, folderOf } from '../../files/paths.js'
import { algorithmFor } from '../../formats/digest.js'
import type { Entry } from '../../formats/entry.js'
import type { Meta } from '../../formats/meta.js'
import { isRefused } from '../../hashing/providers.js'
import { preferredAlgorithms } from '../../lists/checksum-files.js'
import type { Scope } from '../../lists/scope.js'
import type { Settings } from '../../options/inputs.js'
import { hasFolder } from '../../resolve/base-names.js'
import { namesFile } from '../../resolve/by-name.js'
import { baseNameOf } from '../../resolve/spellings.js'
import type { CompanionContent } from '../../select/companion-content.js'
import type { Tree } from '../../sources/tree.js'
import type { Claims, Companion } from '../evidence.js'
import { checkFilename, signatureInMeta } from './meta.js'

/** A companion, and the file that it is named after. */
interface Pair {
  path: string
  of: string
  /** A list has the companion's own digest, so its bytes are what the publisher meant. */
  isListed: boolean
}

type Interpretation = Pick<Companion, 'claims' | 'verdict' | 'isSignature'>

/** The lines of xxHash, Tiger, RIPEMD-320, and of `cksum` and `sum`, which print decimal numbers. */
const UNSUPPORTED_DIGEST = /^(?:[0-9a-f]{16}|[0-9a-f]{48}|[0-9a-f]{80}|\d{1,10} +\d+)(?:\s|$)/i
const UNSUPPORTED = 'Its digest is in an algorithm that sumgate does not support.'

const stale = (defect: string): Interpretation => ({ verdict: { status: 'failed', defect } })
const notChecked = (reason: string): Interpretation => ({
  verdict: { status: 'not-checked', reason }
})
const isDamage = ({ severity, code }: Problem): boolean =>
  severity === 'error' && code === 'malformed-line'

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
 * Whether an entry of a sidecar must be true of the file beside it. A sidecar's only name counts
 * as a former name of that file, with two exceptions: `disk.img.xz.sha256` may hold the digest of
 * the unpacked `disk.img`, and `tool.sha256` that of `tool.tar.gz`, if that lies beside it.
 */
function isAbout(owner: string, entry: Entry, all: readonly Entry[], tree: Tree): boolean {
  if (entry.name === null || namesFile(entry, owner)) return true
  if (all.some((other) => other.name !== entry.name)) return false
  const [name, ownName] = [baseNameOf(entry.name), baseOf(owner)]
  const exists = tree.findExact(childOf(folderOf(owner), name)) !== undefined
  if (name.startsWith(`${ownName}.`) && exists) return false
  const hasOtherExtension = !ownName.endsWith(name.slice(name.lastIndexOf('.')))
  const isUnpacked = hasOtherExtension && (!isArchiveName(name) || !exists)
  return !(isArchiveName(ownName) && (isUnpacked || ownName.startsWith(`${name}.`)))
}

function interpretSidecar(
  { entries, problems, data }: Extract<CompanionContent, { kind: 'digests' }>,
  pair: Pair,
  { names }: Settings,
  tree: Tree
): Interpretation {
  const start = data.toString('latin1', 0, 1024)
  if (pair.path.endsWith('.digest') && start.startsWith('sha256:')) {
    return notChecked('It holds the digest of a container image, not that of its archive.')
  }
  if (entries.length === 0) {
    const namesAlgorithm = algorithmInFileName(pair.path.slice(pair.of.length)) !== undefined
    if (!namesAlgorithm && UNSUPPORTED_DIGEST.test(start)) return notChecked(UNSUPPORTED)
    if (/^[0-9a-f]{16}/i.test(start) || (!pair.isListed && problems.some(isDamage))) {
      return stale('its digest is damaged')
    }
    // A digest may well be in there, in a form such as XML.
    const mayHoldDigest = /[0-9a-f]{32}|[\w+/]{22,}=/i.test(start)
    return mayHoldDigest || pair.isListed
      ? notChecked('It is in a form that sumgate does not read.')
      : stale('it holds no digest')
  }
  if (!pair.isListed && problems.some(isDamage)) return stale('one of its lines is damaged')

  const own = entries.filter((entry) => isAbout(pair.of, entry, entries, tree))
  if (own.length === 0) return notChecked(`It names ${shorten(entries[0]?.name ?? '')} instead.`)
  const isStrict = names === 'as-written' || (names === 'base-name' && own.some(hasFolder))
  const name = isStrict ? own[0]?.name : undefined
  if (name && name.replace(/^\.\//, '') !== baseOf(pair.of)) {
    return stale(`it names ${shorten(name)}`)
  }
  const digests = digestsIn(own, pair)
  return digests.length > 0 ? { claims: { digests } } : notChecked(UNSUPPORTED)
}

function interpretMeta(meta: Meta, pair: Pair, { tree, keyring }: Scope): Interpretation {
  if (checkFilename(tree, pair.of, meta, pair.path)?.status === 'failed') {
    return stale(`it names ${shorten(meta.filename?.value ?? '')}`)
  }
  if (!pair.isListed && meta.problems.some(isDamage)) return stale('one of its lines is damaged')
  const signature = keyring && signatureInMeta(meta, pair.path)?.data
  return { claims: { digests: digestsIn(meta.digests, pair), size: meta.size?.value, signature } }
}

function interpretSignature(
  { form, data }: Extract<CompanionContent, { kind: 'signature' }>,
  { keyring }: Scope
): Interpretation {
  if (form === 'signed-copy') return notChecked('It is a signed copy, not a detached signature.')
  if (form === 'certificate') return notChecked('It is the certificate of a keyless signature.')
  const isSignature = form !== 'unknown'
  if (keyring) return { isSignature, claims: { digests: [], signature: data } }
  const reason = isSignature
    ? 'No public-key or signer is given.'
    : 'It is not in a signature format that sumgate knows.'
  return { isSignature, ...notChecked(reason) }
}

export function interpret(
  content: Exclude<CompanionContent, { kind: 'other' }>,
  pair: Pair,
  settings: Settings,
  scope: Scope
): Interpretation {
  switch (content.kind) {
    case 'digests':
      return interpretSidecar(content, pair, settings, scope.tree)
    case 'meta':
      return interpretMeta(content.meta, pair, scope)
    case 'signature':
      return interpretSignature(content, scope)
    case 'broken':
      return stale(`it is ${content.what}`)
    case 'unreadable':
      return { verdict: { status: 'unreadable', finding: content.finding } }
  }
}
