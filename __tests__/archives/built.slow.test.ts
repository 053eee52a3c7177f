/** What only the built program or a large input can show. */
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { requireFreshBundle } from '../support/bundle.js'
import { allPassed, green, outcome, red } from '../support/engine.js'
import { describeWith, folder, put, sparse, sums, testWith, tool } from '../support/files.js'
import { Gpg } from '../support/gpg.js'
import { DIST } from '../support/processes.js'
import { pack, PACKERS, TOOLS } from './support.js'

const FILES = { 'package.json': '{"name":"a","version":"1.0.0"}', 'lib/index.js': 'code' }
const PRINT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`

/** Returns the exit status and the peak memory of the command line. */
function sumgate(cwd, ...args) {
  requireFreshBundle()
  const argv = ['--import', PRINT_MEMORY, join(DIST, 'cli.js'), ...args]
  const { status, stderr } = spawnSync(process.execPath, argv, { cwd, env: process.env })
  return { status, mebibytes: Number(/(\d+)\n$/.exec(String(stderr))[1]) / 1024 }
}

describeWith(...TOOLS)('archives', () => {
  test.each(['tar.gz', 'tar.xz', 'tar.zst', 'zip'].filter((name) => PACKERS[name]))(
    'the bundle reads a %s, and its memory does not hold the member',
    (name) => {
      const script = PACKERS[name].replace('-cJf', '-I "xz -0" -cf')
      const source = folder({ zeros: sparse(400 * 2 ** 20) })
      const dir = folder({
        a: pack(source, script),
        SUMS: tool(source, 'openssl', 'sha256', '-r', 'zeros')
      })
      const { status, mebibytes } = sumgate(dir, '--archive', 'a', '--checksums-file', 'SUMS')
      expect(status).toBe(0)
      expect(mebibytes).toBeLessThan(250)
    },
    120_000
  )

  test('a tarball of npm pack passes, and fails at every cut', async () => {
    const source = folder(FILES)
    tool(source, 'npm', 'pack', '--offline', '--ignore-scripts', '--cache', folder())
    const data = readFileSync(join(source, 'a-1.0.0.tgz'))
    const dir = folder({ a: data })
    const options = { archive: 'a', stripComponents: 1, files: '**', checksums: sums(FILES) }
    expect(await outcome(dir, options)).toEqual(
      green(allPassed('a!/lib/index.js', 'a!/package.json'))
    )
    for (let length = 0; length < data.length; length++) {
      put(dir, { a: data.subarray(0, length) })
      expect(await outcome(dir, options)).toEqual(red({}, ['damaged-archive']))
    }
  }, 60_000)
})

testWith('gpg')('signatures inside an archive are verified', async () => {
  const gpg = new Gpg()
  try {
    const key = gpg.makeKey('release key')
    const list = sums({ app: 'program' })
    const signed = {
      app: 'program',
      'app.asc': key.detach('program'),
      SUMS: list,
      'SUMS.asc': key.detach(list)
    }
    const verdict = (changes, options) =>
      outcome(folder({ a: pack({ ...signed, ...changes }) }), {
        archive: 'a',
        publicKey: key.public,
        ...options
      })
    const [byList, byFile] = [{ checksumsFile: 'SUMS' }, { files: 'app', ext: '.asc' }]
    expect(await verdict({}, byList)).toEqual(green(allPassed('a!/app')))
    expect(await verdict({}, byFile)).toEqual(green(allPassed('a!/app')))
    const forged = { app: 'forged', SUMS: sums({ app: 'forged' }) }
    expect(await verdict(forged, byList)).toEqual(red({}, ['bad-signature']))
    expect(await verdict(forged, byFile)).toEqual(red({ 'a!/app': 'bad-signature' }))
  } finally {
    gpg.stop()
  }
})
