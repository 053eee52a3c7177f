/**
 * Tells from a name whether a file holds checksums. `mentionsChecksums` is the one rule. The
 * overwrite guard applies it strictly, and hints apply it loosely.
 */
import { algorithmInFileName } from '../core/algorithms.js'
import { algorithmLabelOf } from './algorithm-names.js'
import { companionOwner } from './suffixes.js'

/** Matches a whole word: `SHASUMS256` and `tool_checksums`, but not `possums`. */
const CHECKSUM_WORD =
  /(?<![a-z])(?:(?:check|ck|sha|hash)?sums|(?:check|ck|sha)sum|hashes|digests)(?![a-z])/i
/** These words are too common to count, except as a whole name or extension. */
const CHECKSUM_EXTENSION = /(?:^|\.)(?:sha|hash|digest|dgst|sfv)$/i
/** Extensions that a list may have after its telling name, as in `SHASUMS256.txt.asc`. */
const TEXT_EXTENSIONS = /(?:\.(?:txt|json|md|list|lst|asc))+$/i
/** Archives, programs, certificates and source code: `sha256-tool.zip`, `checksums.py`. */
const OTHER_FILE_TYPE =
  /\.(?:zip|tar|t?gz|xz|bz2|zst|exe|dll|so|jar|whl|deb|rpm|pem|crt|cert|[ch]|go|rs|py|sh|[jt]s|html?)$/i

/** Returns whether a name, or an extension with its dot, has a word for checksums or an algorithm. */
function mentionsChecksums(part: string): boolean {
  return (
    CHECKSUM_WORD.test(part) ||
    CHECKSUM_EXTENSION.test(part) ||
    algorithmInFileName(part) !== undefined ||
    algorithmLabelOf(part.replace(/^\./, '')) !== undefined
  )
}

/**
 * Returns whether `path` is clearly the name or suffix of a checksum file, such as `SHA256SUMS`,
 * `tool_1.2_checksums.txt` or `.md5`. If there is an extension, it alone decides, so `sha256.c` is
 * none. Text under such a name may be overwritten, so take care before you widen this rule.
 */
export function isChecksumFileName(path: string): boolean {
  const stem = path.slice(path.lastIndexOf('/') + 1).replace(TEXT_EXTENSIONS, '')
  const extension = /\.[a-z][^.]*$/i.exec(stem)?.[0]
  return mentionsChecksums(extension ?? stem)
}

/**
 * Returns whether a hint may suggest `name` as a list or a sidecar. Any part of the name counts
 * here, so `SHA256SUMS.linux` and `checksums.csv` pass.
 */
export function mayHoldChecksums(name: string): boolean {
  return !OTHER_FILE_TYPE.test(name) && name.split(/(?=\.)/).some(mentionsChecksums)
}

/** Returns whether a hint may suggest `name` as a list of many files, unlike `app.zip.sha256`. */
export function isListName(name: string): boolean {
  return mayHoldChecksums(companionOwner(name) ?? name)
}
