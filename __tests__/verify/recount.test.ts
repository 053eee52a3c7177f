/** The recount is handed a sound run, and then the same run with one thing lost. */
import { describe, expect, test } from '@jest/globals'
import { recount } from '../../src/verify/recount.js'
import { digest } from '../support/files.js'

const rowOf = (path) => ({ path, status: 'passed', digests: { sha256: digest(path) }, checks: [] })
const entryOf = (name) => ({ name, digest: digest(`dist/${name}`), line: 1 })

function counted({ selected = [], listed = [], resolved = [], owners = [], rows = {} } = {}) {
  const files = ['dist/a.zip', 'dist/a.zip.asc', 'dist/SUMS', ...selected]
  const entries = ['a.zip', '../docs.pdf', ...listed].map(entryOf)
  const paths = ['dist/a.zip', undefined, ...resolved]
  const all = { 'dist/a.zip': rowOf('dist/a.zip'), ...rows }
  return recount({
    selected: files,
    covers: (path) => path.startsWith('dist/'),
    hasExclusions: false,
    exists: (path) => files.includes(path),
    isCompanionSuffix: (suffix) => suffix === '.asc',
    isNamed: (path) => path !== 'dist/SUMS.asc',
    ownFiles: new Set(['dist/SUMS']),
    sidecarOwners: new Set(owners),
    lists: [
      {
        path: 'dist/SUMS',
        folder: 'dist',
        entries,
        pathAt: (at) => paths[at],
        isReadFromFolder: true
      }
    ],
    rowAt: (path) => all[path]
  })
}

test('rows, inputs, companions and entries outside files add up', () => {
  expect(counted()).toBeUndefined()
  const elsewhere = { listed: ['b.zip'], resolved: ['dist/b.zip'], rows: { 'dist/b.zip': null } }
  expect(counted({ selected: ['dist/b.zip'], ...elsewhere })).toBeUndefined()
})

test.each([
  [{ selected: ['dist/b.zip'] }, 'dist/b.zip was selected, but has no row'],
  [{ selected: ['dist/a.zip.exe'] }, 'dist/a.zip.exe was selected, but has no row'],
  [{ selected: ['dist/SUMS.asc'] }, 'dist/SUMS.asc was selected, but is not in the report'],
  [{ listed: ['b.zip'] }, 'b.zip is listed, but has no row'],
  [{ listed: ['b.zip'], resolved: ['dist/b.zip'] }, 'b.zip is listed, but has no row'],
  [{ owners: ['dist/b.zip'] }, 'dist/b.zip has a sidecar, but no row'],
  [
    { listed: ['b.zip'], resolved: ['dist/a.zip'] },
    'dist/a.zip passed without the digest of line 1'
  ]
])('%j differs', (change, difference) => {
  expect(counted(change)).toBe(difference)
})

describe('an entry without a row', () => {
  const lost = (entry, run, list) =>
    recount({
      selected: [],
      covers: () => true,
      hasExclusions: false,
      exists: () => false,
      isCompanionSuffix: () => false,
      isNamed: () => true,
      ownFiles: new Set(),
      sidecarOwners: new Set(),
      lists: [
        {
          folder: '.',
          entries: [{ ...entryOf('a.zip'), ...entry }],
          pathAt: () => undefined,
          isReadFromFolder: true,
          ...list
        }
      ],
      rowAt: () => undefined,
      ...run
    })
  const LOST = 'a.zip is listed, but has no row'

  test.each([
    ['without files', {}, { selected: undefined }, {}, LOST],
    ['beside an exclusion', {}, { hasExclusions: true }, {}, LOST],
    ['that has other spellings', { spellings: ['a.zip '] }, { hasExclusions: true }, {}, undefined],
    ['read from elsewhere', {}, { hasExclusions: true }, { isReadFromFolder: false }, undefined],
    ['without a name', { name: null }, {}, {}, undefined],
    ['for the list itself', {}, {}, { path: 'a.zip' }, undefined]
  ])('%s', (_what, entry, run, list, difference) => {
    expect(lost(entry, run, list)).toBe(difference)
  })

  test('or a file of the other build without one, is a difference', () => {
    expect(lost({ name: null }, {}, { pathAt: () => 'b' })).toBe('b is listed, but has no row')
    expect(lost({ name: null }, { otherBuild: ['c'] })).toBe(
      'c is in the other build, but has no row'
    )
  })
})
