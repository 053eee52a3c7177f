/** The one place where secrets leave what a run says: its report, its errors and its notices. */
import { headerLines } from '../options/headers.js'
import type { RawOptions } from '../options/resolve.js'
import type { Secrets } from '../render/redact.js'

/** Inputs whose lines name a file, here or at a URL. In them, a part of a URL counts too. */
const NAMING = ['url', 'checksumsFile', 'signature', 'trustedRoot', 'publicKey']
const ADDRESS_VARIABLES = ['GITHUB_API_URL', 'SUMGATE_TUF_MIRROR', 'SUMGATE_REKOR_URL']
/** A shorter value, such as a version, would take parts of other words with it. */
const SHORTEST_MASK = 6

function linesOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(linesOf)
  return typeof value === 'string' || value instanceof URL ? String(value).split('\n') : []
}

/** Whether a line of this input has a URL's credentials, query or fragment. */
export function holdsSecret(key: string, line: string): boolean {
  if (/\?[\w.-]+=|:\/\/\S*[?#]/.test(line)) return true
  // Here an "@" stands before a ref.
  if (key === 'signer' || key === 'builder') return /:\/\/[^/]*@|:\/\/[^/]*:.*@/.test(line)
  if (/:\/\/\S*@/.test(line)) return true
  // A drive's letter is no user.
  return NAMING.includes(key) && /[?#].*=|\?[\w%+-]{6,}$|^(?!\s*[a-z]:[\\/]).*:.*@/i.test(line)
}

/** The values of `headers`, and the credentials after a scheme such as `Bearer`. A malformed line counts whole. */
export function headerSecrets(raw: unknown): string[] {
  let lines: string[]
  try {
    lines = raw ? headerLines(raw, 'headers') : []
  } catch {
    lines = linesOf(raw)
  }
  const values = lines.map((line) => line.trim().replace(/^[\w-]+:\s*/, ''))
  const parts = values.flatMap((value) => {
    const login = Buffer.from(/^basic +(.*)/i.exec(value)?.[1] ?? '', 'base64').toString()
    const cookies = value.split(';').map((pair) => pair.replace(/^[^=]*=(?=[^=])/, ''))
    return [value, value.replace(/^\w+ +/, ''), login, login.replace(/^.*?:/, ''), ...cookies]
  })
  return [...new Set(parts)].filter(({ length }) => length >= SHORTEST_MASK)
}

/** Undefined where the inputs hold none, which is the usual case and loads nothing. */
export async function secretsOf(inputs: RawOptions): Promise<Secrets | undefined> {
  const urls = ADDRESS_VARIABLES.map((name) => process.env[name] ?? '').filter((url) =>
    holdsSecret('url', url)
  )
  const plain: string[] = []
  for (const [key, value] of Object.entries(inputs)) {
    if (['headers', 'privateKey', 'passphrase', 'token'].includes(key)) continue
    for (const line of linesOf(value)) (holdsSecret(key, line) ? urls : plain).push(line.trim())
  }
  // An Action always has a token, but only these two send it.
  const token = inputs.release || inputs.attestation ? linesOf(inputs.token) : []
  const values = [...headerSecrets(inputs.headers), ...token.filter(Boolean)]
  if (urls.length + values.length === 0) return undefined
  const { Secrets } = await import(/* webpackChunkName: "redact" */ '../render/redact.js')
  return new Secrets({ urls, values, plain })
}
