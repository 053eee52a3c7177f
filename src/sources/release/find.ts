/** Finds the release that the input `release` names, which may be a draft. */
import { Failure } from '../../core/errors.js'
import { number } from '../../core/message-parts.js'
import { RequestFailure, unlessAbsent } from '../../http/errors.js'
import type { GitHubClient } from '../../http/github/client.js'
import { sleep } from '../../http/wait-budget.js'
import type { ReleaseRecord } from './api.js'

/**
 * GitHub's list of releases can lag behind, so a draft that was just created may be missing at
 * first.
 */
const RETRY_DELAYS_MS = [500, 1500, 2000, 3000, 3000]
/**
 * A new release is near the top of the list and every page costs a request, so a retry reads few.
 */
const MAX_PAGES_ON_RETRY = 3

const DRAFT_HINT =
  'A draft is visible only with permissions: contents: write, and a private repository needs a token that can read it.'

function noRelease(message: string, hint = DRAFT_HINT): Failure {
  return new Failure({ code: 'no-release', message, hint })
}

interface SearchResult {
  matches: ReleaseRecord[]
  /** How many releases GitHub had listed when it refused further pages, as it does after 10,000. */
  truncatedAt?: number
}

/**
 * Returns the releases with this tag. Several drafts can share a tag, so it reads one more page
 * after the first match.
 */
async function search(
  pages: AsyncIterable<ReleaseRecord[]>,
  tag: string,
  maxPages: number
): Promise<SearchResult> {
  // They are keyed by id because the list may shift between two pages and show a release twice.
  const matches = new Map<number, ReleaseRecord>()
  let [seen, pagesLeft] = [0, maxPages]
  try {
    for await (const page of pages) {
      const wasFound = matches.size > 0
      seen += page.length
      for (const release of page) if (release.tag_name === tag) matches.set(release.id, release)
      if (wasFound || (--pagesLeft === 0 && matches.size === 0)) break
    }
  } catch (error) {
    if (!(error instanceof RequestFailure && error.status === 422 && seen > 0)) throw error
    return { matches: [...matches.values()], truncatedAt: seen }
  }
  return { matches: [...matches.values()] }
}

async function findByTag(
  client: GitHubClient,
  tag: string,
  action: string
): Promise<ReleaseRecord> {
  const url = `/releases/tags/${encodeURIComponent(tag)}`
  const absent = `${client.repository} has no release with the tag ${tag}`
  let truncatedAt: number | undefined
  let waited = 0
  // Drafts are invisible without a token, so there is then no point in waiting for one.
  for (const wait of [0, ...(client.hasToken ? RETRY_DELAYS_MS : [])]) {
    if (!client.http.waitBudget.reserve(wait, `${action}, which is not there yet`)) break
    await sleep(wait, client.http.signal)
    waited += wait
    const published = await unlessAbsent(client.json<ReleaseRecord>(action, { url }))
    if (published) return published

    // The lookup by tag finds only published releases. A draft has to be searched for in the list.
    const pages = client.pages<ReleaseRecord>(action, '/releases')
    const found = await unlessAbsent(search(pages, tag, waited ? MAX_PAGES_ON_RETRY : Infinity))
    if (!found) throw noRelease(`${absent}.`)
    truncatedAt ??= found.truncatedAt
    const [match, ...others] = found.matches
    if (!match) continue
    if (others.length === 0) return match
    const ids = found.matches.map(({ id }) => `id:${id}`)
    throw noRelease(
      `${ids.length} drafts share the tag ${tag}: ${ids.join(', ')}.`,
      `Delete all but one, or choose one with release: ${ids[0]}.`
    )
  }
  const waitNote = waited ? `, and none appeared in ${waited / 1000} seconds` : ''
  const truncationNote = truncatedAt
    ? ` GitHub lists only ${number(truncatedAt)} releases: give an older draft as id:<number>.`
    : ''
  throw noRelease(`${absent}${waitNote}.`, DRAFT_HINT + truncationNote)
}

/**
 * Returns the release, or throws a `no-release` failure. `wanted` is a tag, `latest` or
 * `id:<number>`.
 */
export async function findRelease(client: GitHubClient, wanted: string): Promise<ReleaseRecord> {
  const { repository } = client
  const action = `find the release ${wanted} of ${repository}`
  const id = /^id:\s*(\d+)$/.exec(wanted)?.[1]
  if (!id && wanted !== 'latest') return findByTag(client, wanted, action)
  const url = `/releases/${id ?? wanted}`
  const release = await unlessAbsent(client.json<ReleaseRecord>(action, { url }))
  if (release) return release
  if (id) throw noRelease(`${repository} has no release with the id ${id}.`)
  throw noRelease(
    `${repository} has no latest release.`,
    'Drafts and prereleases are never the latest. Give a tag.'
  )
}
