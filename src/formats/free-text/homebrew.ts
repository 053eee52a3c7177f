/**
 * Selects the lines that matter in a Homebrew formula or cask. It is Ruby code, so indentation
 * marks its blocks, and only `url` names a file.
 *
 *   class App < Formula
 *     url "https://example.com/app-1.0.tar.gz"
 *     sha256 "<sha256>"
 *   end
 */
import type { TextLine } from './text-line.js'

export const HOMEBREW = /^(?:class \w+ < \w*Formula\b|cask ["'])/m

const isUrl = ({ text }: TextLine): boolean => /^url\b/.test(text)
const hasDigest = (line: TextLine): boolean =>
  !isUrl(line) && /^(?:sha\d+|md5)\b|[0-9a-f]{32}/i.test(line.text)

/**
 * Returns the URL and digest lines, block by block. A block's only URL is moved to the front,
 * because a cask gives the digest first.
 */
export function homebrewLines(textLines: readonly TextLine[]): TextLine[] {
  const blocks: TextLine[][] = []
  let open: TextLine[][] = []
  for (const line of textLines) {
    if (line.kind !== 'comment') {
      open = open.filter(([first]) => (first?.indent ?? 0) <= line.indent)
    }
    if (!isUrl(line) && !hasDigest(line)) continue
    // In `sha256 arm: "…"`, remove `arm:`, which would be taken for a name.
    if (hasDigest(line)) line.visibleText = line.visibleText.replace(/\w+: +(?=")/g, '')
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
