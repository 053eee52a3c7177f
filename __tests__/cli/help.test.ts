import { expect, test } from '@jest/globals'
import { parseArguments } from '../../src/cli/arguments.js'
import { INPUT_LIST, MODES } from '../../src/options/inputs.js'
import { resolveOptions } from '../../src/options/resolve.js'

function help(...args) {
  let text = ''
  parseArguments([...args, '--help'], (part) => (text += part))
  return text
}

const flagsIn = (text) => text.match(/(?<=^ {2}(?:-\w, )?--)[\w-]+(?= )/gm)
const examplesIn = (text) => text.match(/(?<=^ {2}sumgate ).*(?<!\.)$/gm)
const CLI_ONLY = ['json', 'quiet', 'strict', 'stdout', 'version', 'help']

test('sumgate --help fits on a screen, has its examples first, and names only real flags', () => {
  const lines = help().split('\n')
  expect(lines.length).toBeLessThanOrEqual(60)
  expect(lines.filter((line) => line.length > 80)).toEqual([])
  expect(lines[2]).toBe('Examples:')
  expect(flagsIn(help('verify'))).toEqual(expect.arrayContaining(flagsIn(help())))
})

test.each(Object.keys(MODES))('the help of %s has all its options, and no others', (mode) => {
  const own = INPUT_LIST.filter(({ modes }) => modes?.includes(mode) ?? true)
  const text = help(mode)
  const flags = own.filter(({ key, variable }) => !variable && key !== 'mode' && key !== 'files')
  expect(
    flagsIn(text)
      .filter((flag) => !CLI_ONLY.includes(flag))
      .sort()
  ).toEqual(
    flags.map((input) => (input.default === 'true' ? `no-${input.name}` : input.name)).sort()
  )
  expect(text.match(/(?<=^ {2})[A-Z_]+(?= )/gm)).toEqual(
    own.flatMap(({ variable }) => variable ?? [])
  )
})

test.each(Object.keys(MODES))('the examples of %s are right usage of that mode', (mode) => {
  for (const example of examplesIn(help(mode))) {
    const { options } = parseArguments(example.replaceAll("'", '').split(' '), () => {})
    expect(resolveOptions(options).mode).toBe(mode)
  }
})

test('--no-duplicate-ok is described by what it does', () => {
  expect(help('link').replace(/\s+/g, ' ')).toContain(
    '--no-duplicate-ok Treat an identical file, or a link that is already right, like any other'
  )
})
