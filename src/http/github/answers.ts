import { MIB } from '../../core/limits.js'
import { bytes, shorten } from '../../core/message-parts.js'
import { RequestFault } from '../fault.js'
import type { Answer } from '../http.js'
import { withSafeUrls } from '../url.js'

const MOST_JSON_BYTES = 256 * MIB

export interface Page<Data> {
  data: Data
  /** The query that asks for the next page, if there is one. */
  next?: URLSearchParams
}

export async function readJson<Data>({ headers, chunks }: Answer): Promise<Page<Data>> {
  const parts: Uint8Array[] = []
  let size = 0
  for await (const chunk of chunks) {
    parts.push(chunk)
    if ((size += chunk.length) <= MOST_JSON_BYTES) continue
    throw new RequestFault(`the answer is longer than ${bytes(MOST_JSON_BYTES)}`, { final: true })
  }
  const data = parseObject(Buffer.concat(parts).toString())
  if (!data) throw new RequestFault('the answer is not valid JSON')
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
export function explanation(text: string, token: string | undefined): string | undefined {
  const { message, errors } = (parseObject(text) ?? {}) as { message?: unknown; errors?: unknown }
  if (typeof message !== 'string') return undefined
  const said = errors ? `${message} ${JSON.stringify(errors)}` : message
  const safe = withSafeUrls(token ? said.replaceAll(token, '***') : said)
  return shorten(safe.replace(/\s+/g, ' ').replace(/\.$/, ''), 300)
}
