/** Runs that upload one name at the same time, with their requests answered in a seeded order. */
import { afterEach, beforeEach, expect, test } from '@jest/globals'
import { Pacer } from '../../../src/core/concurrency.js'
import { Meter } from '../../../src/core/progress.js'
import { openRelease, uploadFiles } from '../../../src/sources/release/open.js'
import { sums } from '../../support/files.js'
import { GitHub, TOKEN } from '../../support/github.js'

const ROUNDS = Number(process.env.SUMGATE_TEST_ROUNDS ?? 4)
const list = (text) => sums({ 'a.zip': text })
const [OLD, KILLED, A, B, C] = ['old', 'killed', 'a', 'b', 'c'].map(list)
const API_URL = process.env.GITHUB_API_URL

let github
let onRequest
beforeEach(async () => {
  github = await GitHub.start()
  process.env.GITHUB_API_URL = github.url
  // Only the requests about assets wait for their turn.
  github.fault(/assets/, (_response, answer) => (onRequest ? onRequest(answer) : answer()), {
    times: Infinity
  })
})
afterEach(() => {
  github.stop()
  process.env.GITHUB_API_URL = API_URL
})

/** Returns the action of the upload, or the message of its failure. */
async function upload(tag, text, signal = new AbortController().signal) {
  try {
    const settings = { repository: 'acme/app', token: TOKEN }
    const release = await openRelease(tag, settings, new Meter(), new Pacer(signal))
    await uploadFiles(release, ['SUMS'], { read: async () => Buffer.from(text) }, new Meter())
    return release.info.uploads[0].action
  } catch (error) {
    return signal.aborted ? 'killed' : error.finding.message
  }
}

function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0
    return Math.floor(((state >>> 0) / 2 ** 32) * below)
  }
}

/**
 * Returns each run's result. Only one run moves at a time, until its next request arrives. `choose`
 * picks the run that moves, and may kill it. `afterStep` sees every state of the release.
 */
async function interleave(tag, texts, choose, afterStep) {
  const move = (run, start) =>
    new Promise((resolve) => {
      onRequest = (answer) => resolve((run.answer = answer))
      start()
      run.done.then((result) => resolve((run.result = result)))
    })
  const runs = texts.map(() => ({ controller: new AbortController() }))
  for (const [at, run] of runs.entries()) {
    await move(run, () => (run.done = upload(tag, texts[at], run.controller.signal)))
  }
  for (let live = runs; live.length > 0; live = runs.filter(({ result }) => !result)) {
    const { run, kills } = choose(live, runs)
    await move(run, kills ? () => run.controller.abort() : run.answer)
    afterStep()
  }
  onRequest = undefined
  return runs.map(({ result }) => result)
}

const STARTS = {
  'an old list': { SUMS: OLD },
  'no list': {},
  'the list of one of the runs': { SUMS: A },
  'a run killed after its upload': { SUMS: OLD, 'SUMS.sumgate-new': KILLED },
  'a run killed between its renames': { 'SUMS.sumgate-old': OLD, 'SUMS.sumgate-new': KILLED },
  'a run killed before its clean-up': { 'SUMS.sumgate-old': OLD, SUMS: KILLED }
}

test.each(Object.entries(STARTS))(
  'after %s, overlapping runs always leave a list',
  async (start, assets) => {
    for (let seed = 0; seed < ROUNDS; seed++) {
      const random = randomFrom(seed * 31 + start.length)
      const texts = [[A, B], [A, A], [A, B], [A, B, C]][seed % 4] // prettier-ignore
      const mayKill = random(2) === 0
      const release = github.release(`v${seed}`, assets)
      let last
      const choose = (live) => {
        // Runs keep their turn for a while, so that one can overtake another by several steps.
        if (!live.includes(last) || random(3) === 0) last = live[random(live.length)]
        return { run: last, kills: mayKill && random(10) === 0 }
      }
      let hadList = release.assets.length > 0
      const results = await interleave(release.tag_name, texts, choose, () => {
        if (hadList) expect([seed, release.assets.length]).not.toEqual([seed, 0])
        hadList ||= release.assets.length > 0
      })

      for (const result of results) {
        expect(result).toMatch(
          /^(?:uploaded|replaced|unchanged|killed|Another run has replaced.*)$/
        )
      }
      if (!results.includes('killed')) {
        const { SUMS, ...others } = github.contents(release)
        const green = texts.filter((_text, at) => !results[at].includes(' '))
        expect([seed, green.includes(SUMS), others]).toEqual([seed, true, {}])
      }
      expect(await upload(release.tag_name, A)).toMatch(/^(?:uploaded|replaced|unchanged)$/)
      expect([seed, github.contents(release)]).toEqual([seed, { SUMS: A }])
    }
  },
  60_000 + ROUNDS * 1000
)

test('a run that listed another’s upload under its temporary name does not delete it later', async () => {
  const release = github.release('v1', { SUMS: OLD })
  const hasUpload = () => Object.values(github.contents(release)).includes(A)
  let hasListed = false
  const choose = (live, [first, second]) => {
    if (!hasUpload() || hasListed) return { run: live[0] }
    hasListed = live.includes(first)
    return { run: second }
  }
  const results = await interleave('v1', [A, B], choose, () => {
    expect(release.assets).not.toEqual([])
  })
  expect([results, github.contents(release)]).toEqual([['replaced', 'replaced'], { SUMS: B }])
})

test('a run whose upload is overtaken by other content fails, and leaves that content', async () => {
  const release = github.release('v1', { SUMS: OLD })
  const hasUpload = () => Object.values(github.contents(release)).includes(A)
  const choose = (live) => ({ run: hasUpload() ? live.at(-1) : live[0] })
  expect(await interleave('v1', [A, B], choose, () => {})).toEqual([
    'Another run has replaced SUMS at the same time, with other content.',
    'replaced'
  ])
  expect(github.contents(release)).toEqual({ SUMS: B })
})

test.each(Object.entries(STARTS))('after %s, one run leaves only its list', async (_, assets) => {
  const others = { 'SUMS.asc.sumgate-old': 'signature', 'a.zip': 'a' }
  const release = github.release('v1', { ...assets, ...others })
  await upload('v1', OLD)
  expect(github.contents(release)).toEqual({ SUMS: OLD, ...others })
})

test('a second file of the same name does not replace the first', async () => {
  const release = github.release('v1')
  const texts = [A, B]
  const opened = await openRelease(
    'v1',
    { repository: 'acme/app', token: TOKEN },
    new Meter(),
    new Pacer(new AbortController().signal)
  )
  const from = { read: async () => Buffer.from(texts.shift()) }
  await expect(uploadFiles(opened, ['x/SUMS', 'y/SUMS'], from, new Meter())).rejects.toThrow(
    'Another file of this run was uploaded as SUMS'
  )
  expect(github.contents(release)).toEqual({ SUMS: A })
})
