import type { Run } from '../run/run.js'
import type { RemoteSource } from '../sources/remote-source.js'

const FIRST_DIGEST_HINT =
  'To pin the file, give its digest in checksums. To get that digest without verifying anything, use mode: check.'

/** For a single download of which no input says what it must be, and which has no usable sidecar. */
function pointToFirstDigest({ settings, report, tree }: Run): void {
  const { checksums, checksumsFile, sameAs, ext, publicKey, signer, attestation } = settings
  const demand = checksums ?? checksumsFile ?? sameAs ?? ext ?? publicKey ?? signer ?? attestation
  if (!tree.onlyFile || (demand !== undefined && demand !== '.sha256')) return
  const checks = report.files.flatMap((row) => row.checks)
  const check = checks.find(({ name, code }) => code && (name === 'listed' || name === 'sidecar'))
  if (check) check.hint = [check.hint, FIRST_DIGEST_HINT].join(' ').trim()
}

/** Adds to the report what only a remote source can tell. It changes no verdict. */
export async function describeDownloads(run: Run & { downloads?: RemoteSource }): Promise<void> {
  const { report, settings } = run
  run.downloads?.explain?.(report.files)
  run.saving?.markReused(report.files)
  pointToFirstDigest(run)
  const hasFindings = report.problems.length > 0 || report.counts.passed < report.files.length
  if (run.tree.source.name !== 'release' || !settings.files || !hasFindings) return
  const { explainLocalFiles } = await import(
    /* webpackChunkName: "similar-names" */ '../hints/local-files.js'
  )
  await explainLocalFiles(settings.files, run)
}
