import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { algorithmFor } from '../../src/formats/digest.js'
import { parseChecksums } from '../../src/formats/parse.js'
import { formatChecksums } from '../../src/formats/write.js'
import { ALGORITHMS, FACTS } from '../../src/core/algorithms.js'
import { settle } from '../../src/ledger/two-ways.js'
import { openDocument } from '../../src/signatures/document.js'
import { run } from '../support/engine.js'
import { digest, folder } from '../support/files.js'

const seeded = (numRuns) => ({ seed: 20_251_104, numRuns })
async function parse(text, has = () => false) {
  const parsed = await parseChecksums(text, { file: 'LIST' })
  const { entries, problems } = settle(parsed, { has, covers: () => true })
  // A line that could have been several entries is then the same one again.
  const distinct = new Map(entries.map((entry) => [JSON.stringify(entry), entry]))
  return { entries: [...distinct.values()], problems: [...parsed.problems, ...problems] }
}
const hex = (length) =>
  fc.string({ unit: fc.constantFrom(...'0123456789abcdef'), minLength: length, maxLength: length })
const piece = fc.oneof(
  fc.constantFrom(
    ' ',
    '  ',
    '\t',
    '\n',
    '\r',
    '\\',
    '*',
    '^',
    '#',
    ';',
    ':',
    ',',
    '"',
    '(',
    ') = ',
    '{',
    '-',
    'U',
    'SHA256',
    'deadbeef',
    'deadbeef ',
    'stdin',
    'file',
    'hash',
    '\uFEFF'
  ),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 3 }),
  hex(64)
)
const names = fc
  .array(piece, { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join('').replaceAll('\0', '0'))
  .filter((name) => name !== '-')
const written = fc.constantFrom(...ALGORITHMS).chain((algorithm) =>
  fc.array(
    fc.record({
      // Beside a digest, eight digits are also a size: such a line fails, and says so.
      name: names.filter((name) => algorithm !== 'crc32' || !/[0-9a-f]{64}\s+\S/.test(name)),
      algorithm: fc.constant(algorithm),
      digest: hex(FACTS[algorithm].digits)
    }),
    { minLength: 1, maxLength: 3 }
  )
)

test.each(['gnu', 'bsd', 'bare', 'json'])('any name and digest survive %s', (format) =>
  fc.assert(
    fc.asyncProperty(written, async (entries) => {
      const { text } = await openDocument(
        Buffer.from(formatChecksums(entries, format)),
        'LIST',
        [],
        undefined
      )
      const parsed = await parse(text, (name) => entries.some((entry) => entry.name === name))
      expect(parsed.problems).toEqual([])
      const readBack = parsed.entries.map((entry) => ({
        name: entry.spellings?.[0] ?? entry.name,
        algorithm: algorithmFor(entry, [entries[0].algorithm]),
        digest: entry.digest
      }))
      expect(readBack).toEqual(
        entries.map((entry) => ({ ...entry, name: format === 'bare' ? null : entry.name }))
      )
    }),
    seeded(3000)
  )
)

test('no bytes make the reader throw, or pass a run', () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(
        fc.uint8Array({ maxLength: 200 }),
        fc.array(piece).map((parts) => parts.join(''))
      ),
      async (data) => {
        const { ok, problems } = await run(folder({ LIST: data }), {
          checksumsFile: 'LIST',
          files: 'absent'
        })
        expect(ok).toBe(false)
        expect(problems.map(({ code }) => code)).not.toContain('internal')
      }
    ),
    seeded(300)
  ))

test('no line is lost without a problem', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(
        names.map((name) => name.replace(/[\r\n]/g, '')),
        { maxLength: 6 }
      ),
      async (noise) => {
        const lines = [`${digest('')}  first`, ...noise]
        const { entries, problems } = await parse(lines.join('\n'))
        const seen = new Set([...entries, ...problems].map(({ line }) => line))
        const isName = (line) => entries.some(({ name }) => name && line.includes(name))
        const lost = lines.filter(
          (line, index) =>
            !seen.has(index + 1) && !isName(line) && !/^\s*([#;]|[-*\s]{3,}$|$)/.test(line)
        )
        // JSON and CSV take the rest of the text, and answer for it as a whole.
        if (lost.length > 0 && problems.length === 0) {
          expect(lost[0]).toMatch(/file.*hash|hash.*file/)
        }
      }
    ),
    seeded(5000)
  ))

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
      const tag = FACTS[algorithm].tag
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
      seeded(600)
    )
  }
)
