/** The checks of one path that need no hashing. They work on any source. */
import type { Check } from '../../core/report.js'
import { failed, isFailed, passed, skipped } from '../../core/rows.js'
import { NO_SUCH_PATH, whyPathFails, type PathState } from '../../files/path-state.js'
import { withSlashes } from '../../files/paths.js'
import type { Expected } from '../../formats/entry.js'
import type { HashJob } from '../../hashing/types.js'
import { algorithmsOf } from '../../run/compare.js'
import type { Run } from '../../run/run.js'
import type { SelectedFile } from '../../select/selection.js'
import { stateAt, whyInaccessible } from './path-facts.js'

/** A path after the checks that need no hashing. */
export interface Examined {
  path: string
  checks: Check[]
  expected: Expected[]
  /** Absent unless the path leads to a file that can be read. */
  job?: HashJob
}

export function shown(run: Run, { path, pattern }: SelectedFile): string {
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
  const finding = whyInaccessible(run, path, state)
  return finding ? failed('accessible', finding) : passed('accessible')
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

export function examine(run: Run, item: SelectedFile, expected: Expected[]): Examined {
  const { path, kind, named } = item
  // A folder that a glob could not read fails, because it might contain anything.
  if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
    return { path, checks: [failed('accessible', kind)], expected }
  }
  const state = stateAt(run, path)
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
