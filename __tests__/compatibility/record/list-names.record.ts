/** What a release writes, and then verifies, under names that are or may become an algorithm's. */
import { test } from '@jest/globals'
import { folder, snapshot } from '../../support/files.js'
import { warningCodes } from '../recorded.js'
import { load, save } from './release.js'

const FILES = { 'app.zip': 'the app\n' }
const WORDS = `b2 b3 blake2 blake2b-256 blake2b256 blake2b_256 blake2s-256 blake2sp blake2bp blake3
  blake3-256 blake256 sha3 sha-3 sha3-224 sha3-384 sha512-256 sha512_256 sha2-256 shake128 shake256
  keccak256 sm3 gost94 gost94-cryptopro gost12-256 streebog256 skein256 snefru256 edonr256
  ripemd160 rmd160 ripemd256 md4 md6-256 crc32c xxh3 xxh64 xxh128 whirlpool tiger`.split(/\s+/)

const placesFor = (word) => [
  ...[
    `${word.toUpperCase()}SUMS`,
    `${word}sum.txt`,
    `x.${word}`,
    `x.${word}sum`,
    `checksums-${word}.txt`,
    `app-1.0-${word}.txt`,
    `SHA256SUMS.${word}`
  ].map((checksumsFile) => ({ checksumsFile })),
  { ext: `.${word}` }
]

test('lists under the names of algorithms', async () => {
  const library = await load('library.js')
  const lists = []
  for (const place of WORDS.flatMap(placesFor)) {
    const workingDirectory = folder(FILES)
    const run = (mode) =>
      library
        .run({ workingDirectory, mode, files: Object.keys(FILES), ...place })
        .catch((error) => {
          if (error instanceof library.UsageError) return { ok: false }
          throw error
        })
    const report = (await run('generate')).ok && (await run('verify'))
    if (!report.ok || warningCodes(report).length > 0) continue
    const written = Object.entries(snapshot(workingDirectory)).find(([name]) => !FILES[name])
    lists.push([...written, ...(place.ext ? [place.ext] : [])])
  }
  await save('list-names', { files: FILES, lists })
}, 600_000)
