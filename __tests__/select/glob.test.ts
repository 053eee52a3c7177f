import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { Minimatch } from 'minimatch'
import { Glob } from '../../src/select/glob.js'
import { outcome, red } from '../support/engine.js'
import { folder } from '../support/files.js'
import { action } from '../support/processes.js'

const OPTIONS = { dot: true, nobrace: true, nocomment: true, noext: true, nonegate: true }
const word = (...parts) =>
  fc
    .array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 })
    .map((chosen) => chosen.join(''))
    .filter((text) => text !== '.' && text !== '..')
const ODD = ['.', '+', '(', '{', '^', '$', '|', ']', '-', '\n', '🎁']
const name = fc.oneof({ weight: 4, arbitrary: word('a', 'b') }, word('a', 'A', '*', '[', ...ODD))
const segment = fc.oneof(
  fc.constantFrom('**', '*'),
  word('a', 'b', '*', '?'),
  word('a', '*', '?', '[ab]', '[!a]', '[[]', '\\*', '[', ...ODD)
)

test('a glob covers a path exactly when minimatch matches it, or a folder above it', async () => {
  const segments = fc
    .array(segment, { minLength: 1, maxLength: 4 })
    .filter((all) => all.at(-1) !== '**')
  const paths = fc.array(fc.array(name, { minLength: 1, maxLength: 4 }), { minLength: 20 })
  const verdicts = { true: 0, false: 0 }
  await fc.assert(
    fc.asyncProperty(segments, paths, async (pattern, samples) => {
      const ours = await Glob.compile(pattern, false)
      const theirs = new Minimatch(pattern.join('/'), OPTIONS)
      for (const names of samples) {
        const expected = names.some((_, last) => theirs.match(names.slice(0, last + 1).join('/')))
        if (ours.covers(names.join('/')) !== expected) return false
        verdicts[expected]++
      }
      return true
    }),
    { seed: 7, numRuns: 1500 }
  )
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(3000)
})

test('@actions/glob is not run on a large tree, however little of it matches', async () => {
  const others = Array.from({ length: 1100 }, (_, index) => [`d/${index}.txt`, ''])
  const dir = folder(new Map([...others, ['d/e/a.js', '']]))
  const inputs = { mode: 'generate', files: 'd/**/*.js', 'checksums-file': join(folder(), 'SUMS') }
  const { commands, outputs } = await action(dir, inputs)
  expect([outputs.results, commands]).toEqual(['{"d/e/a.js":true}', []])
})

test('a guard with .. after ** could never match, and so fails', async () => {
  const guard = (files) =>
    outcome(folder({ 'd/e/a': '', 'd/key': '' }), { mode: 'check', expect: 'not-path', files })
  expect(await guard('d/**/../k*')).toEqual(red({}, ['no-match']))
  expect(await guard('d/*/../k*')).toEqual(red({ 'd/key': 'unexpected-type' }))
})
