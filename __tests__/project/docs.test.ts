/** The manual's examples are run, or parsed as a runner would parse them. */
import { cpSync, existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser'
import { parseAction } from '@actions/workflow-parser/actions/action-parser'
import { expect, test } from '@jest/globals'
import { stringify } from 'yaml'
import { CODES } from '../../src/core/codes.js'
import { resolveOptions } from '../../src/options/resolve.js'
import { requireFreshBundle } from '../support/bundle.js'
import { checked } from '../support/engine.js'
import { folder, linkTo, PROJECT, read, tool } from '../support/files.js'
import { ACTION, DIST } from '../support/processes.js'
import { blocks, filesIn, PAGES, SNIPPETS, stepsOf, workflowOf } from './manual/snippets.js'

const errorsOf = (parser, content) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message)

const WORKFLOWS = [
  ...SNIPPETS.map(({ place, text }) => [place, text]),
  ...filesIn('.github/workflows', '.yml').map((path) => [path, read(PROJECT, path)])
]

test.each(WORKFLOWS)(
  'a workflow in %s parses, and uses inputs and outputs rightly (%#)',
  (_page, text) => {
    requireFreshBundle()
    const workflow = workflowOf(text)
    expect(errorsOf(parseWorkflow, stringify(workflow))).toEqual([])
    const steps = stepsOf(workflow).filter(
      ({ uses }) => uses === './' || uses === 'your-org/sumgate@v1'
    )
    expect(steps).not.toEqual([])
    for (const { id, with: inputs } of steps) {
      expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)))
      const options = Object.entries(inputs).map(([name, value]) => [
        name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
        String(value).replace(/\$\{\{.*?\}\}/g, '1')
      ])
      resolveOptions(Object.fromEntries(options))
      for (const [, output] of text.matchAll(
        new RegExp(`steps\\.${id}\\.outputs\\.([\\w-]+)`, 'g')
      )) {
        expect(ACTION.outputs).toHaveProperty(output)
      }
    }
  }
)

test('action.yml is valid, and the parsers can tell', () => {
  requireFreshBundle()
  const text = read(PROJECT, 'action.yml')
  expect(errorsOf(parseAction, text)).toEqual([])
  expect(errorsOf(parseAction, text.replace('using: node24', 'usin: node24'))).not.toEqual([])
  expect(errorsOf(parseWorkflow, 'on: push\njobs:\n  a:\n    step: []\n')).not.toEqual([])
  expect(ACTION.runs).toEqual({ using: 'node24', main: 'dist/index.js' })
  expect(ACTION.description.length).toBeLessThan(125)
})

function examples(files = {}) {
  requireFreshBundle()
  const dir = folder({
    ...files,
    'node_modules/sumgate': linkTo(PROJECT),
    'bin/sumgate': linkTo(join(DIST, 'cli.js')),
    'bin/node': linkTo(process.execPath)
  })
  cpSync(join(PROJECT, 'examples'), join(dir, 'examples'), { recursive: true })
  return join(dir, 'examples')
}

test.each(blocks('console'))('the commands in %s succeed', (_page, text) => {
  const dir = examples()
  for (const command of text.trim().split('\n')) {
    expect(() =>
      tool(dir, 'sh', '-c', `PATH="$PWD/../bin:$PATH"; ${command.slice(2)}`)
    ).not.toThrow()
  }
})

test.each(blocks('js'))('a program in %s runs (%#)', (_page, text) => {
  expect(() =>
    tool(examples({ 'examples/program.mjs': text }), process.execPath, 'program.mjs')
  ).not.toThrow()
})

test.each(blocks('json'))('the report in %s fits the schema', (_page, text) => {
  expect(() => checked(JSON.parse(text))).not.toThrow()
})

test('npm start shows a pass and a failure, with nothing installed', () => {
  requireFreshBundle()
  const clone = folder()
  for (const name of ['package.json', 'dist', 'scripts', 'examples']) {
    cpSync(join(PROJECT, name), join(clone, name), { recursive: true })
  }
  const [, script] = JSON.parse(read(clone, 'package.json')).scripts.start.split(' ')
  expect(tool(clone, process.execPath, script).toString()).toMatch(
    /verify passed: 4 passed[^]*verify failed: 2 passed, 3 failed/
  )
})

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  for (const [, path, anchor] of read(PROJECT, page).matchAll(
    /\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g
  )) {
    const target = path ? join(dirname(page), path) : page
    expect([target, existsSync(join(PROJECT, target))]).toEqual([target, true])
    if (anchor) {
      expect(read(PROJECT, target)).toMatch(
        new RegExp(`^#+ ${anchor.replaceAll('-', '[- ]')}$`, 'im')
      )
    }
  }
})

test('the troubleshooting page explains every code once, and no other', () => {
  // A common code has a heading, "### mismatch", and a rare one an item, "- `limit`: A file …".
  const codes = read(PROJECT, 'docs/troubleshooting.md').match(
    /(?<=^### )[a-z-]+$|(?<=^- `)[a-z-]+(?=`: )/gm
  )
  expect(codes.sort()).toEqual([...CODES].sort())
})

test('a step that takes a digest or key from an expression fails on a warning', () => {
  const steps = WORKFLOWS.flatMap(([, text]) => stepsOf(workflowOf(text))).filter((step) =>
    ['checksums', 'public-key', 'private-key'].some((name) => step.with?.[name]?.includes('${{'))
  )
  expect(steps).not.toEqual([])
  expect(steps.filter((step) => step.with['fail-on-warning'] !== true)).toEqual([])
})
