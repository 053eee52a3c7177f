/** Shows job summaries in Chromium, with the style sheet that imitates GitHub's. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import MarkdownIt from 'markdown-it'

const WINDOW_WIDTH = 900
const MARGIN = 32

/** @typedef {{ theme?: 'light' | 'dark', isUnfolded?: boolean }} Look */

/** @type {(summaries: string[], look: Look) => string} */
function pageOf(summaries, { theme = 'light', isUnfolded = false }) {
  const styles = createRequire(import.meta.url).resolve(
    `github-markdown-css/github-markdown-${theme}.css`
  )
  const articles = summaries.map(
    (summary) =>
      `<article class="markdown-body">${new MarkdownIt({ html: true }).render(summary)}</article>`
  )
  return `<!doctype html><meta charset="utf-8">
<style>
${readFileSync(styles, 'utf8')}
body { margin: 0; width: ${WINDOW_WIDTH}px }
article.markdown-body { padding: ${MARGIN}px }
</style>
${articles.join('\n').replaceAll('<details>', isUnfolded ? '<details open>' : '<details>')}`
}

/**
 * Returns what Chromium prints for the page. The page is a local file, and no host name resolves.
 * @type {(page: string, flags: string[]) => string}
 */
function chromium(page, flags) {
  const folder = mkdtempSync(join(tmpdir(), 'sumgate-page-'))
  const path = join(folder, 'page.html')
  writeFileSync(path, page)
  const offline = [
    ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
    ...['--disable-quic', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND']
  ]
  const args = [
    ...['--headless', '--disable-gpu', '--no-first-run', '--hide-scrollbars', ...offline],
    // Chromium refuses to start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${join(folder, 'profile')}`,
    ...flags,
    pathToFileURL(path).href
  ]
  try {
    return execFileSync('chromium', args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 })
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}

/** Runs in the page, and replaces it with the measurements. */
const MEASURE = `
const sizes = [...document.querySelectorAll('article')].map((article) => {
  const { right, height } = article.getBoundingClientRect()
  const overflows = [...article.querySelectorAll('*')].flatMap((element) => [
    element.clientWidth > 0 ? element.scrollWidth - element.clientWidth : 0,
    // The space at which a line wraps may reach into the margin.
    element.getBoundingClientRect().right - right + ${MARGIN / 2}
  ])
  return { overflow: Math.ceil(Math.max(0, ...overflows)), height: Math.ceil(height) }
})
document.documentElement.textContent = JSON.stringify(sizes)`

/**
 * Returns each summary's height, and by how many pixels its widest element is cut off.
 * @type {(summaries: string[], look?: Look) => { overflow: number, height: number }[]}
 */
export function measure(summaries, look = {}) {
  const page = `${pageOf(summaries, look)}<script>${MEASURE}</script>`
  const dom = chromium(page, ['--dump-dom', `--window-size=${WINDOW_WIDTH},800`])
  return JSON.parse(dom.slice(dom.indexOf('['), dom.lastIndexOf(']') + 1))
}

/**
 * Writes a PNG file with the summaries below each other.
 * @type {(path: string, summaries: string[], look?: Look) => void}
 */
export function screenshot(path, summaries, look = {}) {
  const height = measure(summaries, look).reduce((sum, size) => sum + size.height, 0)
  chromium(pageOf(summaries, look), [
    `--screenshot=${path}`,
    `--window-size=${WINDOW_WIDTH},${height}`
  ])
}
