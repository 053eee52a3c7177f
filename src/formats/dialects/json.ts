/** A JSON object from name to digest. Any other JSON is a manifest. */
import { errorMessage } from '../../core/errors.js'
import { shorten } from '../../core/message-parts.js'
import { holdsDigest, readDigest } from '../digest.js'
import { jsonMembers, startsJson, type Member } from '../json-members.js'
import type { Dialect, Line, Scanner } from '../scanner.js'

const LONGEST_FENCE = 65_536
const NAME_KEY = /^(?:file|path|tarball|.*(?:name|url))$/i

export async function manifest(
  syntax: 'json' | 'yaml',
  text: string,
  line: Line,
  scanner: Scanner
): Promise<true> {
  const loaded = await import(/* webpackChunkName: "manifests" */ '../manifests/read.js')
  return loaded.readManifest(syntax, text, line, scanner)
}

/** Also where the whole object describes one file, as `{ "name": …, "sha256": … }` does. */
function isManifest(members: readonly Member[]): boolean {
  return members.some(({ key, value }) =>
    typeof value === 'string'
      ? NAME_KEY.test(key) && !/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(value.split(/[./]/, 1)[0] ?? '')
      : typeof value === 'object' && value !== null
  )
}

async function readMembers(members: Member[], line: Line, scanner: Scanner): Promise<true> {
  for (const { key, value, lineOffset } of members) {
    let digest =
      typeof value === 'string'
        ? readDigest(value.trim())
        : `The value of "${shorten(key)}" is not a digest in quotes.`
    if (typeof digest === 'string' && typeof value === 'string') {
      const { readUntagged } = await import(/* webpackChunkName: "manifests" */ '../untagged.js')
      digest = readUntagged(value.trim())
    }
    scanner.add(line.number + lineOffset, { name: key }, digest)
  }
  return true
}

/** The text up to the Markdown fence that closes it, if there is one. */
function fencedFrom({ offset }: Line, { text }: Scanner): string | undefined {
  const end = text.slice(offset, offset + LONGEST_FENCE).search(/^[ \t]{0,8}(?:```|~~~)/m)
  return end < 0 ? undefined : text.slice(offset, offset + end)
}

export const json: Dialect = (line, scanner) => {
  if (!/^[{[]/.test(line.text)) return false
  if (!startsJson(scanner.text.slice(line.offset, line.offset + 4096))) return false
  // In prose, a bracket opens a link or a box to tick.
  if (/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(line.text)) return false
  const fenced = fencedFrom(line, scanner)
  // Release notes may show any JSON.
  if (fenced !== undefined && !holdsDigest(fenced.replaceAll('"', ' '))) return false
  while (
    fenced !== undefined &&
    scanner.takeIf(({ offset }) => offset < line.offset + fenced.length)
  );
  const text = fenced ?? scanner.takeRest(line)
  if (line.text.startsWith('[')) return manifest('json', text, line, scanner)
  let members
  try {
    members = jsonMembers(text)
  } catch (error) {
    return scanner.malformed(line.number, errorMessage(error))
  }
  return isManifest(members)
    ? manifest('json', text, line, scanner)
    : readMembers(members, line, scanner)
}
