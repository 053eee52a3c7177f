/**
 * Finds the secrets among the inputs, so that render/redact.ts can hide them in a run's report,
 * errors and notices.
 */
import { headerLines } from '../options/headers.js'
import type { RawOptions } from '../options/resolve.js'
import type { Redactor } from '../render/redact.js'

/**
 * Inputs that name a file, on disk or at a URL. They may hold a piece of a URL without a scheme.
 */
const FILE_INPUTS = ['url', 'checksumsFile', 'signature', 'trustedRoot', 'publicKey']
const URL_VARIABLES = ['GITHUB_API_URL', 'SUMGATE_TUF_MIRROR', 'SUMGATE_REKOR_URL']
/** Masking a shorter value, such as a version number, would also hide parts of ordinary words. */
const MIN_SECRET_LENGTH = 6
/** Matches `Authorization`, `X-Api-Key`, `PRIVATE-TOKEN` and `X-JFrog-Art-Api`, but not `X-Platform`. */
const CREDENTIAL_NAME =
  /auth|token|key|secret|pass|pwd|cred|cookie|session|signature|jwt|bearer|assertion|login|licen[cs]e|csrf|xsrf|(?:^|[-_])(?:otp|pat|pin|sig|sid|api$|access$)(?:$|[-_])/i

function linesOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(linesOf)
  return typeof value === 'string' || value instanceof URL ? String(value).split('\n') : []
}

/** Whether a line of the input `key` contains a URL's credentials, query or fragment. */
export function hasUrlSecret(key: string, line: string): boolean {
  // A query or a fragment: `app.zip?token=abc`, `https://host/a#b`.
  if (/\?[\w.-]+=|:\/\/\S*[?#]/.test(line)) return true
  // In these inputs an `@` after the host starts a ref, as in `…/release.yml@refs/tags/v1`.
  if (key === 'signer' || key === 'builder') return /:\/\/[^/]*@|:\/\/[^/]*:.*@/.test(line)
  if (/:\/\/\S*@/.test(line)) return true
  // Without a scheme: `a#key=abc`, `a?abcdef` or `user:password@host`, but not `C:\a@b`.
  return FILE_INPUTS.includes(key) && /[?#].*=|\?[\w%+-]{6,}$|^(?!\s*[a-z]:[\\/]).*:.*@/i.test(line)
}

function linesOfHeaders(raw: unknown): string[] {
  try {
    return raw ? headerLines(raw, 'headers') : []
  } catch {
    return linesOf(raw)
  }
}

/**
 * Returns each header's value, and its parts that could be printed alone. Those are the token after
 * `Bearer`, a decoded `Basic` login and its password, and the value of each cookie. A line that is
 * not `Name: value` counts as a value.
 */
function headerValues(lines: readonly string[]): string[] {
  const values = lines.map((line) => line.trim().replace(/^[\w-]+:\s*/, ''))
  const parts = values.flatMap((value) => {
    const login = Buffer.from(/^basic +(.*)/i.exec(value)?.[1] ?? '', 'base64').toString()
    const cookies = value.split(';').map((pair) => pair.replace(/^[^=]*=(?=[^=])/, ''))
    return [value, value.replace(/^\w+ +/, ''), login, login.replace(/^.*?:/, ''), ...cookies]
  })
  return [...new Set(parts)].filter(({ length }) => length >= MIN_SECRET_LENGTH)
}

/**
 * Returns the texts that the runner is to mask: the values of headers whose names suggest a
 * credential. The runner drops a job's output that holds a masked text, so masking
 * `X-Platform: linux-amd64` would drop `checksums`. sumgate's own messages hide every value.
 */
export function headerSecrets(raw: unknown): string[] {
  const mayBeSecret = (line: string): boolean => {
    const [, name] = /^\s*([\w-]+):/.exec(line) ?? []
    return name === undefined || CREDENTIAL_NAME.test(name)
  }
  return headerValues(linesOfHeaders(raw).filter(mayBeSecret))
}

/** Returns a redactor for the inputs' secrets. Usually there are none, and it returns undefined. */
export async function redactorFor(inputs: RawOptions): Promise<Redactor | undefined> {
  const urls = URL_VARIABLES.map((name) => process.env[name] ?? '').filter((url) =>
    hasUrlSecret('url', url)
  )
  const plain: string[] = []
  for (const [key, value] of Object.entries(inputs)) {
    if (['headers', 'privateKey', 'passphrase', 'token'].includes(key)) continue
    for (const line of linesOf(value)) (hasUrlSecret(key, line) ? urls : plain).push(line.trim())
  }
  // The Action always has a token, but sends it only for these inputs. On GHE.com, gh may get it.
  const token = inputs.release || inputs.attestation || inputs.signer ? linesOf(inputs.token) : []
  const values = [...headerValues(linesOfHeaders(inputs.headers)), ...token.filter(Boolean)]
  if (urls.length + values.length === 0) return undefined
  const { Redactor } = await import(/* webpackChunkName: "redact" */ '../render/redact.js')
  return new Redactor({ urls, values, plain })
}
