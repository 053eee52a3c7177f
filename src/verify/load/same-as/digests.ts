/** Hashes the files of the other build. Their digests are what the run's files must have. */
import type { Algorithm } from '../../../core/algorithms.js'
import { failed } from '../../../core/rows.js'
import { isContent, type HashResult } from '../../../hashing/types.js'
import type { Run } from '../../../run/run.js'
import { whyNotAFile } from '../../../sources/source.js'
import type { OtherBuild, RunFile, FileEvidence } from '../../evidence.js'

function asSidecar(file: string, result: HashResult): FileEvidence {
  if (!isContent(result)) {
    const message = `${file} cannot be compared. ${result.message}`
    return { kind: 'unusable', checks: [failed('same-as', { ...result, message })] }
  }
  const entries = Object.entries(result.digests).map(([algorithm, digest]) => ({
    name: null,
    algorithm: algorithm as Algorithm,
    digest,
    line: 1
  }))
  return { kind: 'digests', source: { file, preferred: [] }, entries }
}

/** Returns, for each file that exists, what stands in for its sidecar. */
export async function hashOtherBuild(
  files: readonly RunFile[],
  other: OtherBuild,
  { disk, settings }: Run
): Promise<Map<string, FileEvidence>> {
  const algorithms = settings.algorithm ?? ['sha256']
  const sidecars = new Map<string, FileEvidence>()
  const toHash: { ownPath: string; path: string; algorithms: readonly Algorithm[] }[] = []
  for (const { path: ownPath, kind } of files) {
    if (kind !== 'file') continue
    const counterpart = other.files.get(ownPath)
    if (!counterpart) {
      const message = `The other build, ${other.path}, has no such file.`
      sidecars.set(ownPath, { kind: 'absent', reason: { message } })
    } else if (counterpart.kind === 'file') {
      toHash.push({ ownPath, path: counterpart.path, algorithms })
    } else sidecars.set(ownPath, asSidecar(counterpart.path, whyNotAFile(counterpart.kind)))
  }
  const results = await disk.hash(toHash)
  toHash.forEach(({ ownPath, path }, at) => {
    sidecars.set(ownPath, asSidecar(path, results[at] as HashResult))
  })
  return sidecars
}
