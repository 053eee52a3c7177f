/** Implements `trusted-root: latest`, which fetches the root through TUF (The Update Framework). */
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { initTUF } from '@sigstore/tuf'
import { errorMessage, Failure } from '../../core/errors.js'
import { safeUrl } from '../../http/url.js'
import { PUBLIC_MIRROR, readRoots, ROOT_TARGET, type Roots } from './trusted-root.js'

const TIMEOUT_MS = 15_000

/** Returns the messages of an error and all its causes, joined by colons. */
function causes(error: unknown): string {
  const cause = (error as { cause?: unknown } | undefined)?.cause
  return errorMessage(error) + (cause ? `: ${causes(cause)}` : '')
}

export async function latestRoots(signal: AbortSignal): Promise<Roots> {
  const mirrorURL = process.env.SUMGATE_TUF_MIRROR || PUBLIC_MIRROR
  const rootPath = process.env.SUMGATE_TUF_ROOT || undefined
  let cachePath: string | undefined
  let text: string
  try {
    // Use a new cache each time. A later run would trust a shared one, whoever had written to it.
    cachePath = await mkdtemp(join(tmpdir(), 'sumgate-tuf-'))
    signal.throwIfAborted()
    const fetched = initTUF({ mirrorURL, rootPath, cachePath, timeout: TIMEOUT_MS }).then(
      (client) => client.getTarget(ROOT_TARGET)
    )
    // The client takes no signal, so an abort can only stop the wait for it.
    const aborted = once(signal, 'abort').then((): never => {
      throw signal.reason
    })
    text = await Promise.race([fetched, aborted])
  } catch (error) {
    signal.throwIfAborted()
    throw new Failure({
      code: 'bad-key',
      message: `The latest trusted root could not be fetched from ${safeUrl(mirrorURL)}: ${causes(error)}.`,
      hint: 'This request uses no proxy. Leave trusted-root out for the built-in one, or give a file.'
    })
  } finally {
    if (cachePath) await rm(cachePath, { recursive: true, force: true })
  }
  return readRoots(text, 'latest')
}
