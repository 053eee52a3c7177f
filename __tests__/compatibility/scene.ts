/**
 * A scene is a step and what it runs on: `files` on disk, a `site`, the `assets` of release v1 of acme/app,
 * and `attestations`. Recording and replaying both go through here.
 */
import { join } from 'node:path'
import { run } from '../support/engine.js'
import { folder, put, snapshot } from '../support/files.js'
import { GitHub, TOKEN } from '../support/github.js'
import { action, cli } from '../support/processes.js'
import { site } from '../support/site.js'

const replaced = (value, pairs) =>
  JSON.parse(pairs.reduce((text, pair) => text.replaceAll(...pair), JSON.stringify(value)))

/** Runs the step through the library, which is ten times as fast but has no outputs or annotations. */
async function inProcess(dir, { 'working-directory': below = '.', ...inputs }, { env }) {
  const options = Object.entries(inputs).map(([name, value]) => [
    name.replace(/-(.)/g, (_dash, letter) => letter.toUpperCase()),
    value
  ])
  const { GITHUB_API_URL } = process.env
  Object.assign(process.env, env)
  try {
    const report = await run(join(dir, below), Object.fromEntries(options))
    return { status: report.ok ? 0 : 1, report }
  } finally {
    Object.assign(process.env, { GITHUB_API_URL })
    delete process.env.GITHUB_REPOSITORY
  }
}

/**
 * Returns the result of running a scene. With `command`, the command line runs in place of the
 * Action. `build` gives a release's own `dist` and `declared` inputs, or asks for a run `inProcess`.
 */
export async function play(scene, build = {}) {
  const dir = folder()
  const [server, github] = [await site(scene.site ?? {}), await GitHub.start()]
  const places = [
    ['{workspace}', dir],
    ['{site}', server.url],
    ['{api}', github.url]
  ]
  try {
    const { files = [], assets, attestations = [], inputs, command } = replaced(scene, places)
    const before = snapshot(put(dir, new Map(files)))
    const release = github.release('v1', assets, scene.release)
    const attested = JSON.stringify({ attestations: attestations.map((bundle) => ({ bundle })) })
    github.fault(
      /\/attestations\//,
      (response) => response.writeHead(200, { 'content-type': 'application/json' }).end(attested),
      { times: Infinity }
    )
    const env = { GITHUB_API_URL: github.url, GITHUB_REPOSITORY: 'acme/app' }
    const step = build.inProcess ? inProcess : action
    const { status, outputs, report, commands, stdout } = command
      ? await cli(dir, command, { ...build, env })
      : await step(dir, { token: TOKEN, ...inputs }, { ...build, env })
    const changed = Object.entries(snapshot(dir)).filter(([name, text]) => text !== before[name])
    const result = {
      status,
      outputs: outputs && { ...outputs, report: undefined },
      report: command?.includes('--json') ? JSON.parse(stdout) : report,
      warnings: commands?.filter(({ name }) => name === 'warning').map(({ message }) => message),
      changed: Object.fromEntries(changed),
      uploaded: inputs?.upload && github.contents(release)
    }
    return replaced(
      result,
      places.map(([mark, place]) => [place, mark])
    )
  } finally {
    server.stop()
    github.stop()
  }
}

/** Returns the same scene with one bit changed in a file, wherever that is kept. */
export function spoiled(scene, path) {
  const flip = ([name, text]) => [
    name,
    name === path ? String.fromCharCode(text.charCodeAt(0) ^ 1) + text.slice(1) : text
  ]
  const flipIn = (files) => files && Object.fromEntries(Object.entries(files).map(flip))
  return {
    ...scene,
    files: scene.files?.map(flip),
    site: flipIn(scene.site),
    assets: flipIn(scene.assets)
  }
}
