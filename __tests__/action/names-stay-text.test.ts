import { expect, test } from '@jest/globals'
import { folder, put, testWith, tool } from '../support/files.js'
import { action, DIST } from '../support/processes.js'

const NAMES = [
  '<img src=x>',
  'a|b',
  '::error::boom',
  'x ##[error]boom',
  'line\n::add-mask::x',
  'cr\r::warning::x',
  'two\n\n# heading',
  '[link](x) `code` **bold**',
  '\u001b[31mred',
  'right\u202eleft',
  "quote'$(touch pwned)",
  '__proto__'
]
const hostile = () => folder(new Map(NAMES.map((name) => [name, 'right'])))

function expectOnlyText({ summary, commands, log }) {
  for (const { name, title, message } of commands) {
    expect(name).toBe('error')
    expect(title ?? message).toMatch(/^sumgate/)
  }
  for (const character of ['\u001b', '\r', '\u202e']) expect(log + summary).not.toContain(character)
  const tags = new Set([...summary.matchAll(/<\/?([a-z]+)/g)].map(([, tag]) => tag))
  const allowed = 'table tr th td code b br p ul li sub blockquote details summary'.split(' ')
  for (const tag of tags) expect(allowed).toContain(tag)
  for (const [attribute] of summary.matchAll(/(?<=<[a-z]+ )[^>]*/g)) {
    expect(attribute).toMatch(/^(?:align="[a-z]+"|nowrap|open)$/)
  }
  // After a blank line Markdown resumes, so each block must open with our own words or a tag.
  for (const block of summary.trim().split('\n\n')) {
    expect(block).toMatch(/^(## [✅❌]|\*\*\d|<(table|ul|p|details|details open)>)/)
  }
  expect(summary).toContain('&lt;img src=x&gt;')
  expect(summary).not.toContain('|')
}

test('names stay text when they are written, when they pass and when they fail', async () => {
  const dir = hostile()
  const generated = await action(dir, { mode: 'generate', files: '.' })
  expectOnlyText(generated)
  expect(generated.outputs.written.split('\n')).toHaveLength(NAMES.length)

  const passed = await action(dir, { files: '.' })
  expectOnlyText(passed)
  expect(Object.keys(JSON.parse(passed.outputs.results)).sort()).toEqual([...NAMES].sort())
  put(dir, { SUBJECTS: passed.outputs.checksums })
  tool(dir, 'sha256sum', '--strict', '-c', 'SUBJECTS')

  put(dir, new Map(NAMES.map((name) => [name, 'wrong'])))
  const failed = await action(dir, { files: '.\n!SUBJECTS' })
  expectOnlyText(failed)
  expect(failed.outputs.failed).toBe(String(NAMES.length))
})

test('a line of a list and a wrong input stay text', async () => {
  const dir = folder({ SUMS: '::add-mask::x ##[error]<img src=x>\n' })
  expectOnlyText(await action(dir, { 'checksums-file': 'SUMS' }))
  expectOnlyText(await action(dir, { mode: '<img src=x>\n::add-mask::x ##[error]' }))
})

testWith('bash')('the printed command repeats the run', async () => {
  const dir = hostile()
  const named = NAMES.filter((name) => !name.includes('\n'))
  const checksums = named.map((_, index) => (index ? '0'.repeat(64) : '-')).join('\n')
  const { log, report } = await action(dir, {
    files: named.join('\n'),
    checksums,
    'case-match': false,
    'on-missing': 'warn'
  })
  const command = /^ {2}sumgate (.*)$/m.exec(log)[1]
  expect(command).not.toContain('##[')
  const repeated = tool(
    dir,
    'bash',
    '-c',
    `"$0" "$1" --json ${command}; true`,
    process.execPath,
    `${DIST}/cli.js`
  )
  expect(JSON.parse(repeated)).toEqual(report)
  expect(report.counts).toEqual({ passed: 0, failed: named.length - 1, skipped: 1 })
})
