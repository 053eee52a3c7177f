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

for (const { place, text } of SNIPPETS) {
  const { name, needs = [], world: build } = claimOn(text) ?? {}
  if (!build) continue
  const inputs = gateOf(workflowOf(text)).with
  const mode = inputs.mode ?? 'verify'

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
      expectResults(run, { status: 0, results: run.ids.map(() => 'success') })
      expect(Object.values(run.steps).flatMap(({ annotations }) => annotations)).toEqual([])
      const { outputs, summary } = run.steps[run.gateId]
      expect(outputs).toMatchObject({ ok: 'true', passed: `${world.passed.length}`, failed: '0' })
      expect(Object.entries(JSON.parse(outputs.results))).toEqual(
        world.passed.map((path) => [path, true])
      )
      expect(summary).toContain(`sumgate ${mode} passed`)
      for (const path of world.passed) expect(summary).toContain(path)
      expect(snapshot(run.workspace)).toMatchObject(world.makes ?? {})
      world.check?.(run)
    })

    test('is red on a spoiled one, and goes no further', async () => {
      const run = await runIn(world, text, world.spoil)
      const gate = run.ids.indexOf(run.gateId)
      const resultAt = (index) =>
        index < gate ? 'success' : index === gate ? 'failure' : undefined
      expectResults(run, { status: 1, results: run.ids.map((_id, index) => resultAt(index)) })
      const { outputs, annotations, summary } = run.steps[run.gateId]
      expect(outputs).toMatchObject({ ok: 'false', checksums: '' })
      expect(annotations).toContainEqual(
        expect.objectContaining({
          level: 'error',
          title: expect.stringContaining(world.code),
          message: expect.stringContaining(world.blame ?? '')
        })
      )
      expect(summary).toContain(`sumgate ${mode} failed`)
      if (world.blame) {
        expect(outputs.failed).toBe('1')
        expect(JSON.parse(outputs.results)[world.blame]).toBe(false)
        expect(summary).toContain(world.blame)
      }
      const left = snapshot(run.workspace)
      expect(Object.keys(world.makes ?? {}).filter((path) => path in left)).toEqual([])
    })
  })
}
