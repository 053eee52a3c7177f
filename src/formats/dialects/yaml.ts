/**
 * Recognises a manifest in YAML, and passes it to manifests/:
 *
 *   files:
 *     - name: app.zip
 *       sha256: <sha256>
 *
 * A flat list of `app.zip: <sha256>` lines is valid YAML too, but free-text/ reads that.
 */
import type { Line } from '../line-cursor.js'
import type { Scanner } from '../scanner.js'
import { loadAndReadManifest } from './json.js'

const SAMPLE_LENGTH = 65_536
const IN_TOTO_OR_SPDX = /^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m
/** electron-builder's `latest.yml` matches all of these. */
const ELECTRON = [/^version: /m, /^(?:files:\s*$|path: )/m, /^[ -]{0,8}sha(?:512|2):/m]
/** `files:`, followed by a line such as `  - name: app.zip`. */
const LIST_OF_FILES = /^\w{1,64}: {0,8}\r?\n {0,8}- (?:url|name|path|file|filename): /m
/** An indented key such as `  sha256:` or `  - checksum:`. */
const NESTED_DIGEST =
  /^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im

function isYamlManifest({ text, origin }: Scanner): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH)
  if (IN_TOTO_OR_SPDX.test(sample) || ELECTRON.every((mark) => mark.test(sample))) return true
  return (/\.ya?ml$/i.test(origin.file) || LIST_OF_FILES.test(sample)) && NESTED_DIGEST.test(sample)
}

/** Called only for the first line that is no comment, and takes the rest of the text. */
export function yaml(line: Line, scanner: Scanner): false | Promise<true> {
  if (!/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(line.text)) return false
  return (
    isYamlManifest(scanner) && loadAndReadManifest('yaml', scanner.takeRest(line), line, scanner)
  )
}
