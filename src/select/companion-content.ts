/**
 * Reads a file that is named like a companion, to see whether it is one. For example, `app.gpg` may
 * be a signature of `app`, but it may also be an encrypted copy, which is an ordinary file.
 */
import { algorithmInFileName, ALGORITHM_INFO, isDigestLength } from '../core/algorithms.js'
import { findingOf } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, KEY_LIMIT, SIDECAR_LIMIT, type SizeLimit } from '../core/limits.js'
import type { Finding } from '../core/report.js'
import { isToolError } from '../detect/error-page.js'
import { textIn, type Form } from '../detect/forms.js'
import { detectHollow } from '../detect/hollow.js'
import { isChecksumFileName } from '../detect/list-names.js'
import { hidesScript, isCutArmor, whyNoSignature } from '../detect/signature-like.js'
import { CERTIFICATE_SUFFIXES, isSignatureSuffix, hasAmbiguousSuffix } from '../detect/suffixes.js'
import { parseMeta, type Meta } from '../formats/meta.js'
import { parseChecksums } from '../formats/parse.js'
import type { ParsedList } from '../formats/scanner.js'
import { sampleOf, type Sample } from '../sources/sniff.js'
import type { Tree } from '../sources/tree.js'

export type CompanionContent =
  /** A sidecar. If it is empty or damaged, it has no entries, and its problems say why. */
  | ({ kind: 'digests'; data: Buffer } & ParsedList)
  | { kind: 'meta'; meta: Meta }
  /** The form is `unknown` for a small file that may be a raw signature. */
  | {
      kind: 'signature'
      form: 'signature' | 'bundle' | 'signed-copy' | 'certificate' | 'unknown'
      data: Buffer
    }
  /** What a failed command left in place of a companion. `what` completes "It is …". */
  | { kind: 'broken'; what: string }
  /** An ordinary file. `what` completes the sentence "It is …". */
  | { kind: 'other'; what: string }
  | { kind: 'unreadable'; finding: Finding }

function other(what: string): CompanionContent {
  return { kind: 'other', what }
}

/**
 * Returns how much to read of a file that is longer than the sample. Returns undefined if its start
 * does not fit its suffix, so that the rest is not worth reading.
 */
function fullReadLimit(suffix: string, { form, data }: Sample): SizeLimit | undefined {
  if (isSignatureSuffix(suffix)) return isSignatureForm(form) ? KEY_LIMIT : undefined
  if (suffix !== '.meta') return form === 'list' ? CHECKSUM_FILE_LIMIT : undefined
  return form === 'meta' || data[0] === '{'.charCodeAt(0) ? SIDECAR_LIMIT : undefined
}

function isSignatureForm(form: Form): form is 'signature' | 'bundle' | 'signed-copy' {
  return form === 'signature' || form === 'bundle' || form === 'signed-copy'
}

/** Returns what the file is if it is empty, an error page or a command's error message. */
function whyBroken({ form, data }: Sample): string | undefined {
  if (form === 'empty') return 'empty'
  if (form !== 'text') return undefined
  const text = textIn(data)?.trim() ?? ''
  const hollow = detectHollow(Buffer.from(text), Buffer.byteLength(text))
  return hollow ?? (isToolError(text) ? 'an error message' : undefined)
}

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object'
  } catch {
    return false
  }
}

function asSignature(suffix: string, { form, data }: Sample): CompanionContent {
  // Other programs use `.bundle` too. Sigstore's is JSON, or JSON on each line.
  const text = form === 'bundle' ? (textIn(data) ?? '').trim() : ''
  if (hasAmbiguousSuffix(suffix) && !isJson(text) && !text.split(/\s*\n/).every(isJson)) {
    return other('not a Sigstore bundle')
  }
  if (form === 'signature' && hidesScript(textIn(data) ?? '')) {
    return other('a script')
  }
  if (form === 'signature' && isCutArmor(textIn(data) ?? '')) {
    return { kind: 'broken', what: 'cut short' }
  }
  if (isSignatureForm(form)) return { kind: 'signature', form, data }
  const what = whyNoSignature(data, form === 'binary' ? undefined : textIn(data))
  return what ? other(what) : { kind: 'signature', form: 'unknown', data }
}

/** The start of a PEM certificate, plain or wrapped in base64 as cosign writes it. */
const CERTIFICATE = /^\s*(?:-----BEGIN CERTIFICATE-----|LS0tLS1CRUdJTiBDRVJUSUZJQ0FURS0tLS0t)/

function asCertificate({ data }: Sample, hasSignature: boolean): CompanionContent {
  return hasSignature && CERTIFICATE.test(textIn(data) ?? '')
    ? { kind: 'signature', form: 'certificate', data }
    : other('not a certificate of a keyless signature')
}

function asMeta(file: string, { form, data }: Sample): CompanionContent {
  const meta = parseMeta(textIn(data) ?? '', { file })
  const isOurs = form === 'meta' || (meta.digests.length > 0 && meta.size)
  return isOurs ? { kind: 'meta', meta } : other('another program’s .meta file')
}

async function asDigests(file: string, suffix: string, sample: Sample): Promise<CompanionContent> {
  const { form, data } = sample
  const hasChecksumSuffix = isChecksumFileName(suffix)
  if (form === 'binary') {
    // It may be a raw digest, as `openssl dgst -binary` writes it.
    const algorithm = algorithmInFileName(suffix)
    const fits = algorithm
      ? ALGORITHM_INFO[algorithm].digits === data.length * 2
      : isDigestLength(data.length * 2)
    if (!hasChecksumSuffix || !fits) return other('binary data')
    const entries = [{ name: null, digest: data.toString('hex'), line: 1 }]
    return { kind: 'digests', data, entries, problems: [] }
  }
  const parsed = await parseChecksums(textIn(data) ?? '', { file, bytes: data })
  const holdsNone = form === 'text' && parsed.entries.length === 0
  return holdsNone && !hasChecksumSuffix
    ? other('text without a digest')
    : { kind: 'digests', data, ...parsed }
}

/**
 * Returns what the file at `path` really is. `owner` is what `companionOwner` returns for `path`.
 * Of a long file, only the start is read unless it looks like a companion.
 */
export async function readCompanion(
  tree: Tree,
  path: string,
  owner: string
): Promise<CompanionContent> {
  const suffix = path.slice(owner.length).toLowerCase()
  const { source } = tree
  let sample: Sample
  try {
    sample = await sampleOf(source, path)
    const limit = sample.isWhole ? undefined : fullReadLimit(suffix, sample)
    if (limit && (source.sizeOf(path) ?? 0) <= limit.bytes) {
      sample = await sampleOf(source, path, limit)
    }
  } catch (error) {
    return { kind: 'unreadable', finding: findingOf(error) }
  }
  // Other programs' `.meta` files may be any JSON or XML, so they can look like an error.
  const mayBeBroken =
    suffix !== '.meta' || !/^\s*[{<](?!!doctype|html)/i.test(textIn(sample.data) ?? '')
  const broken = sample.isWhole && mayBeBroken && !hasAmbiguousSuffix(suffix) && whyBroken(sample)
  if (broken) return { kind: 'broken', what: broken }
  if (sample.form === 'encrypted') return other('encrypted data')
  if (sample.form === 'key') return other('a key')
  if (!sample.isWhole) return other('too large for a sidecar or a signature')
  if (isSignatureSuffix(suffix)) return asSignature(suffix, sample)
  if (CERTIFICATE_SUFFIXES.includes(suffix)) {
    return asCertificate(sample, !!tree.findExact(`${owner}.sig`))
  }
  try {
    if (suffix === '.meta' && sample.form !== 'list') return asMeta(path, sample)
    if (sample.form === 'meta' && !isChecksumFileName(suffix)) return asMeta(path, sample)
    // `ext` may name a signature by any suffix.
    if (isSignatureForm(sample.form) && !isChecksumFileName(suffix)) {
      return asSignature(suffix, sample)
    }
    return await asDigests(path, suffix, sample)
  } catch (error) {
    // The parsers throw if the file exceeds one of their limits.
    const problems = [{ severity: 'error', ...findingOf(error) } as const]
    return isChecksumFileName(suffix)
      ? { kind: 'digests', data: sample.data, entries: [], problems }
      : other('not in a format that sumgate knows')
  }
}
