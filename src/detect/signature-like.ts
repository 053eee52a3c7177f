/**
 * For a small file under a signature's name that is in no form that sumgate knows. A raw signature
 * is random bytes or their encoding, which nothing can prove. So this only rules out what plainly is
 * something else. The report names every other such file as not checked.
 */

/** The starts of an ELF, Mach-O or Windows program, and of a zip, gzip or xz file. */
const PROGRAM_OR_ARCHIVE =
  // eslint-disable-next-line no-control-regex
  /^(?:\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|MZ[^]{0,126}This program|PK\x03\x04|\x1f\x8b\x08|\xfd7zXZ)/
/** A long run of base64 or hex, or hex in groups as in `30:45:02:21:…`. */
const ENCODED_BYTES = /[\w+/-]{40,}={0,2}|(?:[0-9a-f]{2,8}[:\s]{1,2}){12,}/gi
/** A single short word, as base64 or hex may be. */
const ONE_TOKEN = /^[\w+/=-]*$/
/** A pipe, `&&`, a substitution, or a line that runs a file, as `./install` does. */
const SHELL_SYNTAX = / \| |&&|\$[({]|`|^[ \t]*\.\.?\//m

/** Returns what the bytes are, to complete "It is …", or undefined if they may be a signature. */
export function whyNoSignature(data: Buffer, text: string | undefined): string | undefined {
  const start = data.toString('latin1', 0, 256)
  if (PROGRAM_OR_ARCHIVE.test(start)) return 'a program or an archive'
  if (/^#! ?\/\w/.test(start)) return 'a script'
  if (text === undefined || ONE_TOKEN.test(text.trim())) return undefined
  if (SHELL_SYNTAX.test(text)) return 'a script'
  // The path of a URL has only characters that base64 has too.
  const rest = text.replace(/\w+:\/\/\S*/g, '')
  const encodedLength = rest.length - rest.replace(ENCODED_BYTES, '').length
  // The rest may be a comment, armor lines or the keys of a JSON object.
  return encodedLength * 3 >= text.length ? undefined : 'text without a signature'
}

/** Whether a text that starts like an armored signature has a script's lines in it. */
export function hidesScript(text: string): boolean {
  if (!text.trimStart().startsWith('-----BEGIN ')) return false
  const withoutHeaders = text.replace(/^[ \t]*[\w-]+: .*$/gm, '')
  return /^#! ?\//m.test(withoutHeaders) || SHELL_SYNTAX.test(withoutHeaders)
}

/** Whether a text starts an armored signature, and lacks the `-----END …-----` line that ends it. */
export function isCutArmor(text: string): boolean {
  return text.trimStart().startsWith('-----BEGIN ') && !/-----END [A-Z0-9 ]{1,40}-----/.test(text)
}
