/**
 * Reads Arch Linux's `PKGBUILD`, in which sources and digests are paired by position:
 *
 *   source=("https://example.com/app.tar.gz" "fix.patch")
 *   sha256sums=('<sha256>' 'SKIP')
 */
import { shorten } from '../../core/message-parts.js'
import { algorithmLabelOf } from '../../detect/algorithm-names.js'
import { readDigest } from '../digest.js'
import { nameIn } from '../names.js'
import { countLineEnds } from '../line-ends.js'
import type { Line } from '../line-cursor.js'
import type { Scanner } from '../scanner.js'

/** Matches `sha256sums_x86_64=(…)`. It captures the key, the platform suffix and the items. */
const ARRAY = /^(source|\w{2,6}sums)(_\w{1,16})?=\(((?:\$\([^()]*\)|[^()])*)\)/gm

function itemsOf(array: string): string[] {
  const items = array.replace(/(?:^|\s)#.*/g, '').match(/(?:"[^"]*"|'[^']*'|[^\s"'\\])+/g) ?? []
  return items.map((item) => item.replace(/["']/g, ''))
}

/** Called only for the first line that is no comment, and takes the rest of the text. */
export function pkgbuild(line: Line, scanner: Scanner): boolean {
  if (!/^\w{1,64}=/.test(line.text) || !/^\w{2,6}sums\w{0,17}=\(/m.test(scanner.text)) return false
  const text = scanner.takeRest(line)
  const arrays = [...text.matchAll(ARRAY)].slice(0, 256)
  for (const { 1: key = '', 2: platform = '', 3: array = '', index } of arrays) {
    if (key === 'source') continue
    const number = line.number + countLineEnds(text, 0, index)
    const sourceArray = arrays.find(
      (other) => other[1] === 'source' && (other[2] ?? '') === platform
    )
    const [sources, digests] = [itemsOf(sourceArray?.[3] ?? ''), itemsOf(array)]
    if (sources.length !== digests.length) {
      return scanner.malformed(
        number,
        `${key}${platform} and source${platform} of this PKGBUILD differ in length.`
      )
    }
    digests.forEach((digest, at) => {
      const name = nameIn(sources[at]?.split('::')[0] ?? '')
      if (digest === 'SKIP') return
      if (/[${]/.test(name)) scanner.malformed(number, variableNameMessage(name))
      else scanner.add(number, { name }, readDigest(digest, algorithmLabelOf(key) ?? key))
    })
  }
  const rest = /[0-9a-f]{56}/i.exec(text.replace(ARRAY, ''))
  return (
    !rest ||
    scanner.malformed(line.number, `This PKGBUILD has a digest outside its arrays: ${rest[0]}…`)
  )
}

export function variableNameMessage(name: string): string {
  return `The name ${shorten(name)} is made of variables, which sumgate does not expand.`
}
