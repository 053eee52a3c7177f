/** Stage 4. Adds a hint with the likely cause to each failure. It changes nothing else. */
import { Hints } from '../../hints/hints.js'
import type { Run } from '../../run/run.js'
import type { Failures } from '../check/failures.js'
import { statedDigests, type Evidence } from '../evidence.js'
import type { Context } from './context.js'
import { explainFlattening } from './flattened.js'
import { explainByProducts } from './goreleaser.js'
import { explainLiteralNames } from './literal-names.js'
import { explainMisplacedInputs } from './misplaced-inputs.js'
import { explainNearMisses } from './near-misses.js'
import { explainUnpacked } from './unpacked.js'

/** For missing and unlisted files, the surest first. Each fills only hints that are still empty. */
const GAP_EXPLANATIONS: ((context: Context) => void | Promise<void>)[] = [
  explainLiteralNames,
  explainFlattening,
  explainByProducts,
  explainNearMisses,
  explainUnpacked,
  explainMisplacedInputs
]

function* namesByDigest(evidence: Evidence): Generator<[digest: string, name: string]> {
  for (const { digest, path } of statedDigests(evidence)) yield [digest, path]
  for (const { list } of evidence.listed.lists) {
    for (const { digest, name } of list.entries) if (name !== null) yield [digest, name]
  }
}

export async function explain(
  failures: Failures,
  evidence: Evidence,
  { tree, settings, pacer }: Pick<Run, 'tree' | 'settings' | 'pacer'>
): Promise<void> {
  const hints = new Hints(tree.source)
  hints.addListedDigests(() => namesByDigest(evidence))
  for (const { path, checks, expected, content } of failures.mismatches) {
    await hints.explainMismatch(
      { path, checks: [...checks], status: 'failed', digests: {} },
      expected,
      content
    )
    if (pacer.shouldYield) await pacer.yieldToEventLoop()
  }
  if (failures.gaps.length === 0) return
  const context = { ...failures, evidence, tree, settings, hints }
  for (const explainGaps of GAP_EXPLANATIONS) await explainGaps(context)
}
