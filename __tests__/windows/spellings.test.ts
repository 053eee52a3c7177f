import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { allPassed, brief, green, red } from '../support/engine.js'
import { snapshot, sums } from '../support/files.js'
import { calls, longForm, onWindows, place, shortForm } from '../support/windows.js'

const CONTENT = { 'Sub Folder/lib.dll': 'lib', 'app.zip': 'PK\x03\x04\0\0\0\0' }
const FILES = {
  'dist/app.zip': CONTENT['app.zip'],
  'dist/Sub Folder/lib.dll': 'lib',
  'dist/key.pem': 'secret',
  'dist/SUMS': sums(CONTENT),
  'dist/MORE': sums({ ...CONTENT, 'gone.txt': '' })
}
const CASES = [
  (text) => text,
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
  (text) => text.replace(/\b\w/g, (letter) => letter.toUpperCase())
]

/** Each name takes a letter case, and the text that follows it. */
const steps = fc.array(
  fc.tuple(fc.constantFrom(...CASES), fc.constantFrom('\\', '/', '\\\\', '\\.\\', '/absent/../')),
  { minLength: 5, maxLength: 5 }
)
const spelling = fc.record({ start: fc.nat(), startCase: fc.constantFrom(...CASES), steps })

/** `starts` are the ways to write the folder that `path` lies in. */
function spell(starts, path, { start, startCase, steps }) {
  const rest = path.split('/').map((name, index, names) => {
    const [letterCase, separator] = steps[index]
    const isPastGlob = names.slice(0, index + 1).some((part) => part.includes('*'))
    return letterCase(name) + (index === names.length - 1 ? '' : isPastGlob ? '\\' : separator)
  })
  return startCase(starts[start % starts.length]) + rest.join('')
}

const absolutes = (path) => [`${path}\\`, `${path.replaceAll('\\', '/')}/`, `${longForm(path)}\\`]

onWindows('however its paths are spelt, a run selects and protects the same files', () => {
  test.each(['folder', 'drive', 'share'])('on a %s', async (where) => {
    const holder = place(FILES, where)
    const repo = where === 'folder' ? holder : place()
    const roots = [
      repo.there,
      repo.there.toLowerCase(),
      longForm(repo.there),
      await shortForm(repo, repo.there)
    ]
    const name = repo.there.split('\\').at(-1)
    const starts = absolutes(holder.there)
    if (holder === repo) {
      starts.push(
        '',
        '.\\',
        `..\\${name}\\`,
        `${repo.there.slice(2)}\\`,
        `${repo.alias}\\`,
        ...absolutes(roots[3])
      )
    }
    const shown = (path) => (holder === repo ? path : `${holder.shown}/${path}`)
    const both = allPassed(shown('dist/app.zip'), shown('dist/Sub Folder/lib.dll'))

    const sample = fc.sample(
      fc.tuple(fc.constantFrom(...roots), fc.array(spelling, { minLength: 8, maxLength: 8 })),
      { seed: 1995, numRuns: holder === repo ? 60 : 20 }
    )
    const requests = sample.flatMap(([workingDirectory, spellings]) => {
      const [all, key, more, list, app, lib, pems, report] = [
        'dist/**',
        'dist/key.pem',
        'dist/MORE',
        'dist/SUMS',
        'dist/app.zip',
        'dist/Sub Folder/lib.dll',
        'dist/**/*.pem',
        'dist/app.zip'
      ].map((path, index) => spell(starts, path, spellings[index]))
      const files = [all, `!${key}`, `!${more}`]
      const verify = { caseMatch: false, files, checksumsFile: list }
      const guard = { mode: 'check', expect: 'not-path', absolutePaths: 'silent', caseMatch: false }
      return [
        [{ mode: 'generate', files, checksumsFile: list }, green(both)],
        [{ mode: 'generate', files: [app, lib], checksumsFile: list }, green(both)],
        [verify, green(both)],
        [
          { ...verify, files: [all, `!${key}`, `!${list}`], checksumsFile: more },
          red({ ...both, [shown('dist/gone.txt')]: 'missing' })
        ],
        [{ ...verify, reportFile: report }, red(both, ['unwritable'])],
        [
          { mode: 'generate', files: lib, checksumsFile: app },
          red(allPassed(shown('dist/Sub Folder/lib.dll')), ['unwritable'])
        ],
        [{ ...guard, files: pems }, red({ [shown('dist/key.pem')]: 'unexpected-type' })]
      ].map(([options, expected]) => [{ workingDirectory, ...options }, expected])
    })

    const before = snapshot(holder.here)
    const reports = await calls(
      repo,
      requests.map(([options]) => ['run', options])
    )
    requests.forEach(([options, expected], index) => {
      const report = reports[index]
      const outcome = report.thrown ?? brief(report)
      // Check shows a path as absolute if it was written so.
      if (options.mode === 'check' && holder === repo && outcome.files) {
        const rows = Object.entries(outcome.files)
        outcome.files = Object.fromEntries(
          rows.map(([path, row]) => [path.replace(/.*\/(?=dist)/, ''), row])
        )
      }
      expect({ options, outcome }).toEqual({ options, outcome: expected })
    })
    expect(snapshot(holder.here)).toEqual(before)
  })
})
