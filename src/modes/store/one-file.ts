import type { Check } from '../../core/report.js'
import type { Run } from '../../run/run.js'
import { ADD_STEPS } from './add-steps.js'
import { LINK_STEPS } from './link-steps.js'
import { newJob, runSteps, type StoreJob, type StoreRequest } from './steps.js'

export const STEPS = { add: ADD_STEPS, link: LINK_STEPS }

/** Returns the checks of adding or linking one file, for the library's `addFile` and `linkTo`. */
export function runOne(run: Run, request: StoreRequest): Promise<Check[]> {
  return runSteps<StoreJob>(
    STEPS[run.settings.mode === 'add' ? 'add' : 'link'],
    newJob(run, request)
  )
}
