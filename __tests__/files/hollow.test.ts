import { gzipSync } from 'node:zlib'
import { describe, expect, test } from '@jest/globals'
import { run } from '../support/engine.js'
import { digest, folder } from '../support/files.js'

const PAGE = '<!DOCTYPE html>\n<html><title>Sign in</title>'
const HOLLOW = {
  'empty.zip': ['', 'empty'],
  'page.tar.gz': [`\ufeff\n\n<!-- cached -->\n${PAGE}`, 'HTML page'],
  'long-page.MSI': [PAGE.padEnd(300_000), 'HTML page'],
  'nginx.deb': ['<html>\r\n<head><title>403 Forbidden</title></head>', 'HTML page'],
  'redirect.exe': ['<a href="https://example.com/a">Found</a>.\n\n', 'HTML page'],
  'text.whl': ['Not Found', 'error message'],
  'status.jar': ['404: Not Found', 'error message'],
  'tool_1.2_amd64.snap': ['{"code":404}', 'error message'],
  'update.msu': ['Error: Not Found', 'error message'],
  'go.tgz': ['404 page not found\n', 'error message'],
  'api.dmg': ['{"message":"Bad credentials","status":"401"}', 'error message'],
  'registry.rpm': ['{\n  "errors": [{ "status": 404 }]\n}', 'error message'],
  'bucket.7z': ['<?xml version="1.0"?>\n<Error><Code>NoSuchKey</Code></Error>', 'error message'],
  'lfs.AppImage': [`version https://git-lfs.github.com/spec/v1\noid sha256:${digest('a')}\n`, 'LFS']
}
const SOUND = {
  'py.typed': '',
  'page.test.snap': PAGE,
  '404.html': PAGE,
  'error.json': '{"message":"Not Found"}',
  'status.txt': 'Not Found',
  'a.zip': 'a',
  'words.zip': 'error',
  'numbers.zip': '404 bytes of stub',
  'json.pkg': '{"name":"tool"}',
  'xml.pkg': '<?xml version="1.0"?><package/>',
  'real.tar.gz': gzipSync('Not Found'),
  'member.tar': '<html>'.padEnd(1024, '\0')
}
const FILES = {
  ...SOUND,
  ...Object.fromEntries(Object.entries(HOLLOW).map(([name, [content]]) => [name, content]))
}
const warningsOf = ({ problems }) =>
  Object.fromEntries(problems.map(({ code, file, message }) => [file, `${code}: ${message}`]))
const WARNINGS = Object.fromEntries(
  Object.entries(HOLLOW).map(([name, [, words]]) => [
    name,
    expect.stringMatching(`^hollow-file: .*${words}`)
  ])
)

describe('only hollow files get a warning', () => {
  test.each([
    [{ mode: 'generate' }],
    [{ mode: 'generate', checksumsFile: 'SUMS' }],
    [{ mode: 'metadata' }]
  ])('in %j', async (options) => {
    const report = await run(folder(FILES), { files: '.', ...options })
    expect([report.ok, warningsOf(report)]).toEqual([true, WARNINGS])
  })
})
