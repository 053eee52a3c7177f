import { afterEach, expect, test } from '@jest/globals'
import { run } from '../support/engine.js'
import { digest, folder } from '../support/files.js'
import { stopServers } from '../support/http.js'
import { site } from '../support/site.js'

afterEach(stopServers)

const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${digest('app')}\nsize 3\n`

test.each([
  ['an HTML page', '<!doctype html><html><title>Sign in</title>'],
  ['empty', ''],
  ['a Git LFS pointer', POINTER]
])('a file that is %s either fails or warns, on disk and at a URL', async (what, content) => {
  const served = await site({ 'app.zip': content })
  for (const source of [{ files: 'app.zip' }, { url: `${served.url}/app.zip` }]) {
    const dir = folder({ 'app.zip': content })
    const red = await run(dir, { ...source, checksums: digest('app') })
    expect([red.ok, red.problems]).toEqual([false, []])
    expect(red.files[0].checks[0].hint).toContain(`The file is ${what}`)
    const green = await run(dir, { ...source, checksums: digest(content) })
    expect(green).toMatchObject({ ok: true, problems: [{ code: 'hollow-file' }] })
  }
})
