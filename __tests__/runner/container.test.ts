/** A container job: another user owns the workspace, and some paths are still the host's. */
import { chownSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { folder, put, read, snapshot, sums, tool } from '../support/files.js'
import { programFolder, setEnv } from './environment.js'

describe('git: true', () => {
  const EVENT_COMMIT = 'e'.repeat(40)
  const OPTIONS = { mode: 'metadata', files: 'a', git: true }
  const git = (dir, line) =>
    tool(
      dir,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      ...line.split(' ')
    )
      .toString()
      .trim()

  /** Returns a checkout without a tag or an origin, and its commit. */
  function checkout() {
    const settings = { HOME: folder(), RUNNER_TEMP: folder(), GIT_CONFIG_NOSYSTEM: '1' }
    setEnv({ ...settings, GITHUB_SHA: EVENT_COMMIT })
    const dir = folder({ a: 'a', 'sub/a': 'a' })
    git(dir, 'init -q')
    git(dir, 'commit -q --allow-empty -m first')
    return [dir, git(dir, 'rev-parse HEAD')]
  }

  function giveAway(dir) {
    if (process.getuid() !== 0) return setEnv({ GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' })
    for (const path of [dir, join(dir, '.git')]) chownSync(path, 1001, 1001)
  }

  test.each(['.', 'sub'])('reads the workspace from %s, and changes no setting', async (below) => {
    const [dir, commit] = checkout()
    giveAway(dir)
    setEnv({ GITHUB_WORKSPACE: dir })
    expect(await outcome(join(dir, below), OPTIONS)).toEqual(green(allPassed('a')))
    expect(read(join(dir, below), 'a.meta')).toContain(`GitCommit=${commit}\n`)
    expect([snapshot(process.env.HOME), snapshot(process.env.RUNNER_TEMP)]).toEqual([{}, {}])
  })

  test('does so with a git before 2.38, which ignores -c safe.directory', async () => {
    const [dir, commit] = checkout()
    giveAway(dir)
    const real = tool(dir, 'sh', '-c', 'command -v git').toString().trim()
    const old = programFolder('git', `[ "$1" = -c ] && shift 2\nexec '${real}' "$@"`)
    setEnv({ GITHUB_WORKSPACE: dir, PATH: old })
    expect((await run(dir, OPTIONS)).ok).toBe(true)
    expect(read(dir, 'a.meta')).toContain(`GitCommit=${commit}\n`)
  })

  test.each([
    ['belongs to someone else, outside the workspace', giveAway, /safe\.directory/],
    ['has a damaged configuration', (dir) => put(dir, { '.git/config': '[' }), /bad config/],
    ['has a damaged HEAD', (dir) => put(dir, { '.git/HEAD': '?' }), /not a git repository/]
  ])('a checkout that %s is an error that quotes git', async (_fault, spoil, said) => {
    const [dir] = checkout()
    setEnv({ GITHUB_WORKSPACE: folder(), GIT_CEILING_DIRECTORIES: process.env.SUMGATE_TEST_ROOT })
    spoil(dir)
    const report = await run(dir, OPTIONS)
    expect(brief(report)).toEqual(red({}, ['no-git']))
    expect(report.problems[0].message).toMatch(said)
    expect(snapshot(dir)).not.toHaveProperty(['a.meta'])
  })

  test.each([
    ['git', (dir) => (setEnv({ PATH: folder() }), dir)],
    ['a checkout', () => folder({ a: 'a' })],
    ['a commit', () => [folder({ a: 'a' })].find((dir) => git(dir, 'init -q') === '')]
  ])('without %s, the event’s commit is recorded', async (_lacking, arrange) => {
    const dir = arrange(checkout()[0])
    setEnv({ GIT_CEILING_DIRECTORIES: process.env.SUMGATE_TEST_ROOT })
    expect(await outcome(dir, OPTIONS)).toEqual(green(allPassed('a')))
    expect(read(dir, 'a.meta')).toContain(`GitCommit=${EVENT_COMMIT}\n`)
  })
})

describe('a path of the host', () => {
  const HOST = '/home/runner/work/app/app'
  const FILES = { 'dist/a': 'a', 'dist/b.pdb': 'b' }
  const check = (dir, ...files) => run(dir, { files, checksums: sums(FILES) })

  test('in an exclusion is a warning that explains it', async () => {
    const report = await check(folder(FILES), 'dist', `!${HOST}/dist/*.pdb`)
    expect(brief(report)).toEqual(green(allPassed('dist/a', 'dist/b.pdb'), ['warning no-match']))
    expect(report.problems[0].hint).toContain('In a container job')
  })

  test('in a glob gets the same hint', async () => {
    const dir = folder(FILES)
    setEnv({ GITHUB_WORKSPACE: dir })
    const { problems } = await check(dir, 'dist', `${HOST}/more/*`)
    expect(problems).toMatchObject([
      { code: 'no-match', hint: expect.stringContaining('container') }
    ])
  })

  test('is not suspected inside the workspace, above it, or in a folder of files', async () => {
    const workspace = folder({ 'app/dist/a': 'a' })
    const outside = folder({ b: 'b' })
    setEnv({ GITHUB_WORKSPACE: workspace })
    const exclusions = [`${workspace}/other`, '/**/*.pdb', `${outside}/tmp/*`, '../../elsewhere']
    const report = await run(join(workspace, 'app'), {
      mode: 'check',
      absolutePaths: 'silent',
      files: ['dist/*', `${outside}/*`, ...exclusions.map((line) => `!${line}`)]
    })
    expect([report.counts.passed, report.problems]).toEqual([2, []])
  })
})
