/** A run on an archive has the verdict of the same run after unpacking it with tar or unzip. */
import { existsSync, linkSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@jest/globals'
import fc from 'fast-check'
import { brief, run } from '../support/engine.js'
import { folder, FOLDER, linkTo, sums, testWith, tool } from '../support/files.js'
import { pack, PACKERS, TOOLS } from './support.js'

const ROUNDS = Number(process.env.SUMGATE_TEST_ROUNDS ?? 200)
const CONTENTS = {
  app: 'program',
  'app.sha256': sums({ app: 'program' }),
  'app.md5': sums({ app: 'an older program' }, 'md5'),
  'App.txt': 'upper case',
  '.hidden': 'hidden',
  'with space é': 'é',
  'empty.zip': '',
  'bin/app': 'other program',
  'bin/app.sha256': sums({ app: 'other program' }),
  'lib/a/key.pem': 'key',
  'lib/b/app': 'program'
}
const OTHERS = {
  nothing: FOLDER,
  latest: linkTo('app'),
  'lib/up': linkTo('../bin'),
  'lib/loop': linkTo('..'),
  broken: linkTo('none')
}
const LISTABLE = {
  ...CONTENTS,
  latest: 'program',
  hard: 'program',
  'lib/up/app': 'other program',
  'app.txt': 'upper case',
  'build/bin/app': 'other program',
  broken: 'x',
  nothing: 'x'
}
const LINES = [
  '**',
  '*',
  'bin',
  'lib/**',
  '**/app',
  '**/*.pem',
  'app',
  'latest',
  'broken',
  'nothing',
  'none',
  'BIN/app'
]

const someOf = (object, minLength = 0) =>
  fc.subarray(Object.entries(object), { minLength }).map(Object.fromEntries)
const policy = fc.constantFrom('fail', 'warn', 'ignore')
const files = fc
  .tuple(fc.subarray(LINES, { minLength: 1, maxLength: 2 }), fc.subarray(['!lib', '!*.txt']))
  .map((lines) => lines.flat())

const options = fc.oneof(
  fc.record({
    checksumsFile: fc.constant('SUMS'),
    files: fc.option(files, { nil: undefined, freq: 3 }),
    onMissing: policy,
    onUnlisted: policy,
    caseMatch: fc.boolean()
  }),
  fc.record({ files, onUnlisted: policy }),
  fc.record({ mode: fc.constant('generate'), checksumsFile: fc.constant('NEW'), files }),
  fc.record({
    mode: fc.constant('check'),
    files,
    expect: fc.constantFrom('file', 'dir', 'link', 'path', 'not-path', 'not-link')
  })
)

const scenario = fc.record({
  contents: someOf(CONTENTS, 7),
  others: someOf(OTHERS),
  listed: someOf(LISTABLE, 1),
  isSound: fc.boolean(),
  algorithm: fc.constantFrom('sha256', 'sha512'),
  packer: fc.constantFrom(...Object.keys(PACKERS)),
  options
})

async function verdictOf(dir, options) {
  const report = await run(dir, options)
  const { ok, files, problems } = JSON.parse(
    JSON.stringify(brief(report)).replaceAll('packed!/', '')
  )
  const written = existsSync(join(dir, 'NEW')) && readFileSync(join(dir, 'NEW'), 'utf8')
  return {
    ok,
    files,
    problems: problems.sort(),
    written,
    digests: report.files.map((row) => row.digests)
  }
}

testWith(...TOOLS)(
  'random archives and inputs',
  async () => {
    const verdicts = new Set()
    const property = fc.asyncProperty(scenario, async (drawn) => {
      const { contents, others, listed, isSound, algorithm, packer, options } = drawn
      const list = sums(isSound ? contents : { ...listed, app: 'changed' }, algorithm)
      const source = folder({ ...contents, ...(!isSound && others), SUMS: list })
      if (contents.app && !isSound) linkSync(join(source, 'app'), join(source, 'hard'))
      const packed = folder({ packed: pack(source, PACKERS[packer]) })
      const unpacked = folder()
      tool(
        unpacked,
        ...(/zip/i.test(packer) ? ['unzip', '-q'] : ['tar', '-xf']),
        join(packed, 'packed')
      )

      const verdict = await verdictOf(unpacked, options)
      expect(await verdictOf(packed, { ...options, archive: 'packed' })).toEqual(verdict)
      verdicts.add(verdict.ok)
    })
    await fc.assert(property, { seed: 1, numRuns: ROUNDS, endOnFailure: true })
    expect(verdicts).toEqual(new Set([true, false]))
  },
  600_000
)
