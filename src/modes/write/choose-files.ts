/** Selects the files that generate and metadata describe, and builds the checks of their rows. */
import type { Algorithm } from '../../core/algorithms.js'
import { mapConcurrently } from '../../core/concurrency.js'
import type { Check, FileRow } from '../../core/report.js'
import { failed, rowOf } from '../../core/rows.js'
import { isSameEntry } from '../../files/same-file.js'
import { MISSING } from '../../files/system-errors.js'
import type { Content } from '../../hashing/types.js'
import { companionOwner } from '../../detect/suffixes.js'
import { leaveOut, noMatch } from '../../select/leave-out.js'
import type { Selection, SelectedFile } from '../../select/selection.js'
import { whyNotAFile } from '../../sources/source.js'
import type { Run } from '../../run/run.js'
import { selectFiles } from '../../run/first-steps.js'

/**
 * Returns the files that are named like a sidecar or signature but hold something else, or cannot
 * be read. For example, `model.sig` beside `model` may be data, and then needs a checksum itself.
 */
async function findFalseCompanions(
  { tree, pacer, settings }: Run,
  selection: Selection,
  isWritten: (path: string) => boolean
): Promise<Set<string>> {
  const candidates: { path: string; owner: string }[] = []
  for (const { path, kind, named } of selection.files.values()) {
    const owner = kind === 'file' && !named && companionOwner(path, settings.ext)
    // On a first run, `SHA256SUMS.gpg` is named after a list that does not exist yet.
    const hasOwner = owner && (tree.findAsOpened(owner) || isWritten(owner))
    if (hasOwner && !isWritten(path)) candidates.push({ path, owner })
  }
  const ordinary = new Set<string>()
  if (candidates.length === 0) return ordinary
  const { readCompanion } = await import(
    /* webpackChunkName: "companions" */ '../../select/companion-content.js'
  )
  await mapConcurrently(candidates, tree.source.concurrency, pacer, async ({ path, owner }) => {
    const { kind } = await readCompanion(tree, path, owner)
    if (kind === 'other' || kind === 'unreadable') ordinary.add(path)
  })
  return ordinary
}

/** Returns the files to describe, without companions and without the checksum files in `own`. */
export async function chooseFiles(run: Run, own: string[] = []): Promise<Selection> {
  const selection = await selectFiles(run, run.settings.files ?? ['**'], { anyCase: true })
  for (const pattern of selection.unmatched()) run.findings.error(noMatch(run.tree, pattern))

  const written = own.flatMap((list) => [list, `${list}.asc`])
  const isWritten = (path: string): boolean =>
    written.some(
      (other) =>
        other === path ||
        (run.tree === run.localTree &&
          isSameEntry(run.disk.absolute(other), run.disk.absolute(path)))
    )
  for (const { path, named } of selection.files.values()) {
    const isLeftover = run.tree.source.isLeftover(path)
    // A shell that expands `dist/*` also names the previous run's list, which cannot list itself.
    const isOwn = named && isWritten(path)
    if (!isOwn && (named || !isLeftover)) continue
    selection.files.delete(path)
    run.findings.leftOutOwn(path)
    const why = isOwn ? 'this run writes it' : 'an interrupted run left it behind'
    run.findings.warn({
      code: 'left-out',
      message: `The file was left out, because ${why}.`,
      file: path
    })
  }
  const ordinary = await findFalseCompanions(run, selection, isWritten)
  leaveOut(selection, { own, keep: ({ path }) => ordinary.has(path) })
  return selection
}

/** Returns a failed row if the path is missing or is not a regular file, otherwise undefined. */
export function unreadableRow({ tree }: Run, { path, kind }: SelectedFile): FileRow | undefined {
  if (kind === 'file') return undefined
  if (kind) return rowOf(path, [failed('readable', whyNotAFile(kind))])
  const near = tree.find(path)
  const hint = near?.caseDiffers && `${near.path} differs only in letter case.`
  return rowOf(path, [failed('exists', { ...MISSING, ...(hint && { hint }) })])
}

/** Returns a passed check for each digest, and the comparison with the source's record, if any. */
export function digestChecks(
  run: Run,
  path: string,
  algorithms: readonly Algorithm[],
  content: Content
): Check[] {
  const checks = algorithms.map((name): Check => ({
    name,
    status: 'passed',
    actual: content.digests[name]
  }))
  const record = run.tree.source.checkRecord?.(path, content)
  return record ? [...checks, record] : checks
}
