import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { folder } from '../../support/files.js'
import { peer } from '../../support/peers.js'
import { commit } from './act.js'

/** The build folder of arm64 has a dot in its name, as an archive has. */
const CONFIG = `version: 2
project_name: tool
builds: [{ env: [CGO_ENABLED=0], targets: [linux_arm64, windows_amd64] }]
archives: [{ format_overrides: [{ goos: windows, formats: [zip] }] }]
nfpms: [{ formats: [deb], maintainer: test <test@example.com> }]
scoops: [{ repository: { owner: acme, name: bucket } }]
`

export const releasedAs = (version) =>
  ['linux_arm64.deb', 'linux_arm64.tar.gz', 'windows_amd64.zip'].map(
    (end) => `dist/tool_${version}_${end}`
  )

/** Returns the files that the real GoReleaser leaves in dist/. */
export function goreleaserDist(flag = '--skip=publish') {
  const dir = folder({
    '.gitignore': 'dist\n',
    'go.mod': 'module example.com/tool\n\ngo 1.21\n',
    'main.go': 'package main\n\nfunc main() {}\n',
    '.goreleaser.yaml': CONFIG
  })
  // Go compiles its runtime for each target, and one cache saves doing so again.
  const env = { GOCACHE: join(process.env.SUMGATE_TEST_ROOT, 'go-cache') }
  const { status, stderr } = peer(commit(dir), ['goreleaser', 'release', flag], { env })
  if (status !== 0) throw new Error(stderr)
  return Object.fromEntries(
    readdirSync(join(dir, 'dist'), { recursive: true })
      .map((name) => `dist/${name}`)
      .filter((path) => statSync(join(dir, path)).isFile())
      .map((path) => [path, readFileSync(join(dir, path))])
  )
}
