/**
 * A random valid release passes, and fails once it is damaged, whatever other files and lists are
 * there. model/round.ts has the properties. For a longer run, set SUMGATE_TEST_ROUNDS, and
 * SUMGATE_TEST_SEED for the first round's number, or use scripts/model.js, which is faster.
 */
import { expect, test } from '@jest/globals'
import { runRound } from './model/round.js'
import { startVerifier } from './model/verifier.js'

const ROUNDS = Number(process.env.SUMGATE_TEST_ROUNDS ?? 500)
const FIRST = Number(process.env.SUMGATE_TEST_SEED ?? 0)

test(
  `${ROUNDS} rounds: a release passes, and fails once damaged`,
  async () => {
    const { verify, stop } = await startVerifier(process.env.SUMGATE_TEST_ROOT)
    const faults = []
    try {
      for (let seed = FIRST; seed < FIRST + ROUNDS; seed++) {
        const fault = await runRound(seed, verify)
        if (fault) faults.push(JSON.stringify(fault))
      }
    } finally {
      await stop()
    }
    expect(faults).toEqual([])
  },
  ROUNDS * 1000
)
