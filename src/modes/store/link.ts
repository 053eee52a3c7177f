/** The mode `link`: makes symbolic links to files in a store. */
import { leaveOut } from '../../select/leave-out.js'
import type { Run } from '../../run/run.js'
import { selectFiles } from '../../run/first-steps.js'
import { runForEach } from './each-file.js'
import { LINK_STEPS, type LinkJob } from './link-steps.js'

export async function link(run: Run): Promise<void> {
  const selection = await selectFiles(run, run.settings.files ?? [], {
    asPaths: true,
    anyCase: true
  })
  leaveOut(selection)
  await runForEach<LinkJob>(run, selection, {
    steps: LINK_STEPS,
    written: (job) => job.plan !== 'keep' && job.plan !== 'skip' && job.file
  })
}
