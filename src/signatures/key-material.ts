/** Finds the keys that an input gives, as text or as paths. */
import { Failure, findingOf } from '../core/errors.js'
import { KEY_LIMIT, tooLarge } from '../core/limits.js'
import { whyNotAFile } from '../sources/source.js'
import { Tree } from '../sources/tree.js'
import { outsideBlocks } from './openpgp/armor.js'
import type { Scheme } from './scheme.js'
import { SCHEMES } from './schemes.js'

/** Keys by the scheme that they belong to. A scheme without keys is absent. */
export type Material = Map<Scheme, Buffer[]>

function findMaterial(data: Buffer): Material {
  const found = SCHEMES.map((scheme) => [scheme, scheme.findKeys(data)] as const)
  return new Map(found.filter(([, keys]) => keys.length > 0))
}

async function readKeyFile(tree: Tree, name: string, input: string): Promise<Material> {
  const path = tree.pathOf(name)
  const kind = tree.source.kindAt(path)
  if (kind === undefined) {
    // The value may be a damaged secret, so only what is plainly a file name is shown.
    const isName = input === 'public-key' && /^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(name)
    throw new Failure({
      code: 'bad-key',
      message: `${input} is neither a key nor the path of a file${isName ? `: ${name}` : ''}.`,
      hint: 'Give the whole key, with its BEGIN and END lines, or a path from the working directory.'
    })
  }
  try {
    if (kind !== 'file') throw new Failure(whyNotAFile(kind))
    const material = findMaterial(await tree.source.read(path, KEY_LIMIT))
    if (material.size > 0) return material
    throw new Failure({ code: 'bad-key', message: `No key that ${input} can use is in this file.` })
  } catch (error) {
    throw new Failure({ ...findingOf(error), file: path })
  }
}

/** A value holds keys as text, paths one a line, or both. */
export async function loadMaterial(
  tree: Tree,
  values: readonly string[],
  input: 'public-key' | 'private-key'
): Promise<Material> {
  const found: Material[] = []
  for (const value of values) {
    if (value.length > KEY_LIMIT.bytes) throw tooLarge(KEY_LIMIT, { file: input })
    const isFile = tree.source.kindAt(tree.pathOf(value.trim())) !== undefined
    const inline = findMaterial(Buffer.from(isFile ? '' : value))
    found.push(inline)
    const lines = outsideBlocks(value).flatMap((part) =>
      part.split(/\r?\n/).map((line) => line.trim())
    )
    for (const line of lines.filter(Boolean)) {
      // Keys given as text bring comment lines along, which are no paths.
      const exists = tree.source.kindAt(tree.pathOf(line)) === 'file'
      if (inline.size === 0 || exists || /^[\w./\\-]+\.\w{2,8}$/.test(line)) {
        found.push(await readKeyFile(tree, line, input))
      }
    }
  }
  const all: Material = new Map()
  for (const [scheme, keys] of found.flatMap((material) => [...material])) {
    all.set(scheme, [...(all.get(scheme) ?? []), ...keys])
  }
  return all
}
