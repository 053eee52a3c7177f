/** The workflows of sound.test.ts, each in the Action's own process, for outputs and annotations. */
import { expect, test } from '@jest/globals'
import { atLeast } from './recorded.js'
import { expectSameEnd, SOUND } from './replay.js'
import { play } from './scene.js'

for (const { release, name, scene, then } of SOUND.filter(({ scene }) => !scene.command)) {
  test(`${release}: ${name}`, async () => {
    const now = await play(scene)
    expectSameEnd(now, then, scene)
    expect(now.warnings).toHaveLength(then.warnings.length)
    expect(now.outputs).toEqual(atLeast(then.outputs))
  })
}
