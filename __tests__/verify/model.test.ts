/**
 * A random valid release passes, and fails once it is damaged, whatever other files are there. For
 * a longer run, set SUMGATE_TEST_ROUNDS, and SUMGATE_TEST_SEED for the first round's number.
 */
import { rmSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from '@jest/globals'
import { run } from '../../src/library/index.js'
import { brief } from '../support/engine.js'
import { folder } from '../support/files.js'
import { GitHub } from '../support/github.js'
import { damaged, decoys } from './model/damage.js'
import { seededRandom } from './model/random.js'
import { soundRelease } from './model/release.js'

const ROUNDS = Number(process.env.SUMGATE_TEST_ROUNDS ?? 400)
const FIRST = Number(process.env.SUMGATE_TEST_SEED ?? 0)
const ONE_AS_ASSETS_IN = 16

let github
beforeAll(async () => {
  github = await GitHub.start()
  process.env.GITHUB_API_URL = github.url
})
afterAll(() => github.stop())

/** Returns the results of all shards, merged. */
async function verifyAllShards({ options, shards, kind }, files) {
  const workingDirectory = folder(kind.asAssets ? {} : files)
  const source = kind.asAssets && { release: 'v1', repository: 'acme/app' }
  if (source) github.release('v1', files)
  const all = { ok: true, files: {}, problems: [] }
  for (let index = 1; index <= shards; index++) {
    const shard = shards > 1 && { shard: `${index}/${shards}` }
    const one = brief(await run({ workingDirectory, ...options, ...source, ...shard }))
    all.ok &&= one.ok
    Object.assign(all.files, one.files)
    all.problems.push(...one.problems)
  }
  github.releases.length = github.requests.length = 0
  rmSync(workingDirectory, { recursive: true })
  return all
}

/** Returns what went wrong in one round, or undefined. */
async function runRound(seed) {
  const random = seededRandom(seed)
  const release = soundRelease(random, seed % ONE_AS_ASSETS_IN === 0)
  const { kind, options, selected } = release
  const decoyFiles = decoys(release, random)
  const fault = (what, files, result) => ({ seed, what, kind, options, files, decoyFiles, result })

  const sound = { ...(options.files && release.isPlain && decoyFiles), ...release.files }
  const before = await verifyAllShards(release, sound)
  const passed = Object.keys(before.files).filter((path) => before.files[path] === 'passed')
  const isQuiet = before.problems.every((problem) => problem === 'warning absolute-path')
  const isGreen = before.ok && isQuiet && String(passed.sort()) === String([...selected].sort())
  if (!isGreen && !release.mayBeRed) {
    return fault('a sound release is not green', release.files, before)
  }

  const { files, done } = damaged(release, random)
  // Without `files`, good copies of a wholly deleted release count as that release, moved.
  const isMove = !options.files && release.listed.every((path) => !(path in files))
  const after = await verifyAllShards(release, { ...(!isMove && decoyFiles), ...files })
  if (after.ok) return fault(`green after: ${done.join(', ')}`, files, after)
  if (after.problems.includes('internal')) {
    return fault(`internal after: ${done.join(', ')}`, files, after)
  }
}

test(
  `${ROUNDS} releases pass, and fail once damaged`,
  async () => {
    const faults = []
    for (let seed = FIRST; seed < FIRST + ROUNDS; seed++) {
      const fault = await runRound(seed)
      if (fault) faults.push(JSON.stringify(fault))
    }
    expect(faults).toEqual([])
  },
  ROUNDS * 1000
)
