/** The mode `verify`. docs/architecture.md follows one small run through these stages. */
import { hasFailed, type ModeOutcome, type Run } from '../run/run.js'
import { check } from './check/check.js'
import { load } from './load/load.js'
import { makePlan } from './plan/plan.js'
import { recountRun } from './recount.js'

export async function verify(run: Run): Promise<ModeOutcome | void> {
  // 1. Read all that can change which files are checked: keys, lists, folders and sidecars.
  const evidence = await load(run)
  if (!evidence) return

  // 2. Decide what each file must be checked against. This is pure, and final.
  const plan = makePlan(evidence, run.settings)

  // 3. Read the files, and give each its row in the report.
  const failures = await check(run, plan, evidence)

  // 4. Add hints to what went wrong. This cannot change a verdict, or add a warning.
  if (failures.mismatches.length + failures.conflicts.length + failures.gaps.length > 0) {
    const { explain } = await import(/* webpackChunkName: "explain" */ './explain/explain.js')
    await explain(failures, evidence, run)
  }

  // Separate code counts a green run again, in case a bug above has dropped a file or an entry.
  if (!hasFailed(run)) recountRun(run, evidence)
  return { isShardEmpty: plan.isShardEmpty }
}
