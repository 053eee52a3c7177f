/** It runs the TypeScript compiler once for each release. */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { requireFreshBundle } from '../support/bundle.js'
import { folder, PROJECT } from '../support/files.js'
import { DIST } from '../support/processes.js'
import { recorded, RELEASES } from './recorded.js'

beforeAll(requireFreshBundle)

describe.each(RELEASES)('%s', (release) => {
  const { exports: exported, types } = recorded(release, 'interface')

  test('every exported type exists, with its fields and members', () => {
    const uses = Object.entries(types).flatMap(([name, { fields = [], members = [] }]) => [
      ...fields.map((field) => `${name}['${field}']`),
      ...members.map((member) => `Holds<${name}, '${member}'>`)
    ])
    const absent = ["Report['never']", "Holds<Mode, 'never'>"]
    const entry = JSON.stringify(join(DIST, 'types/library/index.js'))
    const lines = [
      `import type { ${[...new Set([...Object.keys(types), ...exported])]} } from ${entry}`,
      'type Holds<Union, Member extends Union> = Member',
      ...[...uses, ...absent].map((use, index) => `type T${index} = ${use}`)
    ]
    const tsc = join(PROJECT, 'node_modules/typescript/bin/tsc')
    const options = '--strict --noEmit --skipLibCheck --module preserve --lib es2022'.split(' ')
    const { stdout } = spawnSync(process.execPath, [tsc, ...options, 'uses.ts'], {
      cwd: folder({ 'uses.ts': lines.join('\n') }),
      encoding: 'utf8'
    })
    const refused = [...stdout.matchAll(/^uses\.ts\((\d+),/gm)].map(([, line]) => lines[line - 1])
    expect(refused.map((line) => line.replace(/^type \w+ = /, ''))).toEqual(absent)
  })
})
