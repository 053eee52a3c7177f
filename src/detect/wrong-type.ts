/**
 * Recognises a file that was given as a checksum file but is something else. It then gets one error
 * that says what it is, instead of an error for each line.
 */
import type { Finding } from '../core/report.js'
import { containsDigest } from './digest-text.js'
import {
  errorPageKind,
  FAILED_DOWNLOAD_HINT,
  isHtml,
  isLfsPointer,
  LFS_HINT,
  type ErrorPage
} from './error-page.js'

const SAMPLE_LENGTH = 8192
const PAGE_SAMPLE_LENGTH = 1 << 20
/** `<digest> ` or `SHA256 (` */
const STARTS_WITH_ENTRY = /^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i

function notAChecksumFile(message: string, hint: string): Finding {
  return { code: 'not-a-checksum-file', message, hint }
}

/**
 * Returns whether `text` was decoded from binary data. Text that starts with an entry never counts,
 * because `sha256sum -z` ends its lines with zero bytes.
 */
export function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH)
  if (STARTS_WITH_ENTRY.test(sample)) return false
  // eslint-disable-next-line no-control-regex -- control characters are what is counted
  const controls = sample.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length ?? 0
  return sample.includes('\0') || (controls > 1 && controls > sample.length / 25)
}

/**
 * Formats that hold digests but that sumgate does not read, each with a line that identifies it.
 */
const UNSUPPORTED_FORMATS: readonly [mark: RegExp, form: string][] = [
  [
    // ./app.zip type=file size=12 sha256digest=<digest>
    /^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
    'an mtree specification'
  ],
  [
    // Manifest-Version: 1.0, or Name: a.class with SHA-256-Digest: on the next line
    /^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,
    'a JAR manifest'
  ],
  [/^SPDXVersion: /m, 'an SPDX document in tag-value form'],
  // DIST app.tar.gz 1234 BLAKE2B <digest>
  [/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m, 'a Gentoo Manifest'],
  // golang.org/x/text v0.3.0 h1:<base64>
  [/^\S{1,999} v\S{1,99} h1:\S{43}=/m, 'a go.sum file, with digests of modules'],
  // requests==2.32.0 --hash=sha256:<digest>
  [/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m, 'a pip requirements file'],
  [/^\[\[packages?\]\]\r?$/m, 'a lock file in TOML']
]
/** `<?xml`, or two tags in a row, as in `<files><file>`. */
const XML_START = /^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i
/** Markup that is no XML document: HTML in release notes, a web page, or an error from S3. */
const HTML_OR_ERROR =
  /^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i
const LEADING_COMMENTS = /^(?:<!--[^]*?-->\s*)+/

/** Returns the name of the unsupported format that a file is in, if it is in one. */
function unsupportedFormat(start: string): string | undefined {
  if (XML_START.test(start) && !HTML_OR_ERROR.test(start) && !isHtml(start)) {
    const hasDigest = /[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(start)
    return hasDigest ? 'XML with digests' : undefined
  }
  // Release notes may quote any of these further down.
  const head = start.split('\n', 12).join('\n')
  return head.includes('```')
    ? undefined
    : UNSUPPORTED_FORMATS.find(([mark]) => mark.test(head))?.[1]
}

/** Returns whether some JSON has a digest as a value, as in `{"message": "<digest>"}`. */
function hasDigestValue(json: string): boolean {
  return (
    /:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(json) && containsDigest(json.replaceAll('"', ' '))
  )
}

/** Returns the kind of error page that stands where a checksum file was expected, if any. */
function likelyErrorPage(start: string, text: string): ErrorPage | undefined {
  // No checksum file looks like this, so these weak signs are enough.
  if (isHtml(start)) return 'html'
  if (/^<(?:\?xml|Error>)/.test(start)) return 'xml'
  const hasErrorKey = /"(?:message|errors?|detail|status|code)"\s*:/i.test(start)
  if (start.startsWith('{') && hasErrorKey && !hasDigestValue(text)) return 'json'
  if (/^[45]\d\d:? [a-z ]{1,40}\s*$/i.test(start)) return 'text'

  // Release notes may start with a link, and a list in JSON may name the file `errors.txt`.
  const kind = errorPageKind(start, text.length <= SAMPLE_LENGTH)
  return kind && !/[0-9a-f]{8}/i.test(text) && !containsDigest(text) ? kind : undefined
}

/** Returns whether the visible text of a web page has a digest near the name of a file. */
function showsDigests(html: string): boolean {
  const visible = html
    .slice(0, PAGE_SAMPLE_LENGTH)
    .replace(/<(script|style)\b[^]*?(?:<\/\1>|$)|<[^<>]*>/gi, ' ')
    .replace(/\s+/g, ' ')
  return [...visible.matchAll(/(?<=[ :=])(?:[0-9a-f]{8}){4,16}(?= )/gi)].some(({ 0: hex, index }) =>
    /\w\.(?!com|org|net|io|html)[a-z7]\w{1,7}\b/i.test(
      visible.slice(Math.max(index - 120, 0), index + hex.length + 120)
    )
  )
}

/** Returns the error for text that is clearly no checksum file, and otherwise undefined. */
export function detectWrongType(text: string): Finding | undefined {
  // Release notes that GitHub generates start with a comment, as some pages do.
  const start = text.slice(0, SAMPLE_LENGTH).trimStart().replace(LEADING_COMMENTS, '')
  if (isBinary(text)) {
    return notAChecksumFile(
      'This is binary data, not a checksum file.',
      'Are the file and its checksum file swapped?'
    )
  }
  const format = /^[0-9a-f]{32,128} /.test(start) ? undefined : unsupportedFormat(start)
  if (format) {
    const hint = 'Use a list that sha256sum wrote, or give the digests in checksums.'
    return notAChecksumFile(`This is ${format}, a form that sumgate does not read.`, hint)
  }
  if (/^<\?xml/.test(start) && !HTML_OR_ERROR.test(start)) {
    return notAChecksumFile('This is XML, not a checksum file.', 'Is it the file that you meant?')
  }
  const page = likelyErrorPage(start, text)
  if (page === 'html' && showsDigests(text)) {
    return notAChecksumFile(
      'This is a web page with digests, a form that sumgate does not read.',
      'Use the checksum file that the page links to, or copy the digests into checksums.'
    )
  }
  if (page) {
    const what = page === 'text' ? 'a web page’s error text' : 'a web page or an error response'
    return notAChecksumFile(`This is ${what}, not a checksum file.`, FAILED_DOWNLOAD_HINT)
  }
  if (isLfsPointer(start)) {
    return notAChecksumFile('This is a Git LFS pointer, not a checksum file.', LFS_HINT)
  }
  if (/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(start)) {
    return notAChecksumFile(
      'This is a key or a detached signature, not a checksum file.',
      'A signature goes in signature, and a key in public-key.'
    )
  }
  return undefined
}
