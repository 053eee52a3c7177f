import { chmodSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { FOLDER, folder, snapshot } from '../support/files.js'
import { cli, withFault } from '../support/processes.js'

const ADD = ['add', 'a', '--repo-dir', 'store', '--entry', 'mine/x/y']
const FOLDERS = ['store', 'store/mine', 'store/mine/x', 'store/mine/x/y']

test.each([
  'mkdirSync:1',
  'chmodSync:1',
  'unlinkSync:1',
  'mkdirSync:2',
  'chmodSync:2',
  'unlinkSync:2'
])(
  'after a kill at %s, a second run gives its own folders their mode, and no others',
  async (point) => {
    const dir = folder({ a: 'a', 'store/mine': FOLDER })
    chmodSync(join(dir, 'store'), 0o750)
    chmodSync(join(dir, 'store/mine'), 0o755)
    expect((await cli(dir, ADD, withFault(`kill:${point}`))).signal).toBe('SIGKILL')
    expect((await cli(dir, ADD)).status).toBe(0)
    const modes = FOLDERS.map((path) => statSync(join(dir, path)).mode & 0o7777)
    expect(modes).toEqual([0o750, 0o755, 0o2775, 0o2775])
    expect(Object.keys(snapshot(dir))).toEqual(['a', ...FOLDERS, 'store/mine/x/y/a'])
  }
)
