/** A Homebrew formula or cask is code: its blocks go by indentation, and only `url` names a file. */
import type { Passage } from './passage.js'

export const RECIPE = /^(?:class \w+ < \w*Formula\b|cask ["'])/m

const isUrl = ({ text }: Passage): boolean => /^url\b/.test(text)
const hasDigest = (line: Passage): boolean =>
  !isUrl(line) && /^(?:sha\d+|md5)\b|[0-9a-f]{32}/i.test(line.text)

/** The lines that matter, block by block. A cask gives its digest before its URL. */
export function blocksOfRecipe(passages: readonly Passage[]): Passage[] {
  const blocks: Passage[][] = []
  let open: Passage[][] = []
  for (const line of passages) {
    if (line.kind !== 'comment') {
      open = open.filter(([first]) => (first?.indent ?? 0) <= line.indent)
    }
    if (!isUrl(line) && !hasDigest(line)) continue
    // In `arm: "…"`, the key is no name.
    if (hasDigest(line)) line.seen = line.seen.replace(/\w+: +(?=")/g, '')
    const block = open.find(([first]) => first?.indent === line.indent)
    if (block) block.push({ ...line, block: block[0]?.number ?? 0 })
    else open.push((blocks[blocks.length] = [{ ...line, block: line.number }]))
  }
  return blocks
    .filter((block) => block.some(hasDigest))
    .flatMap((block) =>
      block.filter(isUrl).length === 1
        ? [...block.filter(isUrl), ...block.filter(hasDigest)]
        : block
    )
}
