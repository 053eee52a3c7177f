/** To look at the summaries, set SUMGATE_TEST_PICTURES to a folder. */
import { join } from 'node:path'
import { expect } from '@jest/globals'
import { measure, screenshot } from '../../scripts/summary-page.js'
import { MODES } from '../../src/options/inputs.js'
import { renderSummary } from '../../src/render/summary/summary.js'
import { testWith } from '../support/files.js'
import { realReports, UNBROKEN } from './scenarios.js'

const REPEAT = `sumgate verify --checksums ${'0'.repeat(128)} ${UNBROKEN}`
const TOO_WIDE = `<table><tr><td><code>${'0'.repeat(128)}</code></td></tr></table>`

testWith('chromium')('no summary is cut off in a window of 900 px', async () => {
  const reports = await realReports()
  const kinds = new Set(Object.values(reports).map(({ mode, ok }) => `${mode} ${ok}`))
  expect(kinds.size).toBe(2 * Object.keys(MODES).length)

  const summaries = Object.values(reports).map((report) =>
    renderSummary(report, report.ok ? undefined : REPEAT)
  )
  const pictures = process.env.SUMGATE_TEST_PICTURES
  for (const theme of pictures ? ['light', 'dark'] : []) {
    screenshot(join(pictures, `${theme}.png`), summaries, { theme })
  }
  const [tooWide, ...sizes] = measure([TOO_WIDE, ...summaries], { isUnfolded: true })
  expect(tooWide.overflow).toBeGreaterThan(0)
  expect(Object.keys(reports).map((name, index) => [name, sizes[index].overflow])).toEqual(
    Object.keys(reports).map((name) => [name, 0])
  )
})
