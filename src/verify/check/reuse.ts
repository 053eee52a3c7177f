/**
 * The input `reuse-saved`. The copies in `save-to` first go through the run's checks on trial, where
 * a failure or a warning leaves no trace. The real checks then read each copy that passed, and
 * download all other files. So this step only chooses where the bytes come from.
 */
import { Findings } from '../../core/findings.js'
import type { FileRow } from '../../core/report.js'
import { emptyReport } from '../../core/rows.js'
import type { Run } from '../../run/run.js'
import type { RunFile } from '../evidence.js'
import type { Item } from '../plan/item.js'
import type { Plan } from '../plan/plan.js'

/**
 * Whether passing would show that a copy is the very file that the run asks for. A size does not
 * show that. Nor does an attestation, because the files of every earlier version have one too.
 */
function identifiesContent({ kind, expected }: Item): boolean {
  const { digests, fallbackDigests, signature } = expected
  return kind === 'read' && (digests.length + fallbackDigests.length > 0 || signature !== undefined)
}

/** `rowsFor` runs all checks on the files, and adds its warnings to the run that it is given. */
export async function chooseReusedFiles(
  run: Run,
  plan: Plan,
  rowsFor: (trial: Run, files: readonly RunFile[]) => Promise<FileRow[]>
): Promise<void> {
  const { saving } = run
  if (!saving) return
  const files = plan.files.filter(
    (file) => saving.hasReusableCopy(file.path) && identifiesContent(plan.itemFor(file))
  )
  const report = emptyReport('verify', run.root)
  const trial = { ...run, report, findings: new Findings(report) }
  await saving.reuseIfPassing(
    files.map(({ path }) => path),
    async () => (await rowsFor(trial, files)).map(({ status }) => status === 'passed')
  )
}
