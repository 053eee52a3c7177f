/**
 * Recognises what a failed download or checkout leaves in place of a file. These rules are strict
 * enough for any file. wrong-type.ts adds weaker signs, which count only for a checksum file.
 */

export type ErrorPage = 'html' | 'xml' | 'json' | 'text'

export const FAILED_DOWNLOAD_HINT =
  'The download probably failed. With curl, pass --fail and --location.'
export const LFS_HINT = 'Check out with lfs: true.'

/** What may come before a page's first tag: a byte-order mark, blanks, `<?xml …?>` and comments. */
const PREAMBLE = /^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/
const HTML_START = /^<(?:!doctype\s+html|html|head|body|title|h1|meta|script)[\s>]/i
/** The body of a redirect that was not followed: `<a href="https://example.com/a">Found</a>.` */
const REDIRECT_LINK = /^<a href=\S+[\s>]/i
/** `<Error>` from S3, `<ErrorResponse>`, `<d:error xmlns:d="DAV:">` */
const XML_ERROR = /^<(?:\w+:)?error(?:s|response)?[\s>]/i
const JSON_ERROR_KEY = /^(?:message|msg|detail|error.*|status_?code)$/i
/** `Forbidden`, `Entry not found`, `Found. Redirecting to https://example.com/a` */
const REASON_PHRASE =
  /^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i
/** What may come before the reason: `404: `, `HTTP 403 `, `Error code: 502 - ` */
const STATUS_PREFIX = /^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i
const CLOUDFLARE_ERROR = /^error code: \d{3,4}$/

export function withoutPreamble(start: string): string {
  return start.replace(PREAMBLE, '')
}

/** Returns whether a file starts with a tag that opens a web page, or with an HTML comment. */
export function isHtml(start: string): boolean {
  const text = start.trimStart()
  return HTML_START.test(text) || text.startsWith('<!--')
}

export function isLfsPointer(start: string): boolean {
  return start.startsWith('version https://git-lfs.github.com/spec/')
}

/** Returns whether `text` is an object such as `{"message":"Not Found"}` or `{"code":404}`. */
function isJsonError(text: string): boolean {
  try {
    return Object.entries(JSON.parse(text) as object).some(
      ([key, value]) =>
        JSON_ERROR_KEY.test(key) || /^(?:status|code)=[45]\d\d$/.test(`${key}=${String(value)}`)
    )
  } catch {
    return false
  }
}

/**
 * Returns the kind of error page that a file is, if it is one. `start` is its text after the
 * preamble. An error in JSON or plain text counts only if it is the whole file.
 */
export function errorPageKind(start: string, isWhole: boolean): ErrorPage | undefined {
  if (HTML_START.test(start) || REDIRECT_LINK.test(start)) return 'html'
  if (XML_ERROR.test(start)) return 'xml'
  if (!isWhole) return undefined
  if (start.startsWith('{')) return isJsonError(start) ? 'json' : undefined
  const line = start.trimEnd()
  const isError = REASON_PHRASE.test(line.replace(STATUS_PREFIX, '')) || CLOUDFLARE_ERROR.test(line)
  return isError ? 'text' : undefined
}

/** `sha256sum: app.bin: No such file or directory`, `gpg: signing failed: No secret key` */
const TOOL_ERROR =
  /^(?:(?:error|fatal|usage)\b|[\w./\\-]+: .*\b(?:no such|not found|cannot|can't|denied|failed|error|invalid|unknown|is a directory|no (?:default )?secret)\b)/i

/** Whether `text` is what a command printed when it failed, as `cmd > file 2>&1` saves it. */
export function isToolError(text: string): boolean {
  return text.length < 2048 && TOOL_ERROR.test(text.trimStart())
}
