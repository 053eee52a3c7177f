import { afterEach, beforeEach, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { asFlag, asWorkflowInput, Translator } from '../../src/render/translate.js'

beforeEach(() => void (process.env.RUNNER_OS = 'Linux'))
afterEach(() => void delete process.env.RUNNER_OS)

const inFlags = (text, ...names) => new Translator(asFlag, () => names).text(text)
const inWorkflow = (text, ...names) => new Translator(asWorkflowInput, () => names).text(text)
const codeIn = (text, ...names) =>
  new Translator(asWorkflowInput, () => [])
    .phrase(text, ...names)
    .flatMap(({ text, isCode }) => (isCode ? text : []))

test.each([
  ['Set algorithm: md5.', 'Set --algorithm md5.'],
  ['So set checksums-file: *_checksums.txt', "So set --checksums-file '*_checksums.txt'"],
  ['To use it, set checksums-file: my dir/SUMS.', "To use it, set --checksums-file 'my dir/SUMS'."],
  [
    'Then set checksums-file: a.md5 and ext: .asc.',
    'Then set --checksums-file a.md5 and --ext .asc.'
  ],
  ['Then give ext: .sig in its place.', 'Then give --ext .sig in its place.'],
  ['Correct the name, or set case-match: false.', 'Correct the name, or set --no-case-match.'],
  ['Set git: true. Or do not.', 'Set --git. Or do not.'],
  ['Set checksums-file: -x.', 'Set --checksums-file=-x.'],
  ['Use mode: metadata.', 'Use sumgate metadata.'],
  ['Give it in checksums-file.', 'Give it in --checksums-file.'],
  ['Give it in checksums.', 'Give it in --checksums.'],
  ['No public-key or signer is given.', 'No --public-key or --signer is given.'],
  [
    'It needs checksums-file: nothing can be written.',
    'It needs --checksums-file: nothing can be written.'
  ],
  ['Select less, as in files: dist/**.', "Select less, as in --files 'dist/**'."],
  [
    'checksums has 2 digests, but files has 1 line.',
    '--checksums has 2 digests, but --files has 1 line.'
  ],
  ['upload needs release.', '--upload needs --release.'],
  ['It is not in public-key: 0A1B.', 'It is not in --public-key: 0A1B.']
])('on the command line, "%s" names flags', (hint, wanted) => {
  expect(inFlags(hint)).toBe(wanted)
})

test.each([
  'The same is true of 2 files: a, b.',
  'The signature of the release is not in files of that kind.',
  'Give what gh attestation trusted-root prints.',
  'The line "set algorithm: md5" was ignored.',
  'Set algorithm: whatever.',
  'Compare dist/save-to and save-to.txt.',
  'Set passphrase.'
])('"%s" has nothing to translate', (text) => {
  expect([inFlags(text), inWorkflow(text)]).toEqual([text, text])
})

test.each([
  'a: b',
  'ext: .md5',
  'set algorithm: md5',
  'save-to',
  'use files: *.zip',
  'my as-file x'
])('a file called "%s" keeps its name', (name) => {
  for (const text of [`${name} differs only in letter case.`, `It was swapped with ${name}.`]) {
    expect([inFlags(text, `dist/${name}`), inWorkflow(text, name)]).toEqual([text, text])
  }
})

test.each([
  'dist/SUMS',
  '*_checksums.txt',
  '**',
  '!a',
  'a: b',
  'a #b',
  "'a'",
  '[a].txt',
  '@a',
  '1.10',
  '007',
  'null',
  '-',
  'a, b to c. D'
])('YAML reads the suggested value %s as that very text', (path) => {
  const hint = new Translator(asWorkflowInput, () => []).text(`Set checksums-file: ${path}.`, path)
  expect(parse(hint.slice('Set '.length, -1))).toEqual({ 'checksums-file': path })
})

test('a value is quoted only where YAML needs it', () => {
  const hint = 'Set checksums-file: dist/*.txt, or set case-match: false.'
  expect(inWorkflow(hint)).toBe(hint)
})

test.each([
  ['With curl, pass --fail and --location.', ['curl', '--fail', '--location']],
  ['Commit what gpg --armor --export 0A1B prints.', ['gpg --armor --export 0A1B']],
  ['Use Add-Content -Encoding utf8.', ['Add-Content -Encoding utf8']],
  ['See git’s core.autocrlf (or .gitattributes).', ['core.autocrlf', '.gitattributes']],
  ['Not listed in dist/SHA256SUMS. Set ext: .md5.', ['dist/SHA256SUMS', 'ext: .md5']],
  ['The SHA-256 digest of a file of 1.5 MiB differs.', []]
])('"%s" has its commands and names as code', (text, wanted) => {
  expect(codeIn(text, 'a')).toEqual(wanted)
})

test('a name with spaces is one piece of code', () => {
  expect(codeIn('Is it My App 2.dmg?', 'dist/My App 2.dmg')).toEqual(['My App 2.dmg'])
})

test('a message keeps the line that it quotes', () => {
  const translator = new Translator(asFlag, () => [])
  const line = 'Now with save-to. Set files: *.zip.'
  expect(translator.messageText(`Under fail-fast, this is no entry: ${line}`)).toBe(
    `Under --fail-fast, this is no entry: ${line}`
  )
  expect(translator.messageText('Set case-match: false.')).toBe('Set --no-case-match.')
})
