/** Downloads a key that `public-key` gives as a URL. */
import { Failure, findingOf } from '../../core/errors.js'
import { KEY_LIMIT } from '../../core/limits.js'
import { openFileUrl } from '../../lists/location.js'
import { scopeOf } from '../../run/first-steps.js'
import type { Run } from '../../run/run.js'

/** Returns the file, which nobody trusts yet, and its URL without secrets. */
export async function downloadKey(url: string, run: Run): Promise<{ data: Buffer; shown: string }> {
  const { tree, path, shown } = await openFileUrl(url, scopeOf(run))
  try {
    return { data: await tree.source.read(path, KEY_LIMIT), shown }
  } catch (error) {
    const finding = findingOf(error)
    const code = finding.code === 'missing' ? 'bad-key' : finding.code
    const message = `public-key cannot be downloaded. ${finding.message}`
    throw new Failure({ ...finding, code, message, file: shown })
  }
}
