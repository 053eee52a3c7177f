/** It starts the Action once for each pattern. */
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { outcome } from '../support/engine.js'
import { FOLDER, folder, linkTo, PROJECT, tool } from '../support/files.js'
import { action } from '../support/processes.js'

const list = () => join(folder(), 'SUMS')
const select = (dir, files) => outcome(dir, { mode: 'generate', files, checksumsFile: list() })

describe('the engine’s walk selects what @actions/glob does', () => {
  const names = [
    'a.zip',
    'a1.txt',
    'B.ZIP',
    '.dot',
    '{a,b}',
    '+(x)',
    'd/a.zip',
    'd/.hidden/x.zip',
    'd/e/f/g.txt',
    'd.zip/in',
    'sp ace/ü.zip'
  ]
  const dir = folder({
    ...Object.fromEntries(names.map((name) => [name, name])),
    empty: FOLDER,
    alias: linkTo('d/e'),
    'd/file': linkTo('../a.zip'),
    'd/e/up': linkTo('..')
  })
  const TOOLKIT = `
    import { create } from '@actions/glob'
    process.chdir(process.argv[1])
    const all = {}
    for (const files of JSON.parse(process.argv[2])) {
      const found = await (await create(files, { matchDirectories: false })).glob()
      all[files] = found.map((path) => path.slice(process.argv[1].length + 1)).sort()
    }
    console.log(JSON.stringify(all))`

  const PATTERNS = [
    '**',
    '*',
    'd',
    'd/',
    'd/**',
    'd/**/',
    './d/*',
    '*/',
    '*.zip',
    '**/*.zip',
    '**/e/**',
    'd/*/*',
    '*/**',
    '?.zip',
    '[aB].*',
    '[!a]*',
    'a[1].txt',
    '{a,b}*',
    '+(*)',
    '**/.*',
    'sp ace/*',
    'alias/*/*.txt',
    '**\n!d',
    '**\n!**/*.zip\nd/a.zip',
    '# note\n  *.txt  \n!!*.zip',
    'd\n!d/*/',
    `${dir}/d/*.zip`
  ]
  const output = tool(
    PROJECT,
    process.execPath,
    '--input-type=module',
    '-e',
    TOOLKIT,
    dir,
    JSON.stringify(PATTERNS)
  )
  const byToolkit = JSON.parse(output.toString().trim().split('\n').at(-1))

  test.each(PATTERNS)('%j', async (files) => {
    const expected = byToolkit[files]
    expect(expected).not.toEqual([])
    expect(Object.keys((await select(dir, files)).files).sort()).toEqual(expected)
    const { report } = await action(dir, { mode: 'generate', files, 'checksums-file': list() })
    expect(report.files.map(({ path }) => path).sort()).toEqual(expected)
  })
})
