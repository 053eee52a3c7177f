/** Users download the release's copy of a list and its signature, so those must be right too. */
import { findingOf } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT } from '../core/limits.js'
import { verifyWithSignatureFile } from '../signatures/detached.js'
import { readSignatureFile } from '../signatures/document.js'
import { whyNotAFile } from '../sources/source.js'
import type { Found } from '../sources/tree.js'
import { LIST_PROBE } from './probe.js'
import type { Scope } from './scope.js'

const NOT_COMPARED = 'To check only the listed files, set files: **'

/** Returns the published copy of a local file. A server's refusal is reported, unlike a 404. */
async function publishedCopy(local: string, { tree, findings }: Scope): Promise<Found | undefined> {
  const path = tree.pathForLocalFile(local)
  await tree.probe([path], { ...LIST_PROBE, isGuess: true })
  const failedProbe = tree.failedProbe(path)
  if (failedProbe) {
    const { status, finding } = failedProbe
    findings.add({
      ...finding,
      // A 403 means absent or private. Either way, users cannot download a wrong copy.
      severity: status === 403 ? 'warning' : 'error',
      message: `The server's copy was not compared. ${finding.message}`,
      hint: [finding.hint, NOT_COMPARED].join(' ').trim(),
      file: local
    })
  }
  return tree.findExact(path)
}

/** Returns whether the list has a published copy, or undefined if the server did not say. */
export async function checkPublishedList(
  local: string,
  data: Buffer,
  scope: Scope
): Promise<boolean | undefined> {
  const { tree } = scope
  const asset = await publishedCopy(local, scope)
  if (!asset) return tree.failedProbe(tree.pathForLocalFile(local)) ? undefined : false
  await compareCopy(local, data, asset, scope)
  return true
}

async function compareCopy(local: string, data: Buffer, asset: Found, scope: Scope): Promise<void> {
  const { tree, findings } = scope
  const copy =
    asset.kind === 'file'
      ? await tree.source.read(asset.path, CHECKSUM_FILE_LIMIT).catch(findingOf)
      : whyNotAFile(asset.kind)
  if ('code' in copy) return findings.error({ ...copy, file: asset.path })
  if (copy.equals(data)) return
  findings.error({
    code: 'mismatch',
    message: `The ${tree.source.noun}'s ${asset.path} differs from the one in the working directory.`,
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
    await verifyWithSignatureFile(
      keyring,
      await readSignatureFile({ tree, path: asset.path }, keyring),
      data
    )
  } catch (error) {
    const finding = findingOf(error)
    findings.error({
      ...finding,
      message: `The ${tree.source.noun}'s ${asset.path}: ${finding.message}`
    })
  }
}
