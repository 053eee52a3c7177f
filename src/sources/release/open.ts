import { Pacer } from '../../core/concurrency.js'
import { Failure, UsageError } from '../../core/errors.js'
import { Meter } from '../../core/progress.js'
import type { Settings } from '../../options/inputs.js'
import { repository as readRepository } from '../../options/values.js'
import type { ReleaseRecord } from './api.js'
import { Client, RequestFailure } from './client.js'
import { Release } from './release.js'

const DRAFT_ADVICE =
  'A draft is visible only with permissions: contents: write, and a private repository needs a token that can read it.'

function noRelease(message: string, hint = DRAFT_ADVICE): Failure {
  return new Failure({ code: 'no-release', message, hint })
}

async function unlessAbsent<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request
  } catch (error) {
    if (error instanceof RequestFailure && error.status === 404) return undefined
    throw error
  }
}

async function findRelease(client: Client, wanted: string): Promise<ReleaseRecord> {
  const { repository } = client
  const id = /^id:\s*(\d+)$/.exec(wanted)?.[1]
  const place = id ?? (wanted === 'latest' ? wanted : `tags/${encodeURIComponent(wanted)}`)
  const action = `find the release ${wanted} of ${repository}`
  const direct = await unlessAbsent(
    client.json<ReleaseRecord>(action, { url: `/releases/${place}` })
  )
  if (direct) return direct.data
  if (id) throw noRelease(`${repository} has no release with the id ${id}.`)
  if (wanted === 'latest') {
    throw noRelease(
      `${repository} has no latest release.`,
      'Drafts and prereleases are never the latest. Give a tag.'
    )
  }

  // GitHub does not find a draft by its tag.
  const releases = (await unlessAbsent(client.all<ReleaseRecord>(action, '/releases'))) ?? []
  const [match, ...others] = releases.filter((release) => release.tag_name === wanted)
  if (!match) throw noRelease(`${repository} has no release with the tag ${wanted}.`)
  if (others.length === 0) return match
  const ids = [match, ...others].map((release) => `id:${release.id}`)
  throw noRelease(
    `${ids.length} drafts share the tag ${wanted}: ${ids.join(', ')}.`,
    `Delete all but one, or choose one with release: ${ids[0]}.`
  )
}

export { uploadFiles } from './upload.js'

export async function openRelease(
  wanted: string,
  settings: Pick<Settings, 'repository' | 'token'>,
  meter: Meter,
  pacer: Pacer
): Promise<Release> {
  const repository = settings.repository ?? process.env.GITHUB_REPOSITORY
  if (!repository) {
    throw new UsageError('release needs repository, because GITHUB_REPOSITORY is not set.')
  }
  if (/^id:(?!\s*\d+$)|^\.\.?$/.test(wanted)) {
    throw new UsageError(`release cannot be "${wanted}". Use a tag, latest or id:<number>.`)
  }
  const client = new Client(readRepository(repository, 'repository'), settings.token, pacer.signal)
  const release = new Release(client, await findRelease(client, wanted), meter, pacer)
  await release.refresh()
  return release
}
