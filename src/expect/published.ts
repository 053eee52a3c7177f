/** Users download the release's copy of a list and its signature, so those must be right too. */
import type { Context } from '../modes/run.js'
import { findingOf } from '../core/errors.js'
import { baseOf } from '../files/paths.js'
import { whyNotAFile } from '../sources/source.js'
import { digestOf } from '../hashing/digester.js'
import { isContent } from '../hashing/types.js'
import { readSignatureFile } from '../signatures/document.js'
import type { Keyring } from '../signatures/keyring.js'
import { inMemory } from '../signatures/scheme.js'

export async function checkPublishedList(
  context: Context,
  local: string,
  data: Buffer
): Promise<void> {
  const { tree } = context
  const asset = tree.exact(baseOf(local))
  if (!asset) return
  const [result] =
    asset.kind === 'file'
      ? await tree.source.hash([{ path: asset.path, algorithms: ['sha256'] }])
      : [whyNotAFile(asset.kind)]
  if (result && !isContent(result)) return context.error({ ...result, file: asset.path })
  if (result?.digests.sha256 === digestOf('sha256', data)) return
  context.error({
    code: 'mismatch',
    message: `The release's ${asset.path} differs from the one in the working directory.`,
    hint: 'Upload the list that the build wrote.',
    file: local
  })
}

/** Two signatures of one list differ in their bytes, so the published one is verified, not compared. */
export async function checkPublishedSignature(
  context: Context,
  local: string,
  data: Buffer,
  keyring: Keyring
): Promise<void> {
  const { tree } = context
  const asset = tree.exact(baseOf(local))
  if (!asset) return
  try {
    await keyring.verify(await readSignatureFile({ tree, path: asset.path }), inMemory(data))
  } catch (error) {
    const finding = findingOf(error)
    context.error({ ...finding, message: `The release's ${asset.path}: ${finding.message}` })
  }
}
