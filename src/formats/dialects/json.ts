/** JSON, whole or in a fence. */
import { holdsDigest } from '../digest.js'
import { startsJson } from '../json-tree.js'
import type { Dialect, Line, Scanner } from '../scanner.js'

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
  // In prose, a bracket opens a link or a box to tick.
  if (/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(line.text)) return false
  const fenced = scanner.takeFenced(line)
  // Release notes may show any JSON.
  if (fenced !== undefined && !holdsDigest(fenced.replaceAll('"', ' '))) return true
  return loadAndReadManifest('json', fenced ?? scanner.takeRest(line), line, scanner)
}
