import { expect, test } from '@jest/globals'
import { allPassed, green, outcome, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'

const dir = folder({ a: 'a', b: 'b', SUMS: sums({ a: 'a' }), 'a.digest': digest('a') })
const verify = { checksumsFile: 'SUMS' }
const generate = { mode: 'generate', files: 'a' }
const metadata = { mode: 'metadata', files: 'a' }

test.each([
  [{}, 'Nothing to verify'],
  [{ mode: 'add' }, 'needs files'],
  [{ ...verify, checksumsfile: 'x' }, 'Did you mean checksumsFile?'],
  [{ ...verify, algorithm: 'sha257' }, 'md5, sha1, sha224'],
  [{ ...verify, onMissing: 'skip' }, 'fail, warn or ignore'],
  [{ ...verify, caseMatch: 'yes' }, 'true or false'],
  [{ ...verify, shard: '0/2' }, 'counted from 1'],
  [{ ...verify, shard: '3/2' }, 'counted from 1'],
  [{ ...verify, workingDirectory: `${dir}/none` }, 'no such file'],
  [{ ...verify, workingDirectory: `${dir}/a` }, 'not a folder'],
  [{ ...verify, files: '!a' }, 'only exclusions'],
  [{ ...verify, files: ['a', ''] }, 'empty item'],
  [{ ...verify, ext: '.md5' }, 'ext chooses sidecars'],
  [{ ...verify, reportFile: './SUMS' }, 'would overwrite'],
  [{ ...verify, repository: 'a/b' }, 'needs release'],
  [{ ...verify, release: 'v1' }, 'needs repository'],
  [{ ...verify, release: 'v1', repository: 'a/..' }, 'owner/name'],
  [{ ...verify, release: 'id:x', repository: 'a/b' }, 'id:<number>'],
  [{ ...verify, privateKey: 'x' }, 'no meaning in mode verify'],
  [{ files: 'a', ext: '.asc' }, 'needs public-key'],
  [{ files: 'a', ext: '/../x' }, 'a suffix'],
  [{ files: 'a', signature: 'a.asc' }, 'signature needs checksums-file'],
  [{ files: 'a\nb', checksums: digest('a') }, '1 unnamed digest, but files has 2 lines'],
  [{ checksums: digest('a') }, 'files has 0 lines'],
  [{ files: '[ab]', checksums: digest('a') }, 'gives 2 files'],
  [{ files: 'a\nb', checksums: `${digest('a')}\n${digest('b')}  b` }, 'mixes named and unnamed'],
  [{ files: 'b\nSUMS', checksumsFile: 'a.digest' }, 'digest but no name'],
  [{ ...generate, publicKey: 'x' }, 'no meaning in mode generate'],
  [{ ...generate, onMissing: 'warn' }, 'It belongs to verify'],
  [{ ...generate, passphrase: 'x' }, 'private-key is empty'],
  [{ ...generate, upload: true }, 'needs release'],
  [{ ...generate, format: 'text' }, 'gnu, bsd, bare, json or markdown'],
  [{ ...generate, ext: '.meta' }, 'mode: metadata'],
  [{ ...generate, checksumsFile: 'X\nX' }, 'same name'],
  [{ ...generate, checksumsFile: '*.txt' }, 'path to write'],
  [{ ...generate, checksumsFile: 'X', format: 'json', algorithm: 'md5,sha1' }, 'one algorithm'],
  [{ ...generate, checksumsFile: 'X', format: 'bare', files: 'a\nb' }, 'can hold only one file'],
  [{ ...metadata, format: 'bsd' }, 'text or json'],
  [{ ...metadata, fields: 'sha256=0' }, 'writes or checks that key'],
  [{ ...metadata, fields: 'GitCommit=0' }, 'writes or checks that key'],
  [{ ...metadata, fields: 'novalue' }, 'tag=value'],
  [{ ...metadata, fields: 'a=1\nA=2' }, 'given twice'],
  [{ ...metadata, fields: { note: 'x\nSize=0' } }, 'line break'],
  [{ ...metadata, fields: 'note=x\rSize=0' }, 'line break'],
  [{ mode: 'add', files: 'a\nb', asFile: 'c' }, 'exactly one file'],
  [{ mode: 'add', files: 'a', fileSize: '1k' }, 'whole number']
])('%j is wrong usage', async (options, words) => {
  await expect(run(dir, options)).rejects.toMatchObject({
    code: 'usage',
    message: expect.stringContaining(words)
  })
})

test('choices ignore case and hyphens, and defaults may be spelt out in any mode', async () => {
  const spelt = {
    mode: 'VERIFY',
    algorithm: 'SHA-256',
    onExists: 'Error',
    expect: 'file',
    format: 'gnu',
    git: 'FALSE',
    repoDir: '.',
    token: 'x',
    ext: '.sha256'
  }
  expect(await outcome(dir, { ...verify, ...spelt })).toEqual(green(allPassed('a')))
})
