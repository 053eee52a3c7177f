/**
 * The differences from a release that do not fail the differential test. Each test here is given
 * the workflow's traits and `steps`, the `release` that is compared, and what `firstBreak` found.
 */
import { isSame } from './compare.js'

/** The release that brought regressions, and the one before it. */
export const REGRESSED_RELEASE = 'a0066b4'
export const RELEASE_BEFORE = '8e98025'

const rowsOf = ({ outputs }, wanted) => outputs.rows.filter(({ status }) => status === wanted)
const warnsOf = (name, code) => (found) =>
  found.special === name && found.kind === 'warns' && isSame(found.details, [code])

/**
 * Results that were changed on purpose, because the earlier one was wrong. Two more cannot occur
 * here, since they need a server or an unsound release: `./SUMS` is only looked for on disk, and a
 * stale signature warns.
 */
export const CORRECTED_RESULTS = {
  'a star always globs': ({ special, kind }) =>
    special === 'a name with a star' && kind === 'has other outputs',
  'a foreign .meta is an ordinary file': warnsOf('a .meta file of another program', 'unlisted'),
  'an empty input warns': warnsOf('an empty input', 'empty-input'),
  'a Git LFS pointer warns under any name': warnsOf('a Git LFS pointer', 'hollow-file'),
  'an absent file is skipped under its true path': ({ kind, steps, then, now }) =>
    kind === 'has other outputs' &&
    isSame(rowsOf(now, 'passed'), rowsOf(then, 'passed')) &&
    !isSame(rowsOf(now, 'skipped'), rowsOf(then, 'skipped')) &&
    isSame(
      rowsOf(now, 'skipped').map(({ path }) => path),
      steps[0].remove
    ),
  'a row that a0066b4 lost or misnamed is as it was before': (found) =>
    found.release === REGRESSED_RELEASE &&
    found.kind === 'has other outputs' &&
    found.now.outputs.rows.length >= found.then.outputs.rows.length &&
    found.isAsInReleaseBefore
}
