/** Tells a missing file and an unlisted one about each other, where they are probably the same. */
import { findNearMisses, listedName } from '../check/near-misses.js'
import type { Context } from './context.js'

export async function explainNearMisses(context: Context): Promise<void> {
  const { gaps, evidence, tree, rereader } = context
  const nearMisses = context.nearMisses ?? (await findNearMisses(gaps, evidence, tree, rereader))
  const isAbsent = evidence.otherBuild ? 'is not in the other build' : 'is not listed'
  for (const { entry, file, likeness } of nearMisses) {
    const [first] = entry.expected
    if (file.gap) {
      file.gap.check.hint ??= first
        ? `It is probably ${listedName(entry)} of ${first.file}, line ${first.entry.line}, which has ${likeness} and is missing.`
        : `It is probably ${listedName(entry)}, which has ${likeness} and is missing.`
    }
    if (entry.gap) {
      entry.gap.check.hint ??= `It is probably ${file.path}, which has ${likeness} and ${isAbsent}.`
    }
  }
}
