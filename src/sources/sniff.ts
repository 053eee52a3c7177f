/** The rule for every write, on disk and among assets: replace only what is empty or of the same kind. */
import { KIB, SIDECAR_LIMIT } from '../core/limits.js'
import { holdsDigest } from '../detect/digest-text.js'
import { formOf, textIn, type Form } from '../detect/forms.js'
import { isChecksumFileName } from '../detect/list-names.js'
import type { FileSource } from './source.js'

/** Enough to tell a form by. Nearly every sidecar and signature fits in it whole. */
const SAMPLE_LIMIT = { bytes: 64 * KIB, of: 'a sample' }

export interface Sample {
  data: Buffer
  isWhole: boolean
  form: Form
}

/** A file's start. A longer download is ended there. Throws a `Failure` if it cannot be read. */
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

export interface Replacement {
  /** Of what is being written. */
  form: Form
  /** The part of the name that the user chose: all of a list's, and a sidecar's suffix. */
  name?: string
  text?: string
}

/** What would be lost, to complete "it holds …". Undefined if the file may be replaced. */
export async function lossAt(
  source: FileSource,
  path: string,
  { form: wanted, name = '', text = '' }: Replacement
): Promise<string | undefined> {
  // A .meta file with many fields of its own is known only once it is whole.
  const limit = wanted === 'meta' ? SIDECAR_LIMIT : SAMPLE_LIMIT
  const { form, data } = await sampleOf(source, path, limit)
  // A key, a date or a commit looks just like a bare digest.
  const bareDigest =
    form === 'list' ? /^\s*([0-9a-f]+)\s*$/i.exec(textIn(data) ?? '')?.[1] : undefined
  const isAlike =
    new RegExp(`\\b[0-9a-f]{${bareDigest?.length ?? 1}}\\b`).test(text) && !SECRET_NAME.test(name)
  if (bareDigest && !isAlike && !isChecksumFileName(name)) return DESCRIPTIONS.text
  if (form === 'empty' || form === wanted) return undefined
  const isText = form === 'text' || form === 'meta'
  const isSignedList = form === 'signed-copy' && holdsDigest(signedLines(data))
  if (wanted === 'list' && (isText || isSignedList) && isChecksumFileName(name)) return undefined
  return wanted === 'signature' && isSignedList ? undefined : DESCRIPTIONS[form]
}

function signedLines(data: Buffer): string {
  return (
    /^-----BEGIN PGP SIGNED MESSAGE-----([^]*?)(?:\n-----|$)/.exec(textIn(data) ?? '')?.[1] ?? ''
  )
}

/** The same for the asset that an upload of `data` would replace. */
export function lossToUpload(
  release: FileSource,
  name: string,
  data: Buffer
): Promise<string | undefined> {
  const dot = name.lastIndexOf('.')
  const isSidecar = dot > 0 && release.kindAt(name.slice(0, dot)) !== undefined
  const text = data.toString('latin1', 0, KIB)
  return lossAt(release, name, {
    form: formOf(data),
    name: isSidecar ? name.slice(dot) : name,
    text
  })
}
