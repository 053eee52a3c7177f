/** The scenarios for docs/downloads.md. scenarios.ts says what a world holds. */
import { expect } from '@jest/globals'
import { digest, sums } from '../../support/files.js'
import { status } from '../../support/site.js'

/** The step after the gate runs this program, so it must be saved, renamed and executable. */
const K3S = '#!/bin/sh\necho "k3s $*" >ran\n'
const K3S_URL = 'k3s/v1.33.1/k3s-arm64'
const K3S_LIST = {
  'k3s/v1.33.1/sha256sum-arm64.txt': sums({ k3s: 'for amd64', 'k3s-arm64': K3S })
}
const INSTALLS = { url: true, 'checksums-file': true, 'as-file': true, executable: true }
const INSTALLED = {
  passed: ['k3s'],
  makes: { ran: 'k3s --version\n' },
  blame: 'k3s',
  code: 'mismatch'
}

const PYTHON = 'Python-3.13.1.tar.xz'

const withToken =
  (token, body) =>
  (response, _call, { headers }) =>
    headers.authorization === `Bearer ${token}` ? response.end(body) : response.writeHead(401).end()

export const DOWNLOAD_SCENARIOS = [
  {
    name: 'a program that is renamed and run',
    claims: INSTALLS,
    world: () => ({
      ...INSTALLED,
      site: { ...K3S_LIST, [K3S_URL]: K3S },
      spoil: { site: { [K3S_URL]: 'for amd64' } }
    })
  },
  {
    name: 'a program from the cache, as k3s installs it',
    claims: { ...INSTALLS, 'reuse-saved': true },
    world: () => ({
      ...INSTALLED,
      files: { 'caches/k3s-v1.33.1-arm64': K3S },
      // The server does not have the program, so only the cached copy can pass.
      site: K3S_LIST,
      check: ({ steps, gateId }) => expect(steps[gateId].summary).toMatch(/reused/i),
      spoil: { run: 'echo x >>~/.local/bin/k3s', site: { [K3S_URL]: 'for amd64' } }
    })
  },
  {
    name: 'the first digest for a pin, as docker-library/python gets it',
    claims: { mode: 'check', url: true },
    world: () => ({
      site: { [`python/3.13.1/${PYTHON}`]: 'source' },
      passed: [PYTHON],
      makes: { 'versions.env': `PYTHON_SHA256=${digest('source')}\n` },
      check: ({ steps, gateId }) => expect(steps[gateId].summary).toContain('Nothing was verified'),
      spoil: { site: { [`python/3.13.1/${PYTHON}`]: status(404) } },
      blame: PYTHON,
      code: 'missing'
    })
  },
  {
    name: 'a private server',
    claims: { url: true, headers: true, 'checksums-file': true },
    world: () => ({
      secrets: { ARTIFACTS_TOKEN: 'letmein-4711' },
      site: {
        'tool/v1.4/tool.tar.gz': withToken('letmein-4711', 'private'),
        'tool/v1.4/SHA256SUMS': withToken('letmein-4711', sums({ 'tool.tar.gz': 'private' }))
      },
      passed: ['tool.tar.gz'],
      makes: { 'downloads/tool.tar.gz': 'private' },
      spoil: { site: { 'tool/v1.4/tool.tar.gz': withToken('another', 'private') } },
      blame: 'tool.tar.gz',
      code: 'request-failed'
    })
  }
]
