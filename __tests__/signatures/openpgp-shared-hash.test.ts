import { createHash } from 'node:crypto'
import { expect, test } from '@jest/globals'
import { withRun } from '../../src/engine/run.js'
import { DigestedStream } from '../../src/run/content.js'
import { hashContent } from '../../src/signatures/openpgp/digest.js'
import { digest, folder } from '../support/files.js'

test.each([
  ['the digest of the row', 8, 'sha256', '', 0],
  ['another digest', 10, 'sha512', '', 0],
  ['a salted hash, which cannot be shared', 8, 'sha256', 'salt', 1]
])('a signature over %s leaves the row its digest', async (_what, number, name, salt, reads) => {
  await withRun({ workingDirectory: folder({ a: 'content' }), files: 'a' }, {}, async (run) => {
    const stream = new DigestedStream(run, { path: 'a', algorithms: ['sha256'] })
    let ownReads = 0
    const signed = {
      openHash: (algorithm) => stream.openHash(algorithm),
      read: (consume) => (ownReads++, stream.read(consume))
    }
    const hash = await hashContent({ hashAlgorithm: number, salt: Buffer.from(salt) }, signed)
    expect(hash.update('trailer').digest('hex')).toBe(
      createHash(name).update(`${salt}contenttrailer`).digest('hex')
    )
    expect(stream.content).toEqual({ size: 7, digests: { sha256: digest('content') } })
    expect(ownReads).toBe(reads)
  })
})
