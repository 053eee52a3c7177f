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
import {
  CORRECTED_RESULTS,
  KNOWN_REGRESSIONS,
  REGRESSED_RELEASE,
  RELEASE_BEFORE
} from './differential/exceptions.js'
import { WORKFLOWS } from './differential/workflows.js'
import { RELEASES } from './recorded.js'

const FORMS = [...new Set(WORKFLOWS.map(({ traits }) => traits.form))]
const workflowsOf = (form) => WORKFLOWS.filter(({ traits }) => traits.form === form)
const kindOf = (kinds, found) => Object.keys(kinds).find((name) => kinds[name](found))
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
    if (kindOf(CORRECTED_RESULTS, found)) return []
    const wasBroken = firstBreak(resultsAt[release], resultsAt[REGRESSED_RELEASE])
    const mayBeKnown = wasBroken?.kind === found.kind && !found.details.includes('internal')
    return [{ workflow, found, known: mayBeKnown && kindOf(KNOWN_REGRESSIONS, found) }]
  })
  return { wasPassed: results.some(passes), breaks }
}

const comparisons = new Map()

/** Returns the comparison of each workflow of a form, which is made only once. */
async function compareForm(form) {
  if (!comparisons.has(form)) {
    const results = []
    for (const workflow of workflowsOf(form)) results.push(await compare(workflow, inProcess))
    comparisons.set(form, results)
  }
  return comparisons.get(form)
}

/** Fails with a line for each unexpected break, and all that is needed to repeat the first. */
function expectOnlyKnown(breaks) {
  const unexpected = breaks.filter(({ known }) => !known)
  if (unexpected.length === 0) return
  const lines = unexpected.map(
    ({ workflow, found: { release, kind, details } }) =>
      `${Object.values(workflow.traits).join(' / ')}: passed at ${release}, now ${kind} (${details})`
  )
  const [{ workflow, found }] = unexpected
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
    const results = await compareForm(form)
    expectOnlyKnown(results.flatMap(({ breaks }) => breaks))
    // A form that no release could read would prove nothing.
    expect(results.filter(({ wasPassed }) => wasPassed).length).toBeGreaterThan(results.length / 2)
  })

  // A process is slow to start, so this runs one workflow of each form, at a varying position.
  test.each(FORMS)('Action: %s', async (form) => {
    const workflows = workflowsOf(form)
    const workflow = workflows[(FORMS.indexOf(form) * 11) % workflows.length]
    expectOnlyKnown((await compare(workflow, asAction)).breaks)
  })

  test('each known regression still occurs', async () => {
    const occurring = new Set()
    for (const form of FORMS) {
      for (const { breaks } of await compareForm(form)) {
        for (const { known } of breaks) occurring.add(known)
      }
    }
    expect(Object.keys(KNOWN_REGRESSIONS).filter((name) => !occurring.has(name))).toEqual([])
  })

  test.each([
    ['fails', { ok: false }],
    ['warns', { problems: [{ severity: 'warning', code: 'ignored-line' }] }],
    ['has other outputs', { files: [] }]
  ])('a build that %s is caught, even in a form with a known regression', async (kind, damage) => {
    const run = async (options) => ({ ...(await TODAY.library.run(options)), ...damage })
    const workflow = workflowsOf('a plain table').find(({ traits }) => traits.names === 'ordinary')
    const { breaks } = await compare(workflow, inProcess, { library: { run } })
    expect(() => expectOnlyKnown(breaks)).toThrow(`passed at a0066b4, now ${kind}`)
  })
})
