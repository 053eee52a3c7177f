/** Reads a `.meta` file as the sidecar of the file that it describes. */
import { Failure } from '../../core/errors.js'
import type { Check } from '../../core/report.js'
import { failed } from '../../core/rows.js'
import { baseOf, composed } from '../../files/paths.js'
import type { Meta } from '../../formats/meta.js'
import type { Scope } from '../../lists/scope.js'
import { downloadedName } from '../../sources/release/names.js'
import type { Tree } from '../../sources/tree.js'
import type { DetachedSignature, DigestSidecar } from '../evidence.js'

/** Returns undefined if the `.meta` file has no `Filename`. */
export function checkFilename(
  tree: Tree,
  path: string,
  meta: Meta,
  file: string
): Check | undefined {
  if (!meta.filename) return undefined
  const { value: expected, line } = meta.filename
  // A download that `as-file` renames may be recorded under either name.
  const actual = expected.trim() === tree.nameInUrl ? tree.nameInUrl : baseOf(path)
  const { rewriting } = tree.source
  const asUploaded = rewriting ? rewriting.storedName(expected) : downloadedName(expected)
  // ebash's JSON form records `README.md` as `readme.md`.
  const asEbashWrites = actual.replace(/\b[A-Z0-9]+\b/g, (word) => word.toLowerCase())
  const matches =
    [expected, expected.trim()].some((name) => composed(name) === composed(actual)) ||
    (meta.lowersCapitals && expected === asEbashWrites) ||
    asUploaded === actual
  if (matches) return { name: 'filename', status: 'passed', expected, actual }
  const message = 'The file’s name differs from the name in its .meta file.'
  const hint = 'The file was renamed, or this .meta belongs to another file.'
  return failed('filename', { code: 'mismatch', message, expected, actual, hint, file, line })
}

export function signatureInMeta({ signature }: Meta, file: string): DetachedSignature | undefined {
  return signature && { data: Buffer.from(signature.value, 'base64'), file }
}

/** Throws a `Failure` if the `.meta` file `file` holds nothing to check `path` against. */
export function metaAsSidecar(
  meta: Meta,
  path: string,
  file: string,
  { tree, keyring, findings }: Scope
): DigestSidecar {
  const signature = keyring && signatureInMeta(meta, file)
  if (meta.digests.length === 0 && !signature) {
    if (!meta.size) {
      const hint = meta.signature && 'Give public-key, so that its PGPSignature can be checked.'
      const message = 'The .meta file has no size, digest or signature that can be checked.'
      throw new Failure({ code: 'no-validators', message, ...(hint && { hint }) })
    }
    const message = 'Only the size can be checked, not the content.'
    findings.warn({ code: 'size-only', message, file })
  }
  return {
    kind: 'digests',
    source: { file, preferred: [] },
    entries: meta.digests,
    filename: checkFilename(tree, path, meta, file),
    size: meta.size && { ...meta.size, file },
    signature,
    signedBy: meta.signature && !signature ? { status: 'skipped' } : undefined
  }
}
