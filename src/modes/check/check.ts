/** The mode `check`: tests that paths exist, have the expected type, and can be read. */
import { accessSync, constants } from 'node:fs'
import type { Algorithm } from '../../core/algorithms.js'
import type { Check, FileRow } from '../../core/report.js'
import { failed, isFailed, passed, rowOf, skipped } from '../../core/rows.js'
import type { ExpectedByPath } from '../../lists/inline-by-path.js'
import type { Expected } from '../../formats/entry.js'
import { inspect, whyPathFails, NO_SUCH_PATH, type PathState } from '../../files/path-state.js'
import { withSlashes } from '../../files/paths.js'
import { causeOf } from '../../files/system-errors.js'
import { isContent, type HashJob, type HashResult } from '../../hashing/types.js'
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

/** A path after the checks that need no hashing. */
interface Examined {
  path: string
  checks: Check[]
  expected: Expected[]
  /** Absent unless the path leads to a file that can be read. */
  job?: HashJob
}

function shown(run: Run, { path, pattern }: SelectedFile): string {
  return pattern.absolute ? withSlashes(run.disk.absolute(path)) : path
}

function checkAbsolute(run: Run, item: SelectedFile): Check {
  const { absolutePaths } = run.settings
  if (!item.pattern.absolute) return passed('absolute-path')
  const finding = {
    code: 'absolute-path',
    message: 'The path is absolute, so it may not exist on another machine.'
  } as const
  if (absolutePaths === 'stop') return failed('absolute-path', finding)
  if (absolutePaths === 'warn') run.findings.warn({ ...finding, file: shown(run, item) })
  return skipped('absolute-path', finding)
}

function checkExpectations({ settings }: Run, state: PathState): Check[] {
  return settings.expect.map((expect) => {
    const message = whyPathFails(expect, state, settings.allowBrokenLinks)
    if (message === '') return passed(expect)
    if (state.target === 'unknown') return failed(expect, { code: 'unreadable', message })
    if (message === state.nameProblem) return failed(expect, { code: 'bad-name', message })
    return failed(expect, {
      code: message === NO_SUCH_PATH ? 'missing' : 'unexpected-type',
      message
    })
  })
}

function checkAccess(run: Run, { path }: SelectedFile, state: PathState): Check {
  if (state.target === 'nothing') return skipped('accessible')
  try {
    accessSync(
      run.disk.absolute(path),
      constants.R_OK | (state.target === 'dir' ? constants.X_OK : 0)
    )
    return passed('accessible')
  } catch (error) {
    return failed('accessible', {
      code: 'unreadable',
      message: `Cannot be read: ${causeOf(error)}.`
    })
  }
}

function checkCase({ settings, tree }: Run, { path }: SelectedFile, state: PathState): Check {
  const found = settings.caseMatch ? tree.find(path) : undefined
  const isRightlyAbsent = state.target === 'nothing' && settings.expect.includes('not-path')
  if (!found || isRightlyAbsent) return skipped('case-match')
  if (!found.caseDiffers) return passed('case-match')
  const message = `Its real name is ${found.path}.`
  return failed('case-match', {
    code: 'case-mismatch',
    message,
    expected: path,
    actual: found.path
  })
}

function examine(run: Run, item: SelectedFile, expected: Expected[]): Examined {
  const { path, kind, named } = item
  // A folder that a glob could not read fails, because it might contain anything.
  if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
    return { path, checks: [failed('accessible', kind)], expected }
  }
  const state = inspect(run.disk.absolute(path))
  const absolute = checkAbsolute(run, item)
  const access = checkAccess(run, item, state)
  const checks = [absolute, ...checkExpectations(run, state), access, checkCase(run, item, state)]
  const { algorithm = [], expect } = run.settings
  const isReadable = state.target === 'file' && typeof kind !== 'object' && !isFailed(access)
  // A file that should not exist is not hashed, because its digest could reveal a short secret.
  if (!isReadable || isFailed(absolute) || expect.includes('not-path')) {
    return { path, checks, expected }
  }
  const algorithms = [...new Set([...algorithm, ...algorithmsOf(expected)])]
  return {
    path,
    checks,
    expected,
    job: { path, algorithms: algorithms.length > 0 ? algorithms : ['sha256'] }
  }
}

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
    const row = rowOf(item.path, [...item.checks, ...checkDigests(run, item, result)], content)
    if (content && isFailed(row)) failedFiles.push({ ...item, checks: row.checks, content })
    rows.push(row)
  }
  return rows
}

export async function check(run: Run): Promise<void> {
  const { files = [], caseMatch } = run.settings
  const selection = await selectFiles(run, files, { asPaths: true, anyCase: !caseMatch })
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
  await explainMismatches(failedFiles, { rereader: new Rereader(run.disk), pacer: run.pacer })
}
