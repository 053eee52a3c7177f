/** What a failed build or download leaves under an archive's name. Only positive evidence counts. */

/** Each completes "The file is …". */
export type Hollow = 'empty' | 'an HTML page' | 'a server’s error message' | 'a Git LFS pointer'

/** As much of a file's start as is looked at. */
export const START_BYTES = 4096

const PACKED =
  /\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i

const PREAMBLE = /^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/
const PAGE = /^<(?:!doctype\s+html|html|head|body|title|h1|meta|script|a href=\S+)[\s>]/i
const XML_ERROR = /^<(?:\w+:)?error(?:s|response)?[\s>]/i
const JSON_ERROR = /^(?:message|msg|detail|error.*|status_?code)$/i
const REASON =
  /^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i
const STATUS = /^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i

/** An archive, a package or an installer, none of which can be empty or text. */
export function isPacked(path: string): boolean {
  return PACKED.test(path.slice(-12))
}

function isJsonError(text: string): boolean {
  try {
    return Object.entries(JSON.parse(text) as object).some(
      ([key, value]) =>
        JSON_ERROR.test(key) || /^(?:status|code)=[45]\d\d$/.test(`${key}=${String(value)}`)
    )
  } catch {
    return false
  }
}

function isErrorText(text: string): boolean {
  const line = text.trimEnd()
  if (text.startsWith('{')) return isJsonError(text)
  return REASON.test(line.replace(STATUS, '')) || /^error code: \d{3,4}$/.test(line)
}

/** `start` is the first bytes of a file of `size`. Says nothing of what the file should be. */
export function hollowness(start: Uint8Array, size: number): Hollow | undefined {
  if (size === 0) return 'empty'
  const bytes = Buffer.from(start.buffer, start.byteOffset, Math.min(start.length, START_BYTES))
  // Every real archive ends here, and so does a page that is one too.
  if (bytes.includes(0)) return undefined
  const text = bytes.toString('latin1').replace(PREAMBLE, '')
  if (text.startsWith('version https://git-lfs.github.com/spec/')) return 'a Git LFS pointer'
  if (PAGE.test(text)) return 'an HTML page'
  const isError = XML_ERROR.test(text) || (size <= START_BYTES && isErrorText(text))
  return isError ? 'a server’s error message' : undefined
}

export function adviceOn(hollow: Hollow): string {
  if (hollow === 'a Git LFS pointer') return 'Check out with lfs: true.'
  if (hollow === 'empty') return 'The download or the build probably failed.'
  return 'The download probably failed. With curl, pass --fail and --location.'
}
