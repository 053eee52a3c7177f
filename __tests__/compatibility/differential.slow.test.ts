/**
 * Runs every release beside today's code on thousands of generated sound releases. What any release
 * passed must still pass, with no new warning and the same outputs.
 *
 * There is one test for each form of list, so `-t` picks a slice. Only `Action:` needs a build.
 *
 *   npm run test:slow -- differential -t 'library: .*table'
 */
import { beforeAll, describe, expect, test } from '@jest/globals'
import {
  ABSENT_RELEASES,
  asAction,
  inProcess,
  play,
  releasedBuild,
  TODAY
} from './differential/builds.js'
import { firstBreak } from './differential/compare.js'
import { CORRECTED_RESULTS, RELEASE_BEFORE } from './differential/exceptions.js'
import { WORKFLOWS } from './differential/workflows.js'
import { RELEASES } from './recorded.js'

const FORMS = [...new Set(WORKFLOWS.map(({ traits }) => traits.form))]
const workflowsOf = (form) => WORKFLOWS.filter(({ traits }) => traits.form === form)
const isCorrected = (found) => Object.values(CORRECTED_RESULTS).some((fits) => fits(found))
const passes = (results) => results.every(({ ok }) => ok)

let releases

/** Returns whether any release passed the workflow, and each way in which `today` does worse. */
async function compare(workflow, runStep, today = TODAY) {
  const results = await play(workflow, [...releases, today], runStep)
  const now = results.pop()
  const resultsAt = Object.fromEntries(RELEASES.map((release, index) => [release, results[index]]))
  const before = resultsAt[RELEASE_BEFORE]
  const isAsInReleaseBefore = passes(before) && !firstBreak(before, now)
  const breaks = RELEASES.flatMap((release) => {
    const difference = firstBreak(resultsAt[release], now)
    if (!difference) return []
    const { traits, steps } = workflow
    const found = { ...traits, steps, release, isAsInReleaseBefore, ...difference }
    return isCorrected(found) ? [] : [{ workflow, found }]
  })
  return { wasPassed: results.some(passes), breaks }
}

/** Fails with a line for each break, and all that is needed to repeat the first. */
function expectNoBreak(breaks) {
  if (breaks.length === 0) return
  const lines = breaks.map(
    ({ workflow, found: { release, kind, details } }) =>
      `${Object.values(workflow.traits).join(' / ')}: passed at ${release}, now ${kind} (${details})`
  )
  const [{ workflow, found }] = breaks
  const first = { ...workflow, then: found.then, now: found.now }
  throw new Error(`${lines.join('\n')}\n\nThe first of them:\n${JSON.stringify(first, null, 1)}`)
}

if (ABSENT_RELEASES.length > 0) {
  // Jest drops the console output of a file whose tests are all skipped.
  process.stderr.write(
    `Skipped the differential test: git history lacks ${ABSENT_RELEASES.join(', ')}.\n`
  )
}
const describeWithHistory = ABSENT_RELEASES.length > 0 ? describe.skip : describe

describeWithHistory('beside the releases', () => {
  beforeAll(async () => {
    releases = []
    for (const commit of RELEASES) releases.push(await releasedBuild(commit))
  })

  test.each(FORMS)('library: %s', async (form) => {
    const results = []
    for (const workflow of workflowsOf(form)) results.push(await compare(workflow, inProcess))
    expectNoBreak(results.flatMap(({ breaks }) => breaks))
    // A form that no release could read would prove nothing.
    expect(results.filter(({ wasPassed }) => wasPassed).length).toBeGreaterThan(results.length / 2)
  })

  // A process is slow to start, so this runs one workflow of each form, at a varying position.
  test.each(FORMS)('Action: %s', async (form) => {
    const workflows = workflowsOf(form)
    const workflow = workflows[(FORMS.indexOf(form) * 11) % workflows.length]
    expectNoBreak((await compare(workflow, asAction)).breaks)
  })

  test.each([
    ['fails', { ok: false }],
    ['warns', { problems: [{ severity: 'warning', code: 'ignored-line' }] }],
    ['has other outputs', { files: [] }]
  ])('a build that %s is caught', async (kind, damage) => {
    const run = async (options) => ({ ...(await TODAY.library.run(options)), ...damage })
    const workflow = workflowsOf('a plain table').find(({ traits }) => traits.names === 'ordinary')
    const { breaks } = await compare(workflow, inProcess, { library: { run } })
    expect(() => expectNoBreak(breaks)).toThrow(`passed at a0066b4, now ${kind}`)
  })
})
