/**
 * Finds a folder in which the lines of `files` would select a base name, without asking about every
 * folder for every name. Folders that the lines treat alike form a group, and one of them stands for
 * all: with `dist/**` and `!dist/*.txt`, the groups are `dist` and all the folders below it.
 */
import { baseOf, childOf, composed, folderOf, unicodeFormsOf } from '../files/paths.js'
import { belowRoot, comparisonKey, type Pattern } from './pattern.js'
import type { Selection } from './selection.js'

const EVERY_NAME = '**'

/** Returns a test for the names in `folder` that the line matches, such as `*.zip`, if there are any. */
function namesMatchedIn(folder: string, pattern: Pattern): string | undefined {
  const rest = belowRoot(pattern, childOf(folder, '\0'))
  if (rest === undefined) return undefined
  return pattern.glob ? pattern.glob.segmentFor(folderOf(rest)) : EVERY_NAME
}

/** Returns a function that gives two folders one text if the lines select the same names in both. */
function rulesOf({ patterns }: Selection): (folder: string) => string {
  const keyOf = (path: string): string => comparisonKey(patterns[0] as Pattern, path)
  // A line can only match below its root, so a folder meets the lines of its ancestors alone.
  const linesByRoot = new Map<string, { index: number; isLiteral: boolean }[]>()
  const add = (root: string, index: number, isLiteral: boolean): void => {
    const lines = linesByRoot.get(keyOf(root)) ?? []
    linesByRoot.set(keyOf(root), lines)
    lines.push({ index, isLiteral })
  }
  patterns.forEach(({ root, literalPath, namesDownToCwd }, index) => {
    add(namesDownToCwd ? '.' : root, index, false)
    if (literalPath !== root) add(literalPath, index, true)
  })

  return (folder) => {
    const ancestors = new Set(['.'])
    for (let at = folder; !ancestors.has(at); at = folderOf(at)) ancestors.add(at)
    return [...ancestors]
      .flatMap((ancestor) => linesByRoot.get(keyOf(ancestor)) ?? [])
      .sort((one, other) => one.index - other.index)
      .flatMap(({ index, isLiteral }) => {
        const pattern = patterns[index] as Pattern
        const names = isLiteral ? EVERY_NAME : namesMatchedIn(folder, pattern)
        return names === undefined ? [] : `${pattern.excludes ? '!' : '+'}${names}`
      })
      .join('/')
  }
}

const looseKey = (name: string): string => composed(name).toLowerCase()

export class AnyFolderSearch {
  /** Each group has the positions of its folders, in ascending order. */
  private readonly groups: number[][]
  /** For a line that names one path, such as `!dist/app.zip`: its folder, by its base name. */
  private readonly exceptions = new Map<string, Set<string>>()
  private readonly positionsByFolder = new Map<string, number[]>()
  private readonly results = new Map<string, string | undefined>()

  constructor(
    private readonly selection: Selection,
    private readonly folders: readonly string[]
  ) {
    const rules = [selection, selection.anyCase ?? []].flat().map(rulesOf)
    const groups = new Map<string, number[]>()
    const append = (map: Map<string, number[]>, key: string, position: number): void => {
      if (!map.get(key)?.push(position)) map.set(key, [position])
    }
    folders.forEach((folder, position) => {
      const key = unicodeFormsOf(folder).flatMap((form) => rules.map((ruleOf) => ruleOf(form)))
      append(groups, key.join('\0'), position)
      append(this.positionsByFolder, looseKey(folder), position)
    })
    this.groups = [...groups.values()]

    for (const path of selection.patterns.flatMap(({ root, literalPath }) => [root, literalPath])) {
      const name = looseKey(baseOf(path))
      const known = this.exceptions.get(name) ?? new Set<string>()
      this.exceptions.set(name, known.add(looseKey(folderOf(path))))
    }
  }

  /** Takes the spellings of one base name. Returns its path in the first folder that selects it. */
  pathFor(spellings: readonly string[]): string | undefined {
    const key = spellings.join('/')
    if (!this.results.has(key)) this.results.set(key, this.search(spellings))
    return this.results.get(key)
  }

  private search(spellings: readonly string[]): string | undefined {
    const exceptions = new Set(
      spellings
        .flatMap((name) => [...(this.exceptions.get(looseKey(name)) ?? [])])
        .flatMap((folder) => this.positionsByFolder.get(folder) ?? [])
    )
    const typical = this.groups.flatMap((group) => group.find((at) => !exceptions.has(at)) ?? [])
    for (const position of [...exceptions, ...typical].sort((one, other) => one - other)) {
      const paths = spellings.map((name) => childOf(this.folders[position] as string, name))
      const path = this.selection.decide([...new Set(paths.flatMap(unicodeFormsOf))])
      if (path) return path
    }
    return undefined
  }
}
