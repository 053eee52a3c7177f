/** What a release passed stays green, with no new warning, and still fails once it is spoiled. */
import { expect, test } from '@jest/globals'
import { expectSameEnd, keptOf, SOUND } from './replay.js'
import { play, spoiled } from './scene.js'

for (const { release, name, scene, spoil, then } of SOUND) {
  test(`${release}: ${name}`, async () => {
    expectSameEnd(await play(scene, { inProcess: true }), then, scene)
    if (!spoil) return
    const twin = await play(spoiled(scene, spoil), { inProcess: true })
    expect([twin.status, twin.report.counts.failed > 0]).toEqual([1, true])
    expect(keptOf(twin, scene)).toEqual({ changed: {} })
  })
}
