/**
 * Fails if the last `npm run test:coverage` is below a threshold. Jest's own thresholds cannot add up
 * several folders as one group.
 */
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

/** @typedef {Record<string, { covered: number, total: number }>} FileCoverage */

/**
 * Each group has a pattern for its paths, and the lowest percentage that is accepted. That is a
 * little below what is measured, because the folders of public files may be absent.
 */
const GROUPS = [
  { name: 'All of src/', paths: /^src\//, thresholds: { lines: 92, branches: 86 } },
  {
    name: 'The code that decides a verdict',
    // It matches src/verify/plan/plan.ts, but not src/verify/explain/explain.ts, which only adds hints.
    paths: /^src\/(verify\/(?!explain\/)|resolve\/|run\/compare\.ts$)/,
    thresholds: { branches: 94 }
  }
]

const root = fileURLToPath(new URL('..', import.meta.url))
/** @type {Record<string, FileCoverage>} */
const summary = JSON.parse(
  readFileSync(join(root, '.cache/coverage/coverage-summary.json'), 'utf8')
)

/**
 * Returns the covered percentage of the lines or branches in the matching files, or 0 if none match.
 * @type {(paths: RegExp, measure: string) => number}
 */
function percentage(paths, measure) {
  let covered = 0
  let total = 0
  for (const [path, coverage] of Object.entries(summary)) {
    if (!paths.test(relative(root, path).replaceAll('\\', '/'))) continue
    covered += coverage[measure]?.covered ?? 0
    total += coverage[measure]?.total ?? 0
  }
  return total === 0 ? 0 : (100 * covered) / total
}

for (const { name, paths, thresholds } of GROUPS) {
  for (const [measure, threshold] of Object.entries(thresholds)) {
    const measured = percentage(paths, measure)
    const verdict = measured < threshold ? 'is below' : 'meets'
    console.log(
      `${name}: ${measured.toFixed(2)}% of ${measure} ${verdict} the threshold of ${threshold}%.`
    )
    if (measured < threshold) process.exitCode = 1
  }
}
