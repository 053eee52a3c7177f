/** Where two sources give different digests for one file, says which of them the file matches. */
import { isContent } from '../../hashing/types.js'
import type { Expected } from '../../formats/entry.js'
import type { Context } from './context.js'

const placeOf = ({ file, entry }: Expected): string => `${file}, line ${entry.line}`

/** These files have not been read yet, so this read does not count against the budget for hints. */
export async function explainConflicts({ conflicts, tree }: Context): Promise<void> {
  const explained = conflicts.slice(0, tree.source.maxRereads)
  const results = await tree.source.hash(
    explained.map(({ path, expected }) => ({
      path,
      algorithms: [...new Set(expected.map(({ algorithm }) => algorithm))]
    }))
  )
  explained.forEach(({ checks, expected }, at) => {
    const content = results[at]
    if (!content || !isContent(content)) return
    for (const check of checks.filter(({ code }) => code === 'conflict')) {
      const given = expected.filter(({ algorithm }) => algorithm === check.name)
      const actual = given[0] && content.digests[given[0].algorithm]
      const right = given.find(({ entry }) => entry.digest === actual)
      const wrong = given.find(({ entry }) => entry.digest !== actual)
      if (!wrong) continue
      const cause =
        right?.file === wrong.file
          ? 'Was a new list appended to an old one?'
          : `${wrong.file} is probably out of date, or for another build.`
      check.hint = right
        ? `The file matches ${placeOf(right)}, and not ${placeOf(wrong)}. ${cause}`
        : `The file matches none of the listed digests. Its digest is ${actual}.`
    }
  })
}
