/** No input gives away a secret in a URL, however that is spelt. This takes thousands of runs. */
import { afterEach, test } from '@jest/globals'
import fc from 'fast-check'
import { INPUT_LIST } from '../../../src/options/inputs.js'
import { folder, snapshot, sums } from '../../support/files.js'
import { serve, stopServers } from '../../support/http.js'
import { expectNone, said, secret, SEEDED, SPELLINGS } from './secrets.js'

afterEach(stopServers)

const TEXT_INPUTS = INPUT_LIST.filter(({ variable, key }) => !variable && key !== 'reportFile')

test.each(TEXT_INPUTS.map(({ key }) => key))('a URL in %s', async (key) => {
  const { url, port, requests } = await serve((_request, response) => response.writeHead(404).end())
  const around = [
    { files: 'a', checksumsFile: 'SUMS' },
    { url: `${url}/a`, checksumsFile: 'SUMS' },
    { files: 'a', checksumsFile: 'SUMS', signer: 'acme/tool' },
    { mode: 'check', files: 'a' }
  ]
  const dir = folder({ a: 'a', SUMS: sums({ a: 'a' }) })
  for (const spell of Object.values(SPELLINGS)) {
    const holds = async (hidden, others) => {
      const given = spell(`127.0.0.1:${port}`, hidden.text)
      expectNone([hidden], await said(dir, { ...others, [key]: given }))
      expectNone([hidden], [requests.map((request) => request.url.split('?')[0]), snapshot(dir)])
    }
    for (const others of around) {
      await fc.assert(fc.asyncProperty(secret, fc.constant(others), holds), {
        ...SEEDED,
        numRuns: 2
      })
    }
  }
})
