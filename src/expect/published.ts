/** Users download the release's copy of a list and its signature, so those must be right too. */
import { findingOf } from '../core/errors.js'
import { digestOf } from '../hashing/digester.js'
import { isContent } from '../hashing/types.js'
import { verifyBeside } from '../signatures/detached.js'
import { readSignatureFile } from '../signatures/document.js'
import { whyNotAFile } from '../sources/source.js'
import { Tree, type Found } from '../sources/tree.js'
import { LIST_DISCOVERY } from './at-url.js'
import type { Scope } from './scope.js'

async function publishedCopy(tree: Tree, local: string): Promise<Found | undefined> {
  const path = tree.placeOf(local)
  await tree.source.unlisted?.discover([path], { ...LIST_DISCOVERY, isGuess: true })
  return tree.exact(path)
}

export async function checkPublishedList(
  local: string,
  data: Buffer,
  { tree, findings }: Scope
): Promise<void> {
  const asset = await publishedCopy(tree, local)
  if (!asset) return
  const [result] =
    asset.kind === 'file'
      ? await tree.source.hash([{ path: asset.path, algorithms: ['sha256'] }])
      : [whyNotAFile(asset.kind)]
  if (result && !isContent(result)) return findings.error({ ...result, file: asset.path })
  if (result?.digests.sha256 === digestOf('sha256', data)) return
  findings.error({
    code: 'mismatch',
    message: `The ${tree.source.unlisted ? 'server' : 'release'}'s ${asset.path} differs from the one in the working directory.`,
    hint: 'Upload the list that the build wrote.',
    file: local
  })
}

/** Two signatures of one list differ in their bytes, so the published one is verified, not compared. */
export async function checkPublishedSignature(
  local: string,
  data: Buffer,
  { tree, keyring, findings }: Scope
): Promise<void> {
  const asset = keyring && (await publishedCopy(tree, local))
  if (!asset) return
  try {
    await verifyBeside(keyring, await readSignatureFile({ tree, path: asset.path }), data)
  } catch (error) {
    const finding = findingOf(error)
    findings.error({
      ...finding,
      message: `The ${tree.source.unlisted ? 'server' : 'release'}'s ${asset.path}: ${finding.message}`
    })
  }
}
