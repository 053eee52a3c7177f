/** The fuzzer's samples, through whole runs. `npm run fuzz` tries all of the damage. */
import { describe, expect, test } from '@jest/globals'
import { changes, cuts } from '../../scripts/fuzz/damage.js'
import { randomFrom } from '../../scripts/fuzz/mutate.js'
import { FILES, OTHER_MANIFESTS, SAMPLES, whole } from '../../scripts/fuzz/samples.js'
import { allPassed, green, outcome, red, run } from '../support/engine.js'
import { folder, put, remove } from '../support/files.js'

const NAMES = Object.keys(FILES)
const files = NAMES.join('\n')

function someOf(texts, count) {
  const all = [...texts]
  const random = randomFrom(20_251_104)
  return Array.from({ length: count }, () => all[random(all.length)])
}

describe.each(Object.entries(SAMPLES))('%s', (form, sample) => {
  const checksumsFile = sample.file ?? 'LIST'
  const warnings = sample.warns ? ['warning ignored-line'] : []
  const fresh = () => folder({ ...FILES, [checksumsFile]: whole(sample) })

  test.each(NAMES)('passes, and fails when %s is changed or gone', async (name) => {
    const dir = fresh()
    const options = { checksumsFile, files: 'app-*.zip\n*_linux' }
    expect(await outcome(dir, options)).toEqual(green(allPassed(...NAMES), warnings))
    put(dir, { [name]: FILES[name].toUpperCase() })
    const changed = { ...allPassed(...NAMES), [name]: expect.stringMatching(/^(mismatch,?)+$/) }
    expect(await outcome(dir, options)).toEqual(red(changed, warnings))
    remove(dir, name)
    const { ok, files: rows } = await outcome(dir, { checksumsFile, files: '*' })
    expect([ok, rows]).toEqual([false, { ...allPassed(...NAMES), [name]: 'missing' }])
  })

  test('needs files only if its format is unknown', async () => {
    const result = outcome(fresh(), { checksumsFile })
    await (form in OTHER_MANIFESTS
      ? expect(result).rejects.toThrow('Set files')
      : expect(result).resolves.toEqual(green(allPassed(...NAMES), warnings)))
  })

  test('no changed digest and no cut leaves a run green', async () => {
    const dir = fresh()
    for (const text of [...someOf(changes(sample), 20), ...someOf(cuts(sample), 20)]) {
      put(dir, { [checksumsFile]: text })
      const isGreen = await run(dir, { checksumsFile, files }).then(
        ({ ok }) => ok,
        (error) => error.code !== 'usage'
      )
      expect({ text, isGreen }).toEqual({ text, isGreen: false })
    }
  })
})

test.each(Object.entries(SAMPLES).filter(([, { text }]) => /[\s,"`]15[\s,"`]/.test(text)))(
  'the size in %s is checked',
  async (_form, sample) => {
    const LIST = whole(sample).replace(/(?<=[\s,"`])15(?=[\s,"`])/, '16')
    expect(await outcome(folder({ ...FILES, LIST }), { checksumsFile: 'LIST', files })).toEqual(
      red({ 'app-1.0.zip': 'mismatch', tool_linux: 'passed' })
    )
  }
)
