/** The mode `check` with `url`, which gives the first digest of a download, to be pinned. */
import type { FileRow, Finding } from '../../core/report.js'
import { failed, rowOf } from '../../core/rows.js'
import { isContent, type HashResult } from '../../hashing/types.js'
import { warnIfHollow } from '../../run/content.js'
import type { Run } from '../../run/run.js'
import type { Examined } from './examine.js'

const NOT_VERIFIED =
  'Nothing was verified: this is only the digest of what the server sent. To pin the file, give the digest in checksums, in the mode verify.'

const PLAIN_HTTP: Finding = {
  code: 'insecure-source',
  message: 'The file came over plain http, so anyone on the way could have changed it.',
  hint: 'Use https before you pin this digest.'
}

/** Returns the row once the download has ended. Until then, the file was only assumed to exist. */
export function rowForDownload(
  { tree, findings }: Run,
  row: FileRow,
  { path, expected }: Examined,
  result: HashResult
): FileRow {
  if (!isContent(result)) {
    return rowOf(path, [failed(result.code === 'missing' ? 'file' : 'accessible', result)])
  }
  warnIfHollow(findings, path, result)
  if (expected.length > 0) return row
  if (tree.source.cameOverPlainHttp?.(path)) findings.warn({ ...PLAIN_HTTP, file: path })
  return { ...row, notes: [NOT_VERIFIED] }
}
