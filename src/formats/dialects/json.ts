/**
 * Recognises JSON, alone or in a Markdown code fence, and passes it to manifests/:
 *
 *   { "app.zip": "<sha256>" }
 */
import { containsDigest } from '../../detect/digest-text.js'
import { startsJson } from '../json-tree.js'
import type { Line } from '../line-cursor.js'
import type { Dialect, Scanner } from '../scanner.js'

export async function loadAndReadManifest(
  syntax: 'json' | 'yaml',
  text: string,
  line: Line,
  scanner: Scanner
): Promise<true> {
  const loaded = await import(/* webpackChunkName: "manifests" */ '../manifests/read.js')
  return loaded.readManifest(syntax, text, line, scanner)
}

export const json: Dialect = (line, scanner) => {
  if (!/^[{[]/.test(line.text)) return false
  if (!startsJson(scanner.text.slice(line.offset, line.offset + 4096))) return false
  // In Markdown, `[ ] task` and `["text"](url)` also start with a bracket.
  if (/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(line.text)) return false
  // So do the shell's `[ "$a" = "$b" ]` and TOML's `["app.zip"]`. An array of strings is no manifest.
  if (/^\[\[?\s*"/.test(line.text) && !line.text.includes('{')) return false
  const fenced = scanner.takeFenced(line)
  // Release notes may show JSON that is no manifest. Skip it if it has no digest.
  if (fenced !== undefined && !containsDigest(fenced.replaceAll('"', ' '))) return true
  return loadAndReadManifest('json', fenced ?? scanner.takeRest(line), line, scanner)
}
