/** Stage 4. Adds a hint with the likely cause to each failure. It changes nothing else. */
import type { Run } from '../../run/run.js'
import { Rereader } from '../../sources/rereader.js'
import type { ToExplain } from '../check/to-explain.js'
import type { Evidence } from '../evidence.js'
import { explainArchiveRoot } from './archive-root.js'
import { explainChangedFiles } from './changed-files.js'
import { explainConflicts } from './conflicts.js'
import type { Context } from './context.js'
import { explainFlattening } from './flattened.js'
import { explainGoreleaserLeftovers } from './goreleaser.js'
import { explainLiteralNames } from './literal-names.js'
import { explainMisplacedInputs, explainStarInName } from './misplaced-inputs.js'
import { explainNearMisses } from './near-misses.js'
import { explainUnpacked } from './unpacked.js'

/** For missing and unlisted files, the surest first. Each fills only hints that are still empty. */
const GAP_EXPLANATIONS: ((context: Context) => void | Promise<void>)[] = [
  explainArchiveRoot,
  explainLiteralNames,
  explainFlattening,
  explainGoreleaserLeftovers,
  explainStarInName,
  explainNearMisses,
  explainUnpacked,
  explainMisplacedInputs
]

export async function explain(
  failures: ToExplain,
  evidence: Evidence,
  { tree, settings, pacer }: Pick<Run, 'tree' | 'settings' | 'pacer'>
): Promise<void> {
  const context = {
    ...failures,
    evidence,
    tree,
    settings,
    pacer,
    rereader: new Rereader(tree.source)
  }
  let { mismatches } = failures
  if (mismatches.length > 0 && evidence.otherBuild) {
    const loaded = await import(/* webpackChunkName: "archive-difference" */ './archives.js')
    mismatches = await loaded.explainDifferentArchives(context)
  }
  if (mismatches.length > 0) await explainChangedFiles({ ...context, mismatches })
  if (failures.mismatches.length > 0 && evidence.keyring) {
    const loaded = await import(/* webpackChunkName: "other-content" */ './signatures.js')
    await loaded.explainBadSignatures(context)
  }
  if (failures.conflicts.length > 0) await explainConflicts(context)
  for (const explainGaps of failures.gaps.length > 0 ? GAP_EXPLANATIONS : []) {
    await explainGaps(context)
    if (pacer.shouldYield) await pacer.yieldToEventLoop()
  }
}
