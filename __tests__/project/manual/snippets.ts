/** The manual's examples, read from its pages each time, so that no test has a copy. */
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { PROJECT, read } from '../../support/files.js'

export const SUMGATE = 'your-org/sumgate@v1'

export const filesIn = (path, suffix) =>
  readdirSync(join(PROJECT, path))
    .filter((name) => name.endsWith(suffix))
    .map((name) => `${path}/${name}`)

export const PAGES = ['README.md', 'SECURITY.md', ...filesIn('docs', '.md')]

/** Returns each fenced block as its page, its text and the line on which it starts. */
export const blocks = (language) =>
  PAGES.flatMap((page) => {
    const text = read(PROJECT, page)
    const fence = new RegExp(`^( *)\`\`\`${language}\\n([^]*?)^ *\`\`\``, 'gm')
    return [...text.matchAll(fence)].map(({ 1: indent, 2: block, index }) => [
      page,
      block.replace(new RegExp(`^${indent}`, 'gm'), ''),
      text.slice(0, index).split('\n').length
    ])
  })

export const stepsOf = ({ jobs }) => Object.values(jobs).flatMap(({ steps }) => steps)

/** Returns a snippet as a whole workflow. Bare steps become its one job, after a checkout. */
export function workflowOf(text) {
  const parsed = parse(text)
  if (!Array.isArray(parsed)) return parsed
  const steps = [{ uses: 'actions/checkout@v6' }, ...parsed]
  return { on: 'push', jobs: { job: { 'runs-on': 'ubuntu-latest', steps } } }
}

export const SNIPPETS = [
  ...blocks('ya?ml').map(([page, text, line]) => ({ place: `${page}:${line}`, text })),
  ...filesIn('examples/workflows', '.yml').map((place) => ({ place, text: read(PROJECT, place) }))
]

/** Returns the snippet's last sumgate step, whose verdict the snippet is about. */
export const gateOf = (workflow) => stepsOf(workflow).findLast(({ uses }) => uses === SUMGATE)
