/**
 * Reads the start of a file to see what it is. The overwrite guard is built on this: on disk and in
 * a release, a write may replace only a file that is empty or of the same kind.
 */
import { KIB, SIDECAR_LIMIT } from '../core/limits.js'
import { containsDigest } from '../detect/digest-text.js'
import { formOf, textIn, type Form } from '../detect/forms.js'
import { isChecksumFileName } from '../detect/list-names.js'
import { tableColumns, tableRow } from '../formats/table.js'
import type { FileSource } from './source.js'

/** This is enough to tell a file's form, and holds nearly every sidecar and signature whole. */
const SAMPLE_LIMIT = { bytes: 64 * KIB, of: 'a sample' }

export interface Sample {
  data: Buffer
  isWhole: boolean
  form: Form
}

/**
 * Returns the start of a file, and its form. A longer download is stopped after `limit`. Throws a
 * `Failure` if the file cannot be read.
 */
export async function sampleOf(
  source: FileSource,
  path: string,
  limit = SAMPLE_LIMIT
): Promise<Sample> {
  const data =
    (source.sizeOf(path) ?? Infinity) <= limit.bytes
      ? await source.read(path, limit)
      : await source.stream(path, async (chunks) => {
          const parts: Buffer[] = []
          let size = 0
          for await (const chunk of chunks) {
            parts.push(Buffer.from(chunk))
            if ((size += chunk.length) > limit.bytes) break
          }
          return Buffer.concat(parts)
        })
  const isWhole = data.length <= limit.bytes
  return { data, isWhole, form: formOf(data, isWhole) }
}

const SECRET_NAME = /(?:key|secret|token|seed)$/i

const DESCRIPTIONS: Record<Exclude<Form, 'empty'>, string> = {
  list: 'checksums',
  meta: 'the fields of a .meta file',
  report: 'a report',
  signature: 'a signature',
  bundle: 'a Sigstore bundle',
  'signed-copy': 'a signed message',
  encrypted: 'encrypted data',
  key: 'a key',
  text: 'other text',
  binary: 'binary data'
}

/** Describes what is about to be written. */
export interface Replacement {
  form: Form
  /** The part of the name that the user chose: a list's whole name, or a sidecar's suffix. */
  name?: string
  /** The new content, or its start. */
  data?: string | Buffer
}

/**
 * Returns what would be lost by replacing the file at `path`, as words that complete "it holds …".
 * Returns undefined if the file may be replaced.
 */
export async function contentLostAt(
  source: FileSource,
  path: string,
  { form: wanted, name = '', data: replacement = '' }: Replacement
): Promise<string | undefined> {
  // A .meta file may start with many custom fields, so it is read whole.
  const limit = wanted === 'meta' ? SIDECAR_LIMIT : SAMPLE_LIMIT
  const sample = await sampleOf(source, path, limit)
  const { data } = sample
  const form = formForOverwrite(sample)
  if (wanted === 'list' && name && isPlaceholder(sample)) return undefined
  // A key, a date or a commit ID looks just like a bare digest. It is replaced only under a checksum
  // file's name, or by a digest of the same length under a name that suggests no secret.
  const bareDigest =
    form === 'list' ? /^\s*([0-9a-f]+)\s*$/i.exec(textIn(data) ?? '')?.[1] : undefined
  const isAlike =
    new RegExp(`\\b[0-9a-f]{${bareDigest?.length ?? 1}}\\b`).test(String(replacement)) &&
    !SECRET_NAME.test(name)
  if (bareDigest && !isAlike && !isChecksumFileName(name)) return DESCRIPTIONS.text
  const isSignedList = form === 'signed-copy' && isList(signedLines(data))
  // SHA256SUMS.asc may be detached in one run, and clearsigned in another.
  if (wanted === 'signature' || wanted === 'signed-copy') {
    return form === 'empty' || form === 'signature' || isSignedList ? undefined : DESCRIPTIONS[form]
  }
  if (form === 'empty' || form === wanted) return undefined
  const isText = form === 'text' || form === 'meta'
  // Under a name such as SHA256SUMS, other text is a list that is damaged or in another format.
  if (wanted === 'list' && (isText || isSignedList) && isChecksumFileName(name)) return undefined
  return DESCRIPTIONS[form]
}

/**
 * Returns the sample's form, in which a table that sumgate wrote is a `list`. Once someone has
 * added a line to it, it is release notes, which must not be lost.
 */
function formForOverwrite({ form, data, isWhole }: Sample): Form {
  if (form !== 'text') return form
  const lines = (textIn(data) ?? '')
    .trimEnd()
    .split(/\r?\n/)
    .slice(0, isWhole ? undefined : -1)
  const [header = '', below, ...rows] = lines
  return tableColumns(header, below) && rows.every(tableRow) ? 'list' : form
}

/** Whether the file has only comments, such as `# Written by the release job.` A `#!` is none. */
function isPlaceholder({ form, data, isWhole }: Sample): boolean {
  const lines = form === 'text' && isWhole ? textIn(data)?.split(/[\r\n]+/) : undefined
  return lines?.every((line) => /^\s*(?:#(?!!)|$)/.test(line)) ?? false
}

/** Whether the text has digests. A CRC-32 is too short to be one, unless it stands in an entry. */
function isList(text: string): boolean {
  return containsDigest(text) || formOf(Buffer.from(text.replace(/^\s*Hash:.*/, ''))) === 'list'
}

/** Returns the text of a clearsigned message without its signature, or '' for other data. */
function signedLines(data: Buffer): string {
  return (
    /^-----BEGIN PGP SIGNED MESSAGE-----([^]*?)(?:\n-----|$)/.exec(textIn(data) ?? '')?.[1] ?? ''
  )
}

/** Returns what `contentLostAt` does, for the release asset that an upload of `data` would replace. */
export function contentLostByUpload(
  release: FileSource,
  name: string,
  data: Buffer
): Promise<string | undefined> {
  const dot = name.lastIndexOf('.')
  const isSidecar = dot > 0 && release.kindAt(name.slice(0, dot)) !== undefined
  return contentLostAt(release, name, {
    form: formForOverwrite({ data, isWhole: true, form: formOf(data) }),
    name: isSidecar ? name.slice(dot) : name,
    data: data.subarray(0, KIB)
  })
}
