/**
 * Our own release workflow under act. sumgate, git and `npm pack` are real. GitHub, its actions, gh
 * and the npm commands that install and build are stand-ins.
 */
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { afterEach, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { describeWith, digest, folder, PROJECT, read, tool } from '../support/files.js'
import { GitHub, TOKEN } from '../support/github.js'
import { serve, stopServers } from '../support/http.js'
import { act, copyOfAction, TAG } from './manual/act.js'
import { stepsOf } from './manual/snippets.js'

const VERSION = TAG.slice(1)
const PACKAGE = `sumgate-${VERSION}.tgz`
const STEPS = 'version build unchanged pack contents list draft gate publish'.split(' ')
const MANIFEST = JSON.parse(read(PROJECT, 'package.json'))

/** Records its arguments. `release create` posts each file to the test, which fills the draft. */
const GH = `#!/bin/sh
echo "$*" >>"$SHARED/gh"
[ "$2" = create ] || exit 0
for file in "$@"; do
  [ -f "$file" ] || continue
  node -e 'const [, url, file] = process.argv
    fetch(url + path.basename(file), { method: "POST", body: fs.readFileSync(file) })' \\
    "$UPLOAD_URL/" "$file" || exit 1
done
`

function checkout(manifest) {
  const dir = copyOfAction(folder())
  const files = readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
  return {
    ...Object.fromEntries(files.map((path) => [relative(dir, path), readFileSync(path)])),
    LICENSE: read(PROJECT, 'LICENSE'),
    'package.json': JSON.stringify({ ...MANIFEST, version: VERSION, ...manifest })
  }
}

/** `build` stands for `npm run build`, and `inTransit` changes an asset on its way to the draft. */
async function release({ manifest, build = 'true', inTransit = (_name, bytes) => bytes } = {}) {
  const github = await GitHub.start()
  const draft = github.release(TAG, {}, { draft: true })
  const uploads = await serve(async (request, response) => {
    const name = request.url.slice(1)
    const bytes = inTransit(name, Buffer.concat(await request.toArray()))
    if (bytes) github.attach(draft, name, bytes)
    response.end()
  })

  const workflow = parse(read(PROJECT, '.github/workflows/release.yml'))
  // The fake GitHub has this one repository.
  stepsOf(workflow).find(({ id }) => id === 'gate').with.repository = 'acme/app'
  const { jobs } = workflow
  jobs.build.steps = jobs.build.steps.filter(({ uses }) => !uses?.startsWith('actions/setup-node@'))
  const npm = tool(PROJECT, 'sh', '-c', 'command -v npm').toString().trim()

  const { status, steps, shared, log } = await act(workflow, {
    files: checkout(manifest),
    urls: [github.url, github.storageUrl, uploads.url],
    env: {
      GITHUB_API_URL: github.url,
      SUMGATE_TUF_MIRROR: github.url,
      SUMGATE_REKOR_URL: github.url,
      UPLOAD_URL: uploads.url
    },
    secrets: { GITHUB_TOKEN: TOKEN },
    programs: {
      gh: GH,
      npm: `#!/bin/sh\ncase "$1" in ci) ;; run) ${build} ;; *) exec '${npm}' --offline "$@" ;; esac\n`
    }
  })
  const results = STEPS.flatMap((id) => (steps[id] ? `${id} ${steps[id].result}` : []))
  return { status, results, steps, shared, draft, log }
}

const succeeded = (ids) => ids.map((id) => `${id} success`)
const onlyPackage = (change) => (name, bytes) => (name === PACKAGE ? change(bytes) : bytes)

afterEach(stopServers)

describeWith('act')('the release workflow', () => {
  test('publishes the package and its checksum', async () => {
    const { status, results, steps, shared, draft, log } = await release()
    if (status !== 0) console.error(log)
    expect({ status, results }).toEqual({ status: 0, results: succeeded(STEPS) })
    const assets = Object.fromEntries(draft.assets.map(({ name, body }) => [name, body]))
    expect(Object.keys(assets).sort()).toEqual(['SHA256SUMS', PACKAGE])
    expect(assets.SHA256SUMS.toString()).toBe(`${digest(assets[PACKAGE])}  ${PACKAGE}\n`)
    expect(JSON.parse(steps.gate.outputs.results)).toEqual({ [PACKAGE]: true })
    expect(read(shared, 'gh')).toContain(`release edit ${TAG} --draft=false`)
  })

  test.each(
    [
      ['the tag is another version', { manifest: { version: '0.0.1' } }, 'version'],
      ['the committed bundle is stale', { build: 'touch dist/new.js' }, 'unchanged'],
      ['a file is not packed', { manifest: { files: ['dist/cli.js'] } }, 'contents', 'missing'],
      [
        'the upload is cut short',
        { inTransit: onlyPackage((bytes) => bytes.subarray(0, -1)) },
        'gate',
        'mismatch'
      ],
      ['the upload is lost', { inTransit: onlyPackage(() => undefined) }, 'gate', 'missing']
    ].map(([when, spoil, step, code]) => ({ when, spoil, step, code }))
  )('publishes nothing if $when', async ({ spoil, step, code }) => {
    const { status, results, steps } = await release(spoil)
    expect({ status, results }).toEqual({
      status: 1,
      results: [...succeeded(STEPS.slice(0, STEPS.indexOf(step))), `${step} failure`]
    })
    if (code) {
      expect(steps[step].annotations.map(({ title }) => title)).toContain(`sumgate: ${code}`)
    }
  })
})
