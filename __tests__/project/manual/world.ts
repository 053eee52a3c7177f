/** Puts a snippet into a scenario's world, and runs it there. scenarios.ts says what a world holds. */
import { request } from 'node:http'
import { join } from 'node:path'
import { GitHub, TOKEN } from '../../support/github.js'
import { certificate, serve, stopServers } from '../../support/http.js'
import { site } from '../../support/site.js'
import { act, REPOSITORY, TAG } from './act.js'
import { gateOf, stepsOf, workflowOf } from './snippets.js'

export const EXAMPLE_HOST = /https:\/\/(?:[\w-]+\.)*example\.com/g

/** Returns a fake GitHub that has the manual's repository, and gives further `answers` by path. */
function asRepository(github, answers) {
  return serve((incoming, response) => {
    const [, answer] = answers.find(([pattern]) => pattern.test(incoming.url)) ?? []
    if (answer) {
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(answer))
      return
    }
    const url = github.url + incoming.url.replace(`/${REPOSITORY}/`, '/acme/app/')
    const onward = request(url, { method: incoming.method, headers: incoming.headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers))
    )
    incoming.pipe(onward.on('error', () => response.destroy()))
  })
}

let tls

/**
 * A `spoil` replaces part of the site or of the assets, leaves the release `withoutAsset`, or is a
 * command to `run` before the gate.
 */
export async function runIn(world, text, spoil = {}) {
  tls ??= certificate()
  try {
    const server = await site({ ...world.site, ...spoil.site }, { tls })
    const github = await GitHub.start()
    const assets = { ...world.assets, ...spoil.assets }
    delete assets[spoil.withoutAsset]
    const release = github.release(world.tag ?? TAG, assets, world.release)
    const api = await asRepository(github, world.answers ?? [])

    const workflow = workflowOf(text.replace(EXAMPLE_HOST, server.url))
    stepsOf(workflow).forEach((step, index) => (step.id ??= `step-${index}`))
    const ids = stepsOf(workflow).map(({ id }) => id)
    const gate = gateOf(workflow)
    Object.assign(gate.with, world.inputs)
    const { steps } = Object.values(workflow.jobs).find((job) => job.steps.includes(gate))
    if (spoil.run) steps.splice(steps.indexOf(gate), 0, { id: 'spoil', run: spoil.run })
    steps.push({ id: 'keep', if: 'always()', run: 'cp -a . "$SHARED/workspace"' })

    const result = await act(workflow, {
      files: world.files,
      matrix: world.matrix,
      urls: [server.url, api.url, github.storageUrl],
      env: {
        ...tls.env,
        GITHUB_API_URL: api.url,
        SUMGATE_TUF_MIRROR: api.url,
        SUMGATE_REKOR_URL: api.url
      },
      secrets: { GITHUB_TOKEN: TOKEN, ...world.secrets },
      programs: { gh: '#!/bin/sh\necho "$*" >>"$SHARED/gh"\n', ...world.programs }
    })
    const workspace = join(result.shared, 'workspace')
    return { ...result, ids, gateId: gate.id, workspace, assets: github.contents(release) }
  } finally {
    stopServers()
  }
}
