/** The manual's steps and workflows under act, which is a real runner, though not GitHub's. */
import { beforeAll, expect, test } from '@jest/globals'
import { describeWith, snapshot } from '../../support/files.js'
import { claimOn } from './scenarios.js'
import { gateOf, SNIPPETS, workflowOf } from './snippets.js'
import { runIn } from './world.js'

/** If the result is unexpected, the failure shows act's log. */
function expectResults({ status, steps, ids, log }, wanted) {
  const found = { status, results: ids.map((id) => steps[id]?.result) }
  if (JSON.stringify(found) !== JSON.stringify(wanted)) {
    console.error(log.replace(/^\{.*\}$/gm, (line) => JSON.parse(line).msg.trimEnd()))
  }
  expect(found).toEqual(wanted)
}

const allSucceed = ({ ids }, omitted = []) => ({
  status: 0,
  results: ids.map((id) => (omitted.includes(id) ? undefined : 'success'))
})

function stopsAtGate({ ids, gateId }) {
  const gate = ids.indexOf(gateId)
  const resultAt = (index) => (index < gate ? 'success' : index === gate ? 'failure' : undefined)
  return { status: 1, results: ids.map((_id, index) => resultAt(index)) }
}

for (const { place, text } of SNIPPETS) {
  const { name, needs = [], world: build } = claimOn(text) ?? {}
  if (!build) continue
  const inputs = gateOf(workflowOf(text)).with
  const mode = inputs.mode ?? 'verify'
  const expectSummary = (summary, ...parts) => {
    if (inputs.summary === false) expect(summary).toBe('')
    else for (const part of parts) expect(summary).toContain(part)
  }

  describeWith(
    'act',
    'openssl',
    ...needs
  )(`${place}: ${name}`, () => {
    let world
    beforeAll(async () => {
      world = await build(inputs, text)
    })

    test('is green on a sound release', async () => {
      const run = await runIn(world, text)
      expectResults(run, allSucceed(run, world.omits?.sound))
      expect(Object.values(run.steps).flatMap(({ annotations }) => annotations)).toMatchObject(
        (world.warnings ?? []).map((code) => ({ level: 'warning', title: `sumgate: ${code}` }))
      )
      const { outputs, summary } = run.steps[run.gateId]
      expect(outputs).toMatchObject({ ok: 'true', passed: `${world.passed.length}`, failed: '0' })
      expect(Object.entries(JSON.parse(outputs.results))).toEqual([
        ...world.passed.map((path) => [path, true]),
        ...(world.skipped ?? []).map((path) => [path, null])
      ])
      expectSummary(summary, `sumgate ${mode} passed`, ...world.passed)
      expect(snapshot(run.workspace)).toMatchObject(world.makes ?? {})
      world.check?.(run)
    })

    test('is red on a spoiled one, and goes no further unless it is told to', async () => {
      const run = await runIn(world, text, world.spoil)
      const goesOn = inputs['fail-on-error'] === false
      expectResults(run, goesOn ? allSucceed(run, world.omits?.spoiled) : stopsAtGate(run))
      const { outputs, annotations, summary } = run.steps[run.gateId]
      expect(outputs).toMatchObject({ ok: 'false', checksums: '' })
      expect(annotations).toContainEqual(
        expect.objectContaining({
          level: 'error',
          title: expect.stringContaining(world.code),
          message: expect.stringContaining(world.blame ?? '')
        })
      )
      expectSummary(summary, `sumgate ${mode} failed`)
      if (world.blame) {
        expect(outputs.failed).toBe('1')
        expect(JSON.parse(outputs.results)[world.blame]).toBe(false)
        expectSummary(summary, world.blame)
      }
      const left = snapshot(run.workspace)
      expect(Object.keys(world.makes ?? {}).filter((path) => path in left)).toEqual([])
    })
  })
}
