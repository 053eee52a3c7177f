/** The recount is handed a sound run, and then the same run with one thing lost. */
import { expect, test } from '@jest/globals'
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
