/** Things that end up where a checksum file should be. Each gets one error, not one a line. */
import type { Finding } from '../core/report.js'
import { holdsDigest } from './digest.js'

const SAMPLE_LENGTH = 8192
const STARTS_WITH_ENTRY = /^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i
const FAILED_DOWNLOAD = 'The download probably failed. With curl, pass --fail and --location.'

function impostor(message: string, hint: string): Finding {
  return { code: 'not-a-checksum-file', message, hint }
}

export function isHtml(start: string): boolean {
  return /^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(start)
}

export function isLfsPointer(start: string): boolean {
  return start.startsWith('version https://git-lfs.github.com/spec/')
}

export function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH)
  if (STARTS_WITH_ENTRY.test(sample)) return false
  // eslint-disable-next-line no-control-regex -- control characters are what is counted
  const controls = sample.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length ?? 0
  return sample.includes('\0') || (controls > 1 && controls > sample.length / 25)
}

export function recogniseImpostor(text: string): Finding | undefined {
  const start = text.slice(0, SAMPLE_LENGTH).trimStart()
  if (isBinary(text)) {
    return impostor(
      'This is binary data, not a checksum file.',
      'Are the file and its checksum file swapped?'
    )
  }
  const isJsonError =
    /^\{/.test(start) &&
    /"(?:message|errors?|detail|status|code)"\s*:/i.test(start) &&
    !hasDigestValue(start)
  if (isHtml(start) || /^<(?:\?xml|Error>)/.test(start) || isJsonError) {
    return impostor(
      'This is a web page or an error response, not a checksum file.',
      FAILED_DOWNLOAD
    )
  }
  if (/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.test(start)) {
    return impostor('This is a web page’s error text, not a checksum file.', FAILED_DOWNLOAD)
  }
  if (isLfsPointer(start)) {
    return impostor('This is a Git LFS pointer, not a checksum file.', 'Check out with lfs: true.')
  }
  if (/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(start)) {
    return impostor(
      'This is a key or a detached signature, not a checksum file.',
      'A signature goes in signature, and a key in public-key.'
    )
  }
  return undefined
}

function hasDigestValue(json: string): boolean {
  return (
    /:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(json) && holdsDigest(json.replaceAll('"', ' '))
  )
}
