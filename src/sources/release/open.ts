/** The entry point of the release code, which is loaded only when the input `release` is given. */
import type { Pacer } from '../../core/concurrency.js'
import { UsageError } from '../../core/errors.js'
import type { Meter } from '../../core/progress.js'
import { GitHubClient } from '../../http/github/client.js'
import { Http } from '../../http/http.js'
import type { Settings } from '../../options/inputs.js'
import { repository as readRepository } from '../../options/values.js'
import { findRelease } from './find.js'
import { Release } from './release.js'

const HINTS = { 403: 'A draft and an upload need permissions: contents: write.' }

export { uploadFiles } from './upload.js'

/** Returns the release with its assets listed. `wanted` is a tag, `latest` or `id:<number>`. */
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
  const client = new GitHubClient(new Http(pacer.signal), {
    repository: readRepository(repository, 'repository'),
    token: settings.token,
    hints: HINTS,
    mayBePublic: true
  })
  const release = new Release(client, await findRelease(client, wanted), meter, pacer)
  await release.refresh()
  return release
}
