/** The overwrite guard, which keeps sumgate's own output from replacing a user's file. */
import { Failure, findingOf } from '../../core/errors.js'
import { isLockFailure } from '../../files/system-errors.js'
import type { Selection } from '../../select/selection.js'
import { contentLostAt, type Replacement } from '../../sources/sniff.js'
import type { Run } from '../../run/run.js'

interface Write extends Replacement {
  path: string
  shown: string
}

export function cannotWrite(shown: string, why: string, hint: string): Failure {
  return new Failure({ code: 'unwritable', message: `Cannot write ${shown}: ${why}.`, hint })
}

/**
 * Throws a `Failure` if writing a list, sidecar, `.meta` file, signature or report would destroy a
 * file of another kind. For example, `checksums-file: app.zip` must not replace the archive.
 * `hashed` are the files that this run describes. Call it before anything is written.
 */
export async function checkOverwrite(run: Run, write: Write, hashed?: Selection): Promise<void> {
  const { disk, localTree, writer } = run
  const { path, shown, form } = write
  // The writer itself refuses a folder or a special file.
  if (disk.kindAt(path) !== 'file') return
  const isHashed = run.tree === localTree && hashed?.files.has(localTree.realSpelling(path))
  let why: string | undefined
  let hint: string | undefined
  try {
    // A name such as SHA256SUMS normally allows any text to be replaced. It does not if the user
    // selected that file for hashing.
    const replacement = isHashed ? { ...write, name: undefined } : write
    const loss = await writer.retryWhileLocked(
      () => contentLostAt(disk, path, replacement),
      isLockFailure
    )
    why = loss && `it holds ${loss}, and would be lost`
  } catch (error) {
    const finding = findingOf(error)
    if (finding.code !== 'missing') why = 'it cannot be read, so it may hold anything'
    hint = finding.hint
  }
  if (why === undefined) return
  const otherwise = form === 'meta' ? 'leave its file out of files' : 'choose another name'
  throw cannotWrite(
    shown,
    why,
    hint ?? `If it is not needed, delete it first. Otherwise ${otherwise}.`
  )
}
