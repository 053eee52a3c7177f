import { expect } from '@jest/globals'
import {
  atLeast,
  errorCodes,
  FIRST_RELEASE,
  FREE_TO_CHANGE,
  recorded,
  RELEASES,
  warningCodes
} from './recorded.js'

/** The first release's steps are in workflows.test.ts. */
export const SOUND = RELEASES.filter((release) => release !== FIRST_RELEASE).flatMap((release) =>
  recorded(release, 'sound').map((workflow) => ({ release, ...workflow }))
)

const verdictOf = ({ status, report }) => ({
  status,
  errors: report && errorCodes(report),
  warnings: report && warningCodes(report).sort()
})

/** Returns what a run wrote and uploaded. A report may gain fields, so its bytes are left out. */
export const keptOf = ({ changed, uploaded }, { inputs }) => ({
  changed: { ...changed, [inputs?.['report-file']]: undefined },
  uploaded
})

export function expectSameEnd(now, then, scene) {
  expect(verdictOf(now)).toEqual(verdictOf(then))
  expect(now.report).toEqual(atLeast(then.report, FREE_TO_CHANGE))
  expect(keptOf(now, scene)).toEqual(keptOf(then, scene))
}
