import { Failure } from '../../core/errors.js'
import type { Check } from '../../core/report.js'
import { failed, skipped } from '../../core/rows.js'
import { baseOf, composed } from '../../files/paths.js'
import { algorithmFor } from '../../formats/digest.js'
import { parseMeta, type Meta } from '../../formats/meta.js'
import { NOT_CHECKED, type Document } from '../../signatures/document.js'
import { downloadedName } from '../../sources/release/names.js'
import type { Tree } from '../../sources/tree.js'
import type { Scope } from '../../lists/scope.js'
import { acceptProblems, addCheck, type Target } from './target.js'

export function checkFilename(
  tree: Tree,
  path: string,
  meta: Meta,
  file: string
): Check | undefined {
  if (!meta.filename) return undefined
  const { value: expected, line } = meta.filename
  const actual = baseOf(path)
  const lowered = actual.replace(/\b[A-Z0-9]+\b/g, (word) => word.toLowerCase())
  const matches =
    [expected, expected.trim()].some((name) => composed(name) === composed(actual)) ||
    (meta.lowersCapitals && expected === lowered) ||
    (tree.source.rewriting
      ? tree.source.rewriting.storedName(expected)
      : downloadedName(expected)) === actual
  if (matches) return { name: 'filename', status: 'passed', expected, actual }
  const message = 'The name differs from the recorded one.'
  const hint = 'The file was renamed, or this .meta belongs to another file.'
  return failed('filename', { code: 'mismatch', message, expected, actual, hint, file, line })
}

/** Turns each field that can be checked into an expectation. */
export function expectMeta(
  target: Target,
  document: Document,
  file: string,
  { tree, keyring, findings }: Scope
): void {
  const meta = parseMeta(document.text, { file, firstLine: document.firstLine })
  if (!acceptProblems(findings, target, meta.problems)) return
  const signature = keyring ? meta.signature : undefined
  if (meta.digests.length === 0 && !signature) {
    const hint = meta.signature && 'Give public-key, so that its PGPSignature can be checked.'
    const message = 'The .meta file has no size, digest or signature that can be checked.'
    if (!meta.size) throw new Failure({ code: 'no-validators', message, ...(hint && { hint }) })
    findings.warn({
      code: 'size-only',
      message: 'Only the size can be checked, not the content.',
      file
    })
  }

  const filename = checkFilename(tree, target.path, meta, file)
  if (filename) addCheck(target, filename)
  if (meta.size) target.size = { ...meta.size, file }
  for (const entry of meta.digests) {
    target.expected.push({ entry, algorithm: algorithmFor(entry, []), file })
  }
  if (signature) target.signature = { data: Buffer.from(signature.value, 'base64'), file }
  else if (meta.signature) addCheck(target, skipped('signature', NOT_CHECKED))
}
