import type { Run } from '../run/run.js'
import type { RemoteSource } from '../sources/remote-source.js'

/** Adds to the report what only a remote source can tell. It changes no verdict. */
export async function describeDownloads(run: Run & { downloads?: RemoteSource }): Promise<void> {
  const { report, settings } = run
  run.downloads?.explain?.(report.files)
  run.saving?.markReused(report.files)
  const hasFindings = report.problems.length > 0 || report.counts.passed < report.files.length
  if (run.tree.source.name !== 'release' || !settings.files || !hasFindings) return
  const { explainLocalFiles } = await import(
    /* webpackChunkName: "similar-names" */ '../hints/local-files.js'
  )
  await explainLocalFiles(settings.files, run)
}
