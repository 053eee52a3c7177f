import { describe, expect, test } from '@jest/globals'
import { buildAnnotations } from '../../src/action/annotations.js'
import { ALGORITHMS } from '../../src/core/algorithms.js'
import { emptyReport, failed, passed, rowOf } from '../../src/core/rows.js'
import { INPUTS } from '../../src/options/inputs.js'
import { renderText } from '../../src/render/log.js'
import { columnsOf } from '../../src/render/summary/columns.js'
import { renderSummary } from '../../src/render/summary/summary.js'
import { asFlag } from '../../src/render/translate.js'
import { checked, run } from '../support/engine.js'
import { digest, folder, sparse, sums } from '../support/files.js'
import { withoutTags } from './text.js'

const logOf = (report, options) => renderText(report, { spelling: asFlag, ...options })
const textsOf = (report) => [withoutTags(renderSummary(report)), logOf(report)]
const titlesOf = (report) => renderSummary(report).match(/(?<=<th[^>]*>)[^<]+/g)
const times = (text, part) => text.split(part).length - 1

const goodRow = (path) =>
  rowOf(path, [passed('sha256')], { size: 1, digests: { sha256: digest(path) } })

function reportOf(files, fields = {}) {
  const report = { ...emptyReport('verify', '/work'), files, ...fields }
  for (const { status } of files) report.counts[status]++
  return { ...report, ok: report.counts.failed === 0 }
}

describe('the table', () => {
  test('has its columns in one order, whichever file comes first', async () => {
    for (const [missing, extra] of ['az', 'za']) {
      const dir = folder({ m: 'm', [extra]: '', SUMS: sums({ m: 'm', [missing]: '' }) })
      const report = await run(dir, { files: '.', checksumsFile: 'SUMS' })
      expect(titlesOf(report)).toEqual(['File', 'Size', 'Listed', 'Exists', 'SHA-256'])
      expect(renderSummary(report)).toContain('An empty cell means')
    }
  })

  test.each([
    [['absolute-path', ...INPUTS.expect.choices, 'accessible', 'case-match', ...ALGORITHMS]],
    [['listed', 'exists', 'readable', 'sidecar', 'filename', 'size', 'digest', 'signature']]
  ])('gives no two columns one title: %j', (names) => {
    const titles = columnsOf([rowOf('a', names.map(passed))]).map(({ title }) => title)
    expect(new Set(['File', 'Size', ...titles]).size).toBe(names.length + 2)
  })

  test('explains a dash, and has no legend if it needs none', async () => {
    const dir = folder({ a: 'a', SUMS: sums({ a: 'a', gone: '' }) })
    const options = { checksumsFile: 'SUMS', onMissing: 'ignore' }
    const text = withoutTags(renderSummary(await run(dir, options)))
    expect(text).toMatch(/➖ means skipped[^]*➖ gone: No such file/)
    expect(renderSummary(await run(dir, { ...options, files: 'a' }))).not.toContain('<sub>')
  })

  test('rounds a size, unless the size is what failed', async () => {
    const zeros = digest(Buffer.alloc(1_500_000))
    const dir = folder({
      a: sparse(1_500_000),
      b: sparse(1_500_000),
      SUMS: `file,size,sha256\na,1500000,${zeros}\nb,1500001,${zeros}\n`
    })
    const summary = renderSummary(await run(dir, { checksumsFile: 'SUMS' }))
    expect(summary).toContain('<code>a</code></td><td align="right">1.4&nbsp;MiB<')
    expect(summary).toContain('<code>b</code></td><td align="right">1,500,000&nbsp;bytes<')
  })

  test('loses no character of a name that it breaks into lines', () => {
    const path = `${'folder_'.repeat(20)}/${'🎁<x'.repeat(60)}`
    const [cell] = /(?<=<td>).*?(?=<\/td>)/.exec(renderSummary(reportOf([goodRow(path)])))
    expect(cell).toContain('<br>')
    expect(cell.replace(/<[^>]*>/g, '')).toBe(`✅&nbsp;${path.replaceAll('<', '&lt;')}`)
  })
})

test('add and link show what went where, and only the steps that matter', async () => {
  const dir = folder({ a: 'a', taken: 'other', 'store/taken': 't' })
  const store = { repoDir: 'store', files: 'a' }
  const added = await run(dir, { ...store, mode: 'add' })
  expect(titlesOf(added)).toEqual(['File', 'Size', 'Source', 'Stored', 'Read back'])
  expect(textsOf(added)[0]).toMatch(/Copied 1 file \(1 B\) into the store\.[^]*a\n→&nbsp;store\/a/)
  expect(logOf(await run(dir, { ...store, mode: 'add' }))).toContain(
    'Copied no file into the store. It already had 1 file (1 B).'
  )
  expect(titlesOf(await run(dir, { ...store, mode: 'link' }))).toEqual([
    'File',
    'Size',
    'Target',
    'Linked'
  ])
  const link = { ...store, mode: 'link', files: 'taken' }
  expect(titlesOf(await run(dir, link))).toContain('Link name')
  for (const text of textsOf(await run(dir, { ...link, onExists: 'skip' }))) {
    expect(text).toContain('Made no link.')
    expect(text).not.toContain('store/taken')
  }
})

test('no label stands before a message that contradicts it', async () => {
  const dir = folder({ extra: '', SUMS: sums({ gone: '' }) })
  const report = await run(dir, { files: '.', checksumsFile: 'SUMS' })
  expect(
    logOf(report)
      .match(/^ +problem .*/gm)
      .map((line) => line.trim())
  ).toEqual(['problem  Not listed in SUMS.', 'problem  No such file.'])
  expect(buildAnnotations(report).map(({ title }) => title)).toEqual([
    'sumgate: unlisted',
    'sumgate: missing',
    undefined
  ])
})

test('a hint is translated for each front end, and stays plain in the report', () => {
  const hint = 'Set checksums-file: *_checksums.txt'
  const report = reportOf([
    rowOf('a', [failed('listed', { code: 'unlisted', message: 'No.', hint })])
  ])
  expect(renderSummary(report)).toContain("Set <code>checksums-file: '*_checksums.txt'</code>")
  expect(buildAnnotations(report)[0].message).toBe("a: No.\nSet checksums-file: '*_checksums.txt'")
  expect(logOf(report)).toContain("Set --checksums-file '*_checksums.txt'")
  expect(report.files[0].checks[0].hint).toBe(hint)
})

describe('many failures of one kind', () => {
  const finding = { code: 'missing', message: 'No such file.', hint: 'Look elsewhere.' }
  const rows = Array.from({ length: 3000 }, (_, index) =>
    rowOf(`a${index}`, [failed('exists', finding)])
  )
  const rare = rowOf('z', [failed('sha256', { code: 'mismatch', message: 'It differs.' })])
  const report = reportOf([...rows, rare])

  test('are summed up before the table, with their hint once', () => {
    const sentence = '3,000 files failed with the code “missing”.'
    for (const text of textsOf(report)) {
      expect([times(text, sentence), times(text, finding.hint)]).toEqual([1, 1])
    }
    expect(renderSummary(report).split('<table>')[0]).toContain(sentence)
  })

  test('do not crowd out a failure of another kind', () => {
    const annotations = JSON.stringify(buildAnnotations(report))
    for (const text of [...textsOf(report), annotations]) expect(text).toContain('It differs.')
  })

  test('leave room for a rare failure and a warning when they fill the summary', () => {
    const long = rows.map((row) => ({ ...row, path: row.path.padEnd(1000, 'x') }))
    const problems = [{ severity: 'warning', code: 'hollow-file', message: 'w'.repeat(1000) }]
    const last = { ...rare, path: 'z'.repeat(1000) }
    const summary = renderSummary(reportOf([...long, last], { problems }))
    expect(Buffer.byteLength(summary)).toBeLessThan(1_000_000)
    expect(summary).toContain('It differs.')
    expect(summary).toContain(problems[0].message)
  })

  test('are shown up to 1,000 in the summary', () => {
    expect(renderSummary(report)).toContain('1,000 rows are shown and 2,001 left out.')
  })

  test('are all in the log, unless it has a limit', () => {
    expect(times(logOf(report, { brief: true }), 'FAILED')).toBe(3001)
    expect(times(logOf(report), 'FAILED')).toBe(3001)
    const limited = logOf(report, { maxFailures: 200 })
    expect(times(limited, 'FAILED')).toBe(200)
    expect(limited).toContain('… and 2,801 more failed. The JSON report has them all.')
  })

  test('keep a hint that only one of them has', () => {
    const own = rowOf('b', [failed('exists', { ...finding, hint: 'It was renamed.' })])
    for (const text of textsOf(reportOf([...rows, own]))) expect(text).toContain('It was renamed.')
  })

  test('also give a hint once if they are warnings', () => {
    const problems = rows.map(({ path }) => ({ ...finding, severity: 'warning', file: path }))
    for (const text of textsOf(reportOf([goodRow('a')], { problems }))) {
      expect(times(text, finding.hint)).toBe(1)
    }
  })
})

test('the summary stays under 1 MiB, however long its texts are', () => {
  const long = (index) => `${index}${'"'.repeat(1500)}`
  const many = (make) => Array.from({ length: 600 }, (_, index) => make(long(index), index))
  const finding = (text) => ({ code: 'mismatch', message: text, hint: text, file: text })
  const report = reportOf(
    [
      ...many((text) => rowOf(text, [failed('md5', { ...finding(text), expected: text })])),
      ...many((text) => ({ ...goodRow(text), notes: [text], signer: text, reused: true }))
    ],
    {
      problems: many((text) => ({ severity: 'error', ...finding(text) })),
      written: many(String),
      checksumFiles: many((path) => ({ path, origin: 'url', entries: 1, notSelected: 0 })),
      inspection: {
        tested: 0,
        notTested: many((path, index) => ({ path, message: long(index % 9) }))
      }
    }
  )
  const summary = renderSummary(report, '"'.repeat(16_384))
  expect(Buffer.byteLength(summary)).toBeLessThan(1_000_000)
  expect(summary).toContain('left out. The JSON report has them all.')
})

const LIST = { path: 'SUMS', origin: 'working-directory', entries: 1, notSelected: 0 }
const RELEASE = { repository: 'acme/tool', id: 1, tag: 'v1', draft: false, uploads: [] }

test.each([
  [
    { companions: [{ path: 'a.asc', of: 'a', kind: 'signature', status: 'not-checked' }] },
    'Companion files that were not checked: a.asc.'
  ],
  [
    { release: RELEASE, checksumFiles: [{ ...LIST, isPublished: false }] },
    'The release has no copy of this list.'
  ],
  [{ sameAs: 'other' }, 'Checked 1 file (1 B) against other.'],
  [{ archives: ['a.zip'], checksumFiles: [LIST] }, '(1 B) in a.zip against SUMS (unsigned).'],
  [{ inspection: { tested: 2, notTested: [] } }, 'Tested 2 archives for damage.'],
  [
    { inspection: { tested: 0, notTested: [{ path: 'a.7z', message: 'It is a 7z archive.' }] } },
    'Not tested for damage: a.7z. It is a 7z archive.'
  ],
  [{ trustedRoot: 'gh' }, 'trusted root came from gh attestation trusted-root.'],
  [
    { files: [{ ...goodRow('a'), reused: true }] },
    'Reused the saved copy of a, without a download.'
  ],
  [
    { checksumFiles: [LIST], leftOut: { companions: 0, own: 2 }, ownFiles: ['SUMS', 'r.json'] },
    'Left out, because this run itself uses it: r.json.'
  ],
  [
    {
      mode: 'check',
      url: 'https://example.com/a',
      files: [{ ...goodRow('a'), checks: [passed('file'), { name: 'sha256', status: 'skipped' }] }]
    },
    'Nothing was verified, because no digest was given.'
  ]
])('the summary and the log show %j', (fields, sentence) => {
  for (const text of textsOf(checked(reportOf([goodRow('a')], fields)))) {
    expect(text).toContain(sentence)
  }
})

test('metadata shows the fields that it wrote', async () => {
  const options = { mode: 'metadata', files: 'a', algorithm: 'sha512', fields: 'Channel=<b>' }
  const summary = renderSummary(await run(folder({ a: 'a' }), options))
  expect(summary).toContain('<details open><summary>Fields</summary>')
  expect(summary).toContain(`SHA512 <code>${digest('a', 'sha512')}</code>`)
  expect(summary).toContain('Channel <code>&lt;b&gt;</code>')
})
