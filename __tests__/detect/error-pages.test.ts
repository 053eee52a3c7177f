import { expect, test } from '@jest/globals'
import { detectHollow } from '../../src/detect/hollow.js'
import { detectWrongType } from '../../src/detect/wrong-type.js'
import { digest } from '../support/files.js'

const [HTML, ERROR, LFS] = ['an HTML page', 'a server’s error message', 'a Git LFS pointer']
const [RESPONSE, TEXT] = ['a web page or an error response', 'a web page’s error text']

// The content, what it is in place of an archive, and what it is in place of a checksum file.
test.each([
  ['<!DOCTYPE html>\n<p>Sign in', HTML, RESPONSE],
  ['\n<!-- cached -->\n<html>', HTML, RESPONSE],
  [`<html><pre>${digest('a')}  a</pre>`, HTML, RESPONSE],
  ['<?xml version="1.0"?>\n<Error><Code>NoSuchKey</Code></Error>', ERROR, RESPONSE],
  ['{"message":"Not Found"}', ERROR, RESPONSE],
  ['{"code":404}', ERROR, RESPONSE],
  ['404: Not Found', ERROR, TEXT],
  ['Not Found\n', ERROR, TEXT],
  ['version https://git-lfs.github.com/spec/v1\n', LFS, LFS],

  ['Forbidden', ERROR, TEXT],
  ['Error: Not Found', ERROR, TEXT],
  ['error code: 1020', ERROR, TEXT],
  ['{"msg":"denied"}', ERROR, RESPONSE],
  ['<ErrorResponse>denied</ErrorResponse>', ERROR, RESPONSE],
  ['<a href="https://example.com/a">Found</a>.\n', HTML, RESPONSE],

  // Weak signs count only where a checksum file is expected.
  ['404 bytes of stub', undefined, TEXT],
  ['{"status":"ok"}', undefined, RESPONSE],
  ['{"message":"cut sho', undefined, RESPONSE],

  // Checksum files that only start like an error.
  [`<a href="https://example.com">Tool</a>\n\n${digest('a')}  a\n`, HTML, undefined],
  [`{"message":"${digest('a')}"}`, ERROR, undefined],
  ['{"errors.txt":"e8b7be43"}', ERROR, undefined],
  [`<!-- Release notes -->\n${digest('a')}  a\n`, undefined, undefined],
  ['40412345 forbidden\n', undefined, undefined],
  ['error', undefined, undefined]
])('%j is %s, or %s', (text, asArchive, asList) => {
  const data = Buffer.from(text)
  expect(detectHollow(data, data.length)).toBe(asArchive)
  expect(detectWrongType(text)?.message).toBe(asList && `This is ${asList}, not a checksum file.`)
})

test('a long file that starts with the words of an error is no error message', () => {
  expect(detectHollow(Buffer.from('Not Found'.padEnd(4096)), 5000)).toBeUndefined()
})
