/** Needs no act, so that a new snippet without a scenario shows in every run of the tests. */
import { expect, test } from '@jest/globals'
import { CANNOT_RUN, claimOn, SCENARIOS } from './scenarios.js'
import { SNIPPETS, SUMGATE } from './snippets.js'

test('each snippet has a scenario, or a reason why it cannot run', () => {
  expect(SNIPPETS.filter(({ text }) => !claimOn(text))).toEqual([])
  expect(CANNOT_RUN.filter(({ because }) => !because)).toEqual([])
  expect(claimOn(`- { uses: ${SUMGATE}, with: { files: unheard-of } }`)).toBeUndefined()
})

test('each scenario and each reason has a snippet', () => {
  const used = SNIPPETS.map(({ text }) => claimOn(text))
  const idle = [...SCENARIOS, ...CANNOT_RUN].filter((claim) => !used.includes(claim))
  expect(idle.map(({ claims }) => claims)).toEqual([])
})
