import { readdirSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { requireFreshBundle } from '../support/bundle.js'
import { describeWith, folder, put, read, sums } from '../support/files.js'
import { Gpg } from '../support/gpg.js'
import { cli, copyOfDist, DIST } from '../support/processes.js'

test('no file in dist/ is named by a number', () => {
  requireFreshBundle()
  const names = readdirSync(DIST)
  expect(names).toContain('vendor-commander.sumgate.js')
  expect(names.filter((name) => /^\d/.test(name))).toEqual([])
})

test('the file that every run loads is ASCII, which Node loads faster', () => {
  requireFreshBundle()
  expect(read(DIST, 'sumgate.js').match(/[\u0080-\uffff]/g)).toBeNull()
})

describeWith('gpg')('a curve that OpenPGP.js loads a package for', () => {
  test('Brainpool signs and verifies, without node_modules', async () => {
    const gpg = new Gpg()
    try {
      const key = gpg.makeKey('curve', { type: 'brainpoolP256r1' })
      const dir = folder({ a: 'a', 'key.pub': key.public, 'key.sec': key.secret })
      const status = async (line) =>
        (await cli(dir, line.split(' '), { dist: copyOfDist(), env: { NODE_PATH: '' } })).status
      expect(await status('generate a -c OURS --private-key key.sec')).toBe(0)
      gpg.run(['--verify', 'OURS.asc', 'OURS'], { cwd: dir })

      put(dir, { SUMS: sums({ a: 'a' }), 'SUMS.asc': key.detach(sums({ a: 'a' })) })
      expect(await status('verify -c SUMS --public-key key.pub')).toBe(0)
      put(dir, { SUMS: `${read(dir, 'SUMS')}\n` })
      expect(await status('verify -c SUMS --public-key key.pub')).toBe(1)
    } finally {
      gpg.stop()
    }
  })
})
