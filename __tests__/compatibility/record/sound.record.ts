import { expect, test } from '@jest/globals'
import { errorCodes } from '../recorded.js'
import { play, spoiled } from '../scene.js'
import { declared, dist, save } from './release.js'
import { COMMANDS, ON_DISK, REMOTE, signedScenes, WRITING } from './scenes.js'

const RELEASED = { dist, declared, isEarlierRelease: true }

/** Returns the first file that passed, under the name that the scene gives it. */
function passedFile({ files = [], site = {}, assets = {} }, report) {
  const path = report.files.find(({ status }) => status === 'passed').path.replace('../', '')
  const names = [...Object.keys(assets), ...Object.keys(site), ...files.map(([name]) => name)]
  return names.find((name) => name === path) ?? names.find((name) => name.endsWith(`/${path}`))
}

test('sound workflows', async () => {
  const scenes = { ...ON_DISK, ...REMOTE, ...(await signedScenes()), ...WRITING, ...COMMANDS }
  const workflows = []
  const faults = []
  for (const [name, { files, ...rest }] of Object.entries(scenes)) {
    const scene = { files: files && Object.entries(files), ...rest }
    const then = await play(scene, RELEASED)
    if (then.status !== 0) {
      faults.push([name, then.report && errorCodes(then.report), then.report?.problems])
      continue
    }
    const verifies = then.report?.mode === 'verify' && then.report.counts.passed > 0
    const spoil = verifies ? passedFile(scene, then.report) : undefined
    if (verifies && (await play(spoiled(scene, spoil), RELEASED)).status !== 1) {
      faults.push([name, `passes with ${spoil} changed`])
    }
    workflows.push({ name, scene, spoil, then })
  }
  expect(faults).toEqual([])
  await save('sound', workflows)
}, 1_200_000)
