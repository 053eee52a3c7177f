/** Users download the release's copy of a list and its signature, so those must be right too. */
import { findingOf } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT } from '../core/limits.js'
import { verifyBeside } from '../signatures/detached.js'
import { readSignatureFile } from '../signatures/document.js'
import { whyNotAFile } from '../sources/source.js'
import type { Found } from '../sources/tree.js'
import { LIST_DISCOVERY } from './at-url.js'
import type { Scope } from './scope.js'

const NOT_COMPARED = 'To check only the listed files, set files: **'

/** Only a copy that is known to be absent goes unchecked in silence. */
async function publishedCopy(local: string, { tree, findings }: Scope): Promise<Found | undefined> {
  const path = tree.pathForLocalFile(local)
  const { prober: unlisted } = tree.source
  await unlisted?.probe([path], { ...LIST_DISCOVERY, isGuess: true })
  const unanswered = unlisted?.failedProbe(path)
  if (unanswered) {
    const { why, finding } = unanswered
    findings.add({
      ...finding,
      // Whichever a bucket means, nobody with our access can download a wrong copy from it.
      severity: why === 'bucket' ? 'warning' : 'error',
      message: `The server's copy was not compared. ${finding.message}`,
      hint: [finding.hint, NOT_COMPARED].join(' ').trim(),
      file: local
    })
  }
  return tree.exact(path)
}

export async function checkPublishedList(local: string, data: Buffer, scope: Scope): Promise<void> {
  const { tree, findings } = scope
  const asset = await publishedCopy(local, scope)
  if (!asset) return
  const copy =
    asset.kind === 'file'
      ? await tree.source.read(asset.path, CHECKSUM_FILE_LIMIT).catch(findingOf)
      : whyNotAFile(asset.kind)
  if ('code' in copy) return findings.error({ ...copy, file: asset.path })
  if (copy.equals(data)) return
  findings.error({
    code: 'mismatch',
    message: `The ${tree.source.prober ? 'server' : 'release'}'s ${asset.path} differs from the one in the working directory.`,
    hint: 'Upload the list that the build wrote.',
    file: local
  })
}

/** Two signatures of one list differ in their bytes, so the published one is verified, not compared. */
export async function checkPublishedSignature(
  local: string,
  data: Buffer,
  scope: Scope
): Promise<void> {
  const { tree, keyring, findings } = scope
  const asset = keyring && (await publishedCopy(local, scope))
  if (!asset) return
  try {
    await verifyBeside(keyring, await readSignatureFile({ tree, path: asset.path }, keyring), data)
  } catch (error) {
    const finding = findingOf(error)
    findings.error({
      ...finding,
      message: `The ${tree.source.prober ? 'server' : 'release'}'s ${asset.path}: ${finding.message}`
    })
  }
}
