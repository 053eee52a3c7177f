import { MIB } from '../../core/limits.js'
import { bytes, shorten } from '../../core/message-parts.js'
import { AttemptError } from '../fault.js'
import type { HttpResponse } from '../http.js'
import { redactUrls } from '../url.js'

const MAX_JSON_BYTES = 256 * MIB

export interface Page<Data> {
  data: Data
  /** The query that asks for the next page, if there is one. */
  next?: URLSearchParams
}

export async function readJson<Data>({ headers, chunks }: HttpResponse): Promise<Page<Data>> {
  const parts: Uint8Array[] = []
  let size = 0
  for await (const chunk of chunks) {
    parts.push(chunk)
    if ((size += chunk.length) <= MAX_JSON_BYTES) continue
    throw new AttemptError(`the answer is longer than ${bytes(MAX_JSON_BYTES)}`, {
      isPermanent: true
    })
  }
  const data = parseObject(Buffer.concat(parts).toString())
  if (!data) throw new AttemptError('the answer is not valid JSON')
  const link = /<[^<>?]*\??([^<>]*)>[^<]*rel="next"/.exec(headers.link ?? '')
  return { data: data as Data, ...(link && { next: new URLSearchParams(link[1]) }) }
}

function parseObject(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text)
    return (typeof value === 'object' && value) || undefined
  } catch {
    return undefined
  }
}

/** What the API says of a refusal, fit to be shown. */
export function apiErrorMessage(text: string, token: string | undefined): string | undefined {
  const { message, errors } = (parseObject(text) ?? {}) as { message?: unknown; errors?: unknown }
  if (typeof message !== 'string') return undefined
  const full = errors ? `${message} ${JSON.stringify(errors)}` : message
  const safe = redactUrls(token ? full.replaceAll(token, '***') : full)
  return shorten(safe.replace(/\s+/g, ' ').replace(/\.$/, ''), 300)
}
