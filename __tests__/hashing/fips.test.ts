import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, red } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'
import { cli } from '../support/processes.js'

const setup = folder({
  // FIPS mode without its module: OpenSSL refuses every digest, but still gives random bytes.
  'fips.cnf':
    'nodejs_conf = init\n[init]\nalg_section = algorithms\nrandom = random\n' +
    '[algorithms]\ndefault_properties = fips=yes\n[random]\nproperties = -fips\n',
  // Few machines have that module, so this imitates it by allowing only the SHA algorithms.
  'approved.cjs': `const crypto = require('node:crypto')
    for (const name of ['createHash', 'hash']) {
      const real = crypto[name]
      crypto[name] = (algorithm, ...rest) => real(/^sha/.test(algorithm) ? algorithm : 'none', ...rest)
    }
    require('node:module').syncBuiltinESMExports()`
})
const NOTHING = { OPENSSL_CONF: join(setup, 'fips.cnf') }
const APPROVED = { NODE_OPTIONS: `--require ${join(setup, 'approved.cjs')}` }

const FILES = { a: 'a' }
const scene = () =>
  folder({
    ...FILES,
    SHA: sums(FILES),
    BOTH: sums(FILES, 'md5') + sums(FILES),
    WRONG: sums({ a: 'other' }),
    'a.meta': `MD5=${digest('a', 'md5')}\nSHA256=${digest('a')}\n`
  })
const sumgate = async (env, command) =>
  JSON.parse((await cli(scene(), [...command.split(' '), '--json'], { env })).stdout)

test.each([
  [NOTHING, 'verify -c SHA', 'SHA-256'],
  [APPROVED, 'verify -c BOTH', 'MD5'],
  [APPROVED, 'verify -c BOTH --algorithm md5,sha256', 'MD5'],
  [APPROVED, 'metadata a', 'MD5'],
  [APPROVED, 'generate a --algorithm blake2b', 'BLAKE2b']
])('an algorithm that OpenSSL refuses is named (%#)', async (env, command, title) => {
  const report = await sumgate(env, command)
  expect(brief(report)).toEqual(red({}, ['wrong-algorithm']))
  expect(report.problems[0].message).toContain(`OpenSSL refuses ${title}`)
})

test.each([
  ['verify -c SHA', []],
  ['verify -c BOTH --algorithm sha256', ['warning ignored-line']],
  ['verify a --ext .meta --algorithm sha256', ['warning ignored-line']],
  ['metadata a --algorithm sha256', []]
])('%s demands only SHA-256, and works', async (command, warnings) => {
  expect(brief(await sumgate(APPROVED, command))).toEqual(green(allPassed('a'), warnings))
})

test('a hint tries no algorithm that is refused', async () => {
  const report = await sumgate(APPROVED, 'verify -c WRONG')
  expect([failureOf(report).code, report.problems]).toEqual(['mismatch', []])
})
