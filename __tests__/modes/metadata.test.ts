import { describe, expect, test } from '@jest/globals'
import { withoutCredentials } from '../../src/modes/write/git.js'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, linkTo, put, read, snapshot, tool } from '../support/files.js'
import { action, cli } from '../support/processes.js'

const [md5, sha1, sha256, sha512] = ['md5', 'sha1', 'sha256', 'sha512'].map((name) =>
  digest('content', name)
)
const META = `Filename=a\nMD5=${md5}\nSHA1=${sha1}\nSHA256=${sha256}\nSize=7\n`
const VERIFY = { files: 'a', ext: '.meta' }

test('the text form is sorted, and the same on a second run', async () => {
  const dir = folder({ a: 'content' })
  for (let round = 0; round < 2; round++) {
    await run(dir, { mode: 'metadata', files: '.', fields: 'note=x = y z\nChannel=stable' })
    expect(snapshot(dir)).toEqual({
      a: 'content',
      'a.meta': `Channel=stable\n${META}note=x = y z\n`
    })
  }
})

test('the JSON form has lowerCamelCase keys, and honours SOURCE_DATE_EPOCH', async () => {
  const dir = folder({ real: 'content', a: linkTo('real') })
  const inputs = {
    mode: 'metadata',
    files: 'a',
    format: 'json',
    algorithm: 'sha512',
    'build-date': true,
    fields: 'BuildID=7\n__proto__=x'
  }
  await action(dir, inputs, { env: { SOURCE_DATE_EPOCH: '1606275404' } })
  expect(Object.entries(JSON.parse(read(dir, 'a.meta')))).toEqual([
    ['buildDate', '2020-11-25T03:36:44UTC'],
    ['buildID', '7'],
    ['filename', 'a'],
    ['sha512', sha512],
    ['size', 7],
    ['__proto__', 'x']
  ])
  expect(await outcome(dir, VERIFY)).toEqual(green(allPassed('a')))
  expect(
    (await action(dir, inputs, { env: { SOURCE_DATE_EPOCH: 'soon' } })).report.problems[0].code
  ).toBe('usage')
})

test('a name cannot forge a line', async () => {
  const name = 'a\nSize=0'
  const dir = folder({ [name]: 'content' })
  expect(await outcome(dir, { mode: 'metadata', files: '.' })).toEqual(red({ [name]: 'bad-name' }))
  expect(Object.keys(snapshot(dir))).toEqual([name])
  await run(dir, { mode: 'metadata', files: '.', format: 'json' })
  expect(await outcome(dir, { files: '.', ext: '.meta' })).toEqual(green(allPassed(name)))
})

test('the summary has a column for each field checked', async () => {
  const { summary } = await action(folder({ a: 'content', 'a.meta': META }), VERIFY)
  expect(summary.match(/(?<=<th[^>]*>)[^<]+/g)).toEqual([
    'File',
    'Size',
    'Name',
    'Right size',
    'MD5',
    'SHA-1',
    'SHA-256'
  ])
})

test.each([
  ['CRLF and padding', META.replaceAll('\n', ' \r\n'), 'passed'],
  ['JSON with the size as text', JSON.stringify({ filename: 'a', size: '7', sha256 }), 'passed'],
  ['another name', META.replace('=a\n', '=b\n'), 'mismatch'],
  ['another size', META.replace('Size=7', 'Size=8'), 'mismatch'],
  ['one bad digest among good ones', META.replace(sha1, digest('', 'sha1')), 'mismatch'],
  ['a further digest that is wrong', `${META}SHA512=${digest('', 'sha512')}\n`, 'mismatch'],
  ['an empty digest', META.replace(sha1, ''), 'malformed-line'],
  ['an empty size', META.replace('Size=7', 'Size='), 'malformed-line'],
  ['a null digest', JSON.stringify({ size: 7, sha256: null }), 'malformed-line'],
  ['a damaged digest that we lack', `${META}WHIRLPOOL=${sha256}\n`, 'malformed-line'],
  ['a line without a key', `${META}oops\n`, 'malformed-line'],
  ['two sizes', `Size=8\n${META}`, 'conflict'],
  ['two digests', `SHA256=${digest('')}\n${META}`, 'conflict'],
  ['nothing but the name', 'Filename=a\nBuildDate=today\n', 'no-validators'],
  ['a signature that cannot be checked', 'Filename=a\nPGPSignature=AAAA\n', 'no-validators'],
  ['nothing', '', 'no-validators']
])('a .meta with %s', async (_name, text, verdict) => {
  const { ok, files } = await outcome(folder({ a: 'content', 'a.meta': text }), VERIFY)
  expect([ok, files.a]).toEqual([verdict === 'passed', verdict])
})

test('a .meta with only the size passes with a warning', async () => {
  const dir = folder({ a: 'content', 'a.meta': 'Size=7\n' })
  expect(await outcome(dir, VERIFY)).toEqual(green(allPassed('a'), ['warning size-only']))
  expect(brief(await run(put(dir, { a: 'longer content' }), VERIFY)).ok).toBe(false)
})

test('a name in the wrong letter case is accepted only in ebash’s JSON, which lowers it', async () => {
  const verdict = async (size) =>
    (
      await outcome(
        folder({
          'README.md': 'content',
          'README.md.meta': JSON.stringify({ filename: 'readme.md', size, md5 })
        }),
        { ...VERIFY, files: '.' }
      )
    ).ok
  expect([await verdict('7'), await verdict(7)]).toEqual([true, false])
})

describe('git', () => {
  const fieldsOf = async (dir, env) => {
    const { stdout, stderr } = await cli(dir, ['metadata', 'a', '--git', '--stdout'], {
      env: { GIT_CEILING_DIRECTORIES: process.env.SUMGATE_TEST_ROOT, ...env }
    })
    return [stdout.split('\n').filter((line) => line.startsWith('Git')), stderr]
  }

  test('comes from the checkout, without credentials', async () => {
    const dir = folder({ a: 'content' })
    const git = (...args) =>
      tool(
        dir,
        'git',
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.invalid',
        '-c',
        'commit.gpgsign=false',
        '-c',
        'tag.gpgsign=false',
        ...args
      )
        .toString()
        .trim()
    git('init', '-b', 'topic/$(x)')
    git('commit', '--allow-empty', '-m', 'first')
    git('tag', 'v1.2.3')
    git('commit', '--allow-empty', '-m', 'second')
    git('remote', 'add', 'origin', 'https://user:secret@example.invalid/acme/app.git')
    const commit = git('rev-parse', 'HEAD')
    const rest = [
      `GitCommit=${commit}`,
      'GitOriginUrl=https://example.invalid/acme/app.git',
      `GitVersion=v1.2.3-1-g${commit.slice(0, 10)}`
    ]
    expect(await fieldsOf(dir, { GITHUB_REF_NAME: 'ignored' })).toEqual([
      ['GitBranch=topic/$(x)', ...rest],
      ''
    ])
    git('checkout', '--detach')
    expect(await fieldsOf(dir, { GITHUB_HEAD_REF: 'feature', GITHUB_REF_NAME: '7/merge' })).toEqual(
      [['GitBranch=feature', ...rest], '']
    )
  })

  test('comes from the runner without a checkout, and is a warning without either', async () => {
    const dir = folder({ a: 'content' })
    const env = {
      GITHUB_SHA: sha1,
      GITHUB_REF: 'refs/tags/v2.0.0',
      GITHUB_REF_NAME: 'v2.0.0',
      GITHUB_SERVER_URL: 'https://example.invalid',
      GITHUB_REPOSITORY: 'acme/app'
    }
    expect((await fieldsOf(dir, env))[0]).toEqual([
      'GitBranch=v2.0.0',
      `GitCommit=${sha1}`,
      'GitOriginUrl=https://example.invalid/acme/app',
      'GitVersion=v2.0.0'
    ])
    expect(await fieldsOf(dir, {})).toEqual([[], expect.stringContaining('No git fields')])
  })

  test.each([
    ['https://secret@host/r.git', 'https://host/r.git'],
    ['https://u:se/cr@et?#@host:8443/r', 'https://host:8443/r'],
    ['https://host/r?token=ab@secret', 'https://host/r'],
    ['https://u:secret@host/r/@scope/x', 'https://host/r/@scope/x'],
    ['ssh://git@host/r', 'ssh://git@host/r'],
    ['git@host:r.git', 'git@host:r.git'],
    ['u:secret@host:r.git', 'host:r.git']
  ])('%s is recorded as %s', (url, recorded) => expect(withoutCredentials(url)).toBe(recorded))
})
