/** Hints for missing and unlisted files. They come after the verdicts, and change none. */
import { explainFlattening } from './flattened.js'
import type { Gaps } from './gaps.js'
import { explainByProducts } from './goreleaser.js'
import { explainLiteralNames } from './literal-names.js'
import { explainMisplacedInputs } from './misplaced-inputs.js'
import { pairNearMisses } from './pairing.js'
import { explainUnpacked } from './unpacked.js'

/** The surest first: a later one fills only the hints that are still empty. */
const EXPLANATIONS: ((gaps: Gaps) => void | Promise<void>)[] = [
  explainLiteralNames,
  explainFlattening,
  explainByProducts,
  pairNearMisses,
  explainUnpacked,
  explainMisplacedInputs
]

export async function explainGaps(gaps: Gaps): Promise<void> {
  for (const explain of EXPLANATIONS) await explain(gaps)
}
