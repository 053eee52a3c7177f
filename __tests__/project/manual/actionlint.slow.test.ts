/** sumgate is a local action here, so that actionlint knows its inputs and outputs too. */
import { join } from 'node:path'
import { beforeAll, expect, test } from '@jest/globals'
import { stringify } from 'yaml'
import { describeWith, folder, PROJECT, put, read } from '../../support/files.js'
import { peer } from '../../support/peers.js'
import { commit, copyOfAction } from './act.js'
import { filesIn, SNIPPETS, SUMGATE, workflowOf } from './snippets.js'

describeWith('actionlint')('actionlint', () => {
  let dir
  beforeAll(() => {
    dir = commit(copyOfAction(folder()))
  })

  function lint(text) {
    const path = join('.github/workflows', 'linted.yml')
    put(dir, { [path]: stringify(workflowOf(text.replaceAll(SUMGATE, './'))) })
    const { status, stdout, stderr } = peer(dir, ['actionlint', '-no-color', path])
    return { status, output: stdout + stderr }
  }

  const ours = filesIn('.github/workflows', '.yml').map((place) => ({
    place,
    text: read(PROJECT, place)
  }))
  test.each([...SNIPPETS, ...ours])('accepts $place', ({ text }) => {
    expect(lint(text)).toEqual({ status: 0, output: '' })
  })

  test.each([
    ['an input', `- { uses: ${SUMGATE}, with: { fiels: a } }`],
    ['an output', `- { uses: ${SUMGATE}, id: a }\n- run: echo \${{ steps.a.outputs.fiels }}`]
  ])('refuses %s that sumgate lacks', (_kind, text) => {
    expect(lint(text)).toEqual({ status: 1, output: expect.stringContaining('"fiels"') })
  })
})
