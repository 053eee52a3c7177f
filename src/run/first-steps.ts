/** The first steps of every mode: expanding `files`, and reading the lists. */
import { tuneForManyFiles } from '../core/memory.js'
import { loadChecksumFiles, type ChecksumFile } from '../lists/checksum-files.js'
import type { Scope } from '../lists/scope.js'
import { select, type SelectOptions } from '../select/select.js'
import type { Selection } from '../select/selection.js'
import type { Keyring } from '../signatures/keyring.js'
import type { Run } from './run.js'

export function selectFiles(
  run: Run,
  lines: readonly string[],
  options?: SelectOptions,
  signatureSuffixes?: readonly string[]
): Promise<Selection> {
  const { tree, localTree, pacer, findings, host } = run
  const { ext, reportFile } = run.settings
  const reportPath = reportFile && tree === localTree ? tree.pathOf(reportFile) : undefined
  return select(
    lines,
    { tree, pacer, findings, plainNames: host.plainNames, ext, reportPath, signatureSuffixes },
    { ...options, onLarge: host.ownsProcess ? tuneForManyFiles : undefined }
  )
}

export function scopeOf({ tree, localTree, findings, pacer }: Run, keyring?: Keyring): Scope {
  return { tree, localTree, findings, pacer, keyring }
}

/** Undefined when one of them cannot be used. The findings then say why. */
export async function readLists(run: Run, scope: Scope): Promise<ChecksumFile[] | undefined> {
  const { lists, usable } = await loadChecksumFiles(
    { ...run.settings, stdin: run.host.stdin },
    scope
  )
  run.report.checksumFiles = lists.map(({ info }) => info)
  return usable ? lists : undefined
}
