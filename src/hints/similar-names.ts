/** Compares names loosely, to suggest what the user meant. Only hints use this, never a verdict. */
import { ALGORITHMS } from '../core/algorithms.js'
import { BUNDLE_SUFFIXES, SIDECAR_SUFFIXES, SIGNATURE_SUFFIXES } from '../detect/suffixes.js'
import { baseOf, childOf, composed, folderOf } from '../files/paths.js'
import { readDigest } from '../formats/digest.js'
import type { Listing } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'

const MAX_NAME_LENGTH = 255
/** `1.2.3`, `v2.0-rc.1`, or the `7` in `tool-7.zip` */
const VERSION =
  /(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g
/** What a browser or wget adds to a second download: `app (1).zip`, `app.zip.1`. */
const COPY_MARK = / ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/
const MIN_LENGTH_FOR_TYPO = 6
const SHORT_TAR_SUFFIX = /\.t(gz|xz|bz2|zst)$/

function normalisedName(path: string): string {
  return composed(baseOf(path).slice(0, MAX_NAME_LENGTH)).toLowerCase()
}

/** Returns a key that is the same for `app-1.2.zip` and `app-1.3.zip`. */
export function withoutVersion(path: string): string {
  return normalisedName(path).replace(VERSION, '/')
}

/** Returns a key that is the same for `My_App.tgz`, `my-app.tar.gz` and `my-app (1).tgz`. */
export function withoutPunctuation(path: string): string {
  const name = normalisedName(path)
  return (
    name
      .replace(COPY_MARK, '')
      .replace(SHORT_TAR_SUFFIX, '.tar.$1')
      .replace(/[^\p{L}\p{N}]/gu, '') || name
  )
}

/**
 * Returns whether two base names differ by a typo: one character added, lost or changed, or two swapped.
 * A difference in a digit or in the extension does not count, since it marks another version or
 * platform.
 */
export function differsByTypo(one: string, other: string): boolean {
  if (Math.abs(one.length - other.length) > 1) return false
  const shorter = Math.min(one.length, other.length)
  let [start, end] = [0, 0]
  while (start < shorter && one[start] === other[start]) start++
  while (start + end < shorter && one.at(-end - 1) === other.at(-end - 1)) end++
  if (shorter - start - end > 2) return false
  const [mine, theirs] = [
    one.slice(start, one.length - end),
    other.slice(start, other.length - end)
  ]
  const isSwap = mine.length === 2 && theirs === `${mine[1]}${mine[0]}`
  const isInSuffix = start > one.lastIndexOf('.') && one.includes('.')
  const isSmall = isSwap || (mine.length < 2 && theirs.length < 2)
  return shorter >= MIN_LENGTH_FOR_TYPO && isSmall && !isInSuffix && !/\d/.test(mine + theirs)
}

/**
 * Returns the keys under which a signature is sought. `app.tar.gz` may be signed by `app.tar.sign`
 * or `app.asc`, and `SUMS` by `SUMS.txt.asc`.
 */
function stemsOf(name: string): string[] {
  const withoutExtension = name.replace(/(?<=.)\.[a-z]\w*$/i, '')
  return [name, withoutExtension, withoutExtension.replace(/\.tar$/, '')].flatMap((stem) => [
    withoutPunctuation(stem),
    withoutVersion(stem)
  ])
}

/** For each folder, the signatures that belong to no file by their exact name. */
const signaturesByStem = new WeakMap<Listing, Map<string, string>>()

/** Returns a hint for a file without a signature, if one with a similar name lies beside it. */
export function similarSignatureHint(tree: Tree, path: string): string | undefined {
  const listing = tree.list(folderOf(path))
  if (!(listing instanceof Map)) return undefined
  const suffixes = [...SIGNATURE_SUFFIXES, ...BUNDLE_SUFFIXES]
  let orphans = signaturesByStem.get(listing)
  if (!orphans) {
    signaturesByStem.set(listing, (orphans = new Map<string, string>()))
    for (const name of listing.keys()) {
      const suffix = suffixes.find((end) => name.toLowerCase().endsWith(end))
      const owner = suffix && name.slice(0, -suffix.length)
      if (!owner || (listing.has(owner) && name.endsWith(suffix))) continue
      for (const stem of stemsOf(owner)) orphans.set(stem, name)
    }
  }
  const near =
    suffixes.map((suffix) => baseOf(path) + suffix).find((name) => listing.has(name)) ??
    stemsOf(baseOf(path))
      .map((stem) => orphans.get(stem))
      .find(Boolean)
  return near && `${childOf(folderOf(path), near)} may be its signature.`
}

/** What a hint may suggest for `ext`. A suffix such as `.sha256.txt` counts only when it is set. */
const OTHER_SIDECARS = [...SIDECAR_SUFFIXES, ...ALGORITHMS.map((name) => `.${name}.txt`)]

/** Returns a hint for a file without the sidecar `suffix`, if it has one under a similar name. */
export function similarSidecarHint(tree: Tree, path: string, suffix: string): string | undefined {
  const listing = tree.canList ? tree.list(folderOf(path)) : undefined
  if (!(listing instanceof Map)) return undefined
  const name = baseOf(path)
  const other = OTHER_SIDECARS.find((end) => end !== suffix && listing.has(name + end))
  if (other) return `To check ${name}${other} instead, set ext: ${other}.`
  const stem = name.replace(/(?<=.)(?:\.tar)?\.[a-z]\w*$/i, '')
  return stem !== name && listing.has(stem + suffix) && !listing.has(stem)
    ? `${stem}${suffix} may be its sidecar. To use it, set checksums-file: ${childOf(folderOf(path), stem + suffix)}.`
    : undefined
}

/**
 * Returns a hint for unsigned checksums, if the files in `folders` may have their own signatures.
 */
export function signedFilesHint(tree: Tree, folders: readonly string[]): string | undefined {
  if (!tree.canList) {
    return 'If each file has a signature of its own, name its suffix, as in ext: .asc.'
  }
  for (const folder of folders) {
    const listing = tree.list(folder)
    for (const name of listing instanceof Map ? listing.keys() : []) {
      const suffix = [...SIGNATURE_SUFFIXES, ...BUNDLE_SUFFIXES].find((end) => name.endsWith(end))
      if (!suffix || !tree.findExact(childOf(folder, name.slice(0, -suffix.length)))) continue
      return `${childOf(folder, name)} may sign a file itself. To check each file’s own signature beside the digests, add ext: ${suffix}.`
    }
  }
  return undefined
}

/** Returns a hint if a path that was not found is really a digest, given in the wrong input. */
export function digestAsPathHint(path: string): string | undefined {
  const isDigest =
    path.length >= 32 &&
    !path.includes('.') &&
    typeof readDigest(path.trim().split(/\s/)[0] ?? '') !== 'string'
  return isDigest ? 'This is a digest, not a path. Give it in checksums.' : undefined
}
