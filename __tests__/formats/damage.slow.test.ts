/** Thousands of whole runs, each on a list with one damaged character. */
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { ALGORITHM_INFO } from '../../src/core/algorithms.js'
import { run } from '../support/engine.js'
import { digest, folder } from '../support/files.js'

const FORMS = {
  gnu: (hash, name) => `${hash}  ${name}\n`,
  'one space': (hash, name) => `${hash} ${name}\n`,
  bsd: (hash, name, tag) => `${tag} (${name}) = ${hash}\n`,
  'name first': (hash, name) => `${name} ${hash}\n`,
  'name and colon': (hash, name) => `${name}: ${hash}\n`,
  certutil: (hash, name, tag) => `${tag} hash of ${name}:\n${hash}\nCertUtil: done\n`,
  csv: (hash, name, _tag, first) => `${first ? 'hash,file\n' : ''}${hash},${name}\n`,
  json: (hash, name, _tag, first) => (first ? `{"${name}": "${hash}",\n` : `"${name}": "${hash}"}`),
  debian: (hash, name, tag, first) => `${first ? `Checksums-${tag}:\n` : ''} ${hash} 1 ${name}\n`,
  hashdeep: (hash, name, tag, first) =>
    `${first ? `%%%% size,${tag},filename\n` : ''}1,${hash},${name}\n`,
  table: (hash, name, _tag, first) => `${first ? 'Hash Path\n---- ----\n' : ''}${hash} ${name}\n`
}

test.each(Object.keys(FORMS))(
  'changing any one character of a digest in %s never leaves a run green',
  async (form) => {
    const dir = folder({ x: 'x', y: 'y' })
    const digests = {
      md5: ['x', 'y'].map((data) => digest(data, 'md5')),
      sha256: [digest('x'), digest('y')],
      sha512: ['x', 'y'].map((data) => digest(data, 'sha512')),
      crc32: ['8cdc1683', 'fbdb2615']
    }
    const isGreen = async (algorithm, [x, y]) => {
      const tag = ALGORITHM_INFO[algorithm].tag
      const checksums = FORMS[form](x, 'x', tag, true) + FORMS[form](y, 'y', tag, false)
      // Ignoring what is missing leaves only the reader between a damaged line and a pass.
      return run(dir, { checksums, onMissing: 'ignore' }).then(
        ({ ok }) => ok,
        (error) => error.code !== 'usage'
      )
    }
    const algorithms = Object.keys(digests).filter(
      (name) => name !== 'crc32' || form !== 'certutil'
    )
    for (const algorithm of algorithms) {
      expect(await isGreen(algorithm, digests[algorithm])).toBe(true)
    }
    const position = fc.oneof(
      fc.constantFrom(0, 7, 8, 23, 31, 32, 40, 55, 56, 63, 64, 96, 127),
      fc.nat(127)
    )
    const character = fc.oneof(
      fc.constantFrom(...' \t\n\r#;\\*:,"-=0f'),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })
    )
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...algorithms),
        fc.nat(1),
        position,
        character,
        async (algorithm, which, at, replacement) => {
          const pair = [...digests[algorithm]]
          const index = at % pair[which].length
          fc.pre(replacement.toLowerCase() !== pair[which][index])
          pair[which] = pair[which].slice(0, index) + replacement + pair[which].slice(index + 1)
          expect(await isGreen(algorithm, pair)).toBe(false)
        }
      ),
      { seed: 20_251_104, numRuns: 600 }
    )
  }
)
