/** Each step leaves most inputs out, so it also tests that the defaults have not changed. */
import { expect, test } from '@jest/globals'
import { checked, fitsSchema } from '../support/engine.js'
import { action } from '../support/processes.js'
import { atLeast, FIRST_RELEASE, folderOf, FREE_TO_CHANGE, recorded } from './recorded.js'

const { files, workflows } = recorded(FIRST_RELEASE, 'workflows')

test.each(workflows)('the step ends as it did: $name', async ({ inputs, ...then }) => {
  const { status, outputs, report } = await action(folderOf(files), inputs)
  expect({ status, outputs, report }).toEqual({
    status: then.status,
    outputs: atLeast(then.outputs),
    report: atLeast(then.report, FREE_TO_CHANGE)
  })
})

test.each(workflows)('the old report fits the schema: $name', ({ report }) => {
  expect(() => checked(report)).not.toThrow()
  expect(fitsSchema({ ...report, ok: 'yes' })).toBe(false)
})

test('an addition is no break, but a loss is', () => {
  const old = atLeast({ list: [{ a: 1, hint: 'old' }] }, ['hint'])
  expect({ list: [{ b: 2 }, { a: 1, c: 3 }], more: true }).toEqual(old)
  expect({ list: [{ a: 2 }] }).not.toEqual(old)
  expect({ list: [] }).not.toEqual(old)
})
