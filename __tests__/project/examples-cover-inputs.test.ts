/** Every input and every output of the Action stands in at least one example of the manual. */
import { expect, test } from '@jest/globals'
import { OUTPUTS } from '../../src/action/outputs.js'
import { INPUT_LIST } from '../../src/options/inputs.js'
import { SNIPPETS, stepsOf, SUMGATE, workflowOf } from './manual/snippets.js'

const sumgateSteps = (text) => stepsOf(workflowOf(text)).filter(({ uses }) => uses === SUMGATE)

/** Returns the inputs that an example gives to sumgate. */
const inputsOf = (text) => sumgateSteps(text).flatMap((step) => Object.keys(step.with ?? {}))

/** Returns the outputs that an example reads from sumgate, as in `steps.sums.outputs.digest`. */
function outputsOf(text) {
  const ids = sumgateSteps(text).map(({ id }) => id)
  return [...text.matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)]
    .filter(([, id]) => ids.includes(id))
    .map(([, , output]) => output)
}

function withoutExample(names, namesOf) {
  const shown = new Set(SNIPPETS.flatMap(({ text }) => namesOf(text)))
  return names.filter((name) => !shown.has(name))
}

test('every input is given in an example', () => {
  const inputs = INPUT_LIST.map(({ name }) => name)
  expect(withoutExample(inputs, inputsOf)).toEqual([])
})

test('every output is read in an example', () => {
  expect(withoutExample(Object.keys(OUTPUTS), outputsOf)).toEqual([])
})

test("another action's inputs and outputs do not count", () => {
  const example = `
- { id: sums, uses: ${SUMGATE}, with: { files: dist } }
- { id: other, uses: acme/other@v1, with: { token: secret } }
- run: echo \${{ steps.sums.outputs.ok }} \${{ steps.other.outputs.digest }}
`
  expect(inputsOf(example)).toEqual(['files'])
  expect(outputsOf(example)).toEqual(['ok'])
})
