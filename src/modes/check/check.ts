/** The mode `check`: tests that paths exist, have the expected type, and can be read. */
import type { Algorithm } from '../../core/algorithms.js'
import type { Check, FileRow } from '../../core/report.js'
import { failed, isFailed, passed, rowOf, skipped } from '../../core/rows.js'
import type { ExpectedByPath } from '../../lists/inline-by-path.js'
import { isContent, type HashResult } from '../../hashing/types.js'
import { hintForPattern, leaveOut, noMatch } from '../../select/leave-out.js'
import type { Pattern } from '../../select/pattern.js'
import type { Selection, SelectedFile } from '../../select/selection.js'
import { readInlineChecksums } from '../../run/inline-checksums.js'
import {
  algorithmsOf,
  compareContent,
  findAbsentAlgorithms,
  findConflicts
} from '../../run/compare.js'
import { hashFiles } from '../../run/content.js'
import type { FailedFile } from '../../hints/failed-file.js'
import { checkInBatches } from '../../run/batches.js'
import { addRow, type Run } from '../../run/run.js'
import { Rereader } from '../../sources/rereader.js'
import { selectFiles } from '../../run/first-steps.js'
import { rowForDownload } from './download.js'
import { examine, shown, type Examined } from './examine.js'

/** Returns the checks of a path's digests. `result` is absent if the path was not hashed. */
function checkDigests(run: Run, { checks, expected, job }: Examined, result?: HashResult): Check[] {
  const names = job?.algorithms ?? algorithmsOf(expected)
  if (!result) {
    const message = 'A digest is expected, but there is no file to read.'
    const isExplained = checks.some(isFailed)
    return names.map((name) =>
      isExplained ? skipped(name) : failed(name, { code: 'not-a-file', message })
    )
  }
  if (!isContent(result)) return names.map((name) => failed(name, result))
  if (expected.length === 0) {
    return names.map((name) => ({ ...skipped(name), actual: result.digests[name] }))
  }
  const failures = [
    ...findConflicts(expected),
    ...findAbsentAlgorithms(expected, run.settings.algorithm)
  ]
  if (failures.length > 0) return failures
  // This mode reports the actual digest beside the expected one even when they agree.
  return compareContent(expected, result).map((check) => {
    const actual = result.digests[check.name as Algorithm]
    return isFailed(check) || !actual ? check : { ...check, expected: actual, actual }
  })
}

/**
 * Reports each glob that matches nothing: as a passed row under `not-path`, otherwise as an error.
 */
function checkEmptyGlobs({ settings, report, findings, tree }: Run, selection: Selection): void {
  const wantsNothing = settings.expect.every((expect) => expect === 'not-path')
  const pass = ({ line }: Pattern): void => addRow(report, rowOf(line, [passed('not-path')]))
  for (const pattern of selection.unmatched()) {
    // A malformed glob could never match, so it must not pass as proof that nothing is there.
    if (wantsNothing && !hintForPattern(pattern)) pass(pattern)
    else findings.error(noMatch(tree, pattern))
  }
  // A glob also passes if everything that it matches is excluded.
  for (const [pattern, paths] of wantsNothing ? selection.matchesByLine : []) {
    if (pattern.wildcards && paths.length > 0 && selection.filesOf(pattern).length === 0) {
      pass(pattern)
    }
  }
}

async function checkPaths(
  run: Run,
  batch: SelectedFile[],
  expected: ExpectedByPath,
  failedFiles: FailedFile[]
): Promise<FileRow[]> {
  const examined: Examined[] = []
  for (const item of batch) {
    examined.push(examine(run, item, expected.get(item.path) ?? []))
    if (run.pacer.shouldYield) await run.pacer.yieldToEventLoop()
  }
  const results = await hashFiles(
    run,
    examined.flatMap(({ job }) => job ?? [])
  )
  const rows: FileRow[] = []
  let next = 0
  for (const item of examined) {
    const result = item.job && results[next++]
    const content = result && isContent(result) ? result : undefined
    let row = rowOf(item.path, [...item.checks, ...checkDigests(run, item, result)], content)
    if (result && run.tree.onlyFile) row = rowForDownload(run, row, item, result)
    if (content && isFailed(row)) failedFiles.push({ ...item, checks: row.checks, content })
    rows.push(row)
  }
  return rows
}

export async function check(run: Run): Promise<void> {
  const { files = [], caseMatch } = run.settings
  const { onlyFile, source } = run.tree
  const host = onlyFile ? { ...run.host, plainNames: true } : run.host
  const lines = onlyFile ? [onlyFile] : files
  const selection = await selectFiles({ ...run, host }, lines, {
    asPaths: true,
    anyCase: !caseMatch
  })
  // Sidecars and signatures stay selected, so that `not-path` can catch a stray `*.asc` file.
  leaveOut(selection, { companions: false })
  const expected = await readInlineChecksums(run, selection)
  if (!expected) return
  checkEmptyGlobs(run, selection)
  const failedFiles: FailedFile[] = []
  await checkInBatches(
    run,
    [...selection.files.values()],
    { shown: (item) => shown(run, item) },
    (batch) => checkPaths(run, batch, expected, failedFiles)
  )
  if (failedFiles.length === 0) return
  const { explainMismatches } = await import(
    /* webpackChunkName: "causes" */ '../../hints/mismatch/explainer.js'
  )
  await explainMismatches(failedFiles, { rereader: new Rereader(source), pacer: run.pacer })
}
