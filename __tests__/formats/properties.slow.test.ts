import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { algorithmFor } from '../../src/formats/digest.js'
import { parseChecksums } from '../../src/formats/parse.js'
import { formatChecksums } from '../../src/formats/write.js'
import { ALGORITHMS, ALGORITHM_INFO } from '../../src/core/algorithms.js'
import { disambiguate } from '../../src/resolve/ambiguous-lines.js'
import { openDocument } from '../../src/signatures/document.js'
import { run } from '../support/engine.js'
import { digest, folder } from '../support/files.js'

const seeded = (numRuns) => ({ seed: 20_251_104, numRuns })
async function parse(text, has = () => false) {
  const parsed = await parseChecksums(text, { file: 'LIST' })
  const { entries, problems } = disambiguate(parsed, { has, covers: () => true })
  // Once its alternatives are chosen, a line may give the same entry twice.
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
      digest: hex(ALGORITHM_INFO[algorithm].digits)
    }),
    { minLength: 1, maxLength: 3 }
  )
)

function textOf(entries, format) {
  const [{ algorithm }] = entries
  const files = entries.map(({ name, digest }) => ({ name, digests: { [algorithm]: digest } }))
  return formatChecksums(files, [algorithm], format)
}

test.each(['gnu', 'bsd', 'bare', 'json'])('any name and digest survive %s', (format) =>
  fc.assert(
    fc.asyncProperty(written, async (entries) => {
      const { text } = await openDocument(
        Buffer.from(textOf(entries, format)),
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
        // JSON and CSV take the rest of the text, and report one problem for all of it.
        if (lost.length > 0 && problems.length === 0) {
          expect(lost[0]).toMatch(/file.*hash|hash.*file/)
        }
      }
    ),
    seeded(5000)
  ))
