import { accessSync, constants } from 'node:fs'
import { hashFiles } from '../judging/content.js'
import type { Context } from '../run.js'
import { judgeInRounds } from '../judging/rounds.js'
import { hasBraces, leaveOut, noMatch } from '../../select/leave-out.js'
import { withSlashes } from '../../files/paths.js'
import { select, type Selected } from '../../select/select.js'
import { causeOf } from '../../files/system-errors.js'
import type { Algorithm } from '../../core/algorithms.js'
import { isContent, type HashJob, type HashResult } from '../../hashing/types.js'
import { failed, isFailed, passed, rowOf, skipped } from '../../core/rows.js'
import type { Check, FileRow } from '../../core/report.js'
import { readInlineChecksums } from '../../expect/from-inline.js'
import {
  algorithmsOf,
  compareContent,
  findAbsentAlgorithms,
  findConflicts
} from '../judging/compare.js'
import { Hints } from '../judging/hints.js'
import type { Expected } from '../../expect/target.js'
import { inspect, judgePath, NO_SUCH_PATH, type PathState } from '../../files/path-state.js'

interface Examined {
  path: string
  checks: Check[]
  expected: Expected[]
  /** Absent unless the path leads to a file that can be read. */
  job?: HashJob
}

function shown(context: Context, { path, pattern }: Selected): string {
  return pattern.absolute ? withSlashes(context.disk.absolute(path)) : path
}

function checkAbsolute(context: Context, item: Selected): Check {
  const { absolutePaths } = context.settings
  if (!item.pattern.absolute) return passed('absolute-path')
  const finding = {
    code: 'absolute-path',
    message: 'The path is absolute, so it may not exist on another machine.'
  } as const
  if (absolutePaths === 'stop') return failed('absolute-path', finding)
  if (absolutePaths === 'warn') context.warn({ ...finding, file: shown(context, item) })
  return skipped('absolute-path', finding)
}

function checkExpectations({ settings }: Context, state: PathState): Check[] {
  return settings.expect.map((expect) => {
    const message = judgePath(expect, state, settings.allowBrokenLinks)
    if (message === '') return passed(expect)
    if (state.end === 'unknown') return failed(expect, { code: 'unreadable', message })
    return failed(expect, {
      code: message === NO_SUCH_PATH ? 'missing' : 'unexpected-type',
      message
    })
  })
}

function checkAccess(context: Context, { path }: Selected, state: PathState): Check {
  if (state.end === 'nothing') return skipped('accessible')
  try {
    accessSync(
      context.disk.absolute(path),
      constants.R_OK | (state.end === 'dir' ? constants.X_OK : 0)
    )
    return passed('accessible')
  } catch (error) {
    return failed('accessible', {
      code: 'unreadable',
      message: `Cannot be read: ${causeOf(error)}.`
    })
  }
}

function checkCase({ settings, tree }: Context, { path }: Selected, state: PathState): Check {
  const found = settings.caseMatch ? tree.find(path) : undefined
  const isRightlyAbsent = state.end === 'nothing' && settings.expect.includes('not-path')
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

function examine(context: Context, item: Selected, expected: Expected[]): Examined {
  const { path, kind, named } = item
  // A glob reports what it could not look at or into, since anything might be hidden there.
  if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
    return { path, checks: [failed('accessible', kind)], expected }
  }
  const state = inspect(context.disk.absolute(path))
  const absolute = checkAbsolute(context, item)
  const access = checkAccess(context, item, state)
  const checks = [
    absolute,
    ...checkExpectations(context, state),
    access,
    checkCase(context, item, state)
  ]
  const { algorithm = [], expect } = context.settings
  const isReadable = state.end === 'file' && typeof kind !== 'object' && !isFailed(access)
  // The digest of a file that should not be there could give away a short secret.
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

function checkDigests(
  context: Context,
  { checks, expected, job }: Examined,
  result?: HashResult
): Check[] {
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
  const faults = [
    ...findConflicts(expected),
    ...findAbsentAlgorithms(expected, context.settings.algorithm)
  ]
  if (faults.length > 0) return faults
  // A preflight shows the current digest beside the expected one even where they agree.
  return compareContent(expected, result).map((check) => {
    const actual = result.digests[check.name as Algorithm]
    return isFailed(check) || !actual ? check : { ...check, expected: actual, actual }
  })
}

export async function check(context: Context): Promise<void> {
  const { settings } = context
  const selection = await select(context, settings.files ?? [], { asPaths: true })
  // Companions stay in: a guard against stray *.asc files must see them.
  leaveOut(context, selection, { companions: false })
  const expectedByPath = await readInlineChecksums(context, selection)
  if (!expectedByPath) return
  const wantsNothing = settings.expect.every((expect) => expect === 'not-path')
  for (const pattern of selection.unmatched()) {
    // A guard with braces could never fire.
    if (wantsNothing && !hasBraces(pattern)) {
      context.addRow(rowOf(pattern.line, [passed('not-path')]))
    } else context.error(noMatch(context, pattern))
  }
  // So does a glob all of whose matches are excluded.
  for (const [pattern, paths] of wantsNothing ? selection.reached : []) {
    if (!pattern.wildcards || paths.length === 0 || selection.filesOf(pattern).length > 0) continue
    context.addRow(rowOf(pattern.line, [passed('not-path')]))
  }

  const hints = new Hints(context)
  const options = { shown: (item: Selected) => shown(context, item) }
  await judgeInRounds(context, [...selection.files.values()], options, async (round) => {
    const examined: Examined[] = []
    for (const item of round) {
      examined.push(examine(context, item, expectedByPath.get(item.path) ?? []))
      if (context.pacer.due) await context.pacer.rest()
    }
    const results = await hashFiles(
      context,
      examined.flatMap(({ job }) => job ?? [])
    )
    const rows: FileRow[] = []
    let next = 0
    for (const item of examined) {
      const result = item.job && results[next++]
      const content = result && isContent(result) ? result : undefined
      const row = rowOf(
        item.path,
        [...item.checks, ...checkDigests(context, item, result)],
        content
      )
      if (content && isFailed(row)) await hints.explain(row, item.expected, content)
      rows.push(row)
    }
    return rows
  })
}
