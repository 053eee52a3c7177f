/**
 * For a small file under a signature's name that is in no form that sumgate knows. It may be a raw
 * signature, which is random bytes or their encoding. A script, a program or prose is not.
 */

/** The starts of an ELF, Mach-O or Windows program, and of a zip, gzip or xz file. */
const PROGRAM_OR_ARCHIVE =
  // eslint-disable-next-line no-control-regex
  /^(?:\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|MZ[^]{0,126}This program|PK\x03\x04|\x1f\x8b\x08|\xfd7zXZ)/
/** A long run of base64 or hex, or hex in groups as in `30:45:02:21:…`. */
const ENCODED_BYTES = /[\w+/-]{40,}={0,2}|(?:[0-9a-f]{2,8}[:\s]{1,2}){12,}/gi
/** Nothing but short encoded words, one a line. */
const ONLY_TOKENS = /^[\w+/=.:~\r\n-]*$/

/** Returns what the bytes are, to complete "It is …", or undefined if they may be a signature. */
export function whyNoSignature(data: Buffer, text: string | undefined): string | undefined {
  const start = data.toString('latin1', 0, 256)
  if (PROGRAM_OR_ARCHIVE.test(start)) return 'a program or an archive'
  if (/^#! ?\/\w/.test(start)) return 'a script'
  if (text === undefined || ONLY_TOKENS.test(text.trim())) return undefined
  const encodedLength = text.length - text.replace(ENCODED_BYTES, '').length
  // The rest may be a comment, armor lines or the keys of a JSON object.
  return encodedLength * 3 >= text.length ? undefined : 'text without a signature'
}
