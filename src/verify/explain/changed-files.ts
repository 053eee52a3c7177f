/** Tells the search for a mismatch's cause what the run's lists and sidecars state. */
import { ListedDigests, type ListedDigest } from '../../hints/mismatch/listed-digests.js'
import { statedDigests, type Evidence } from '../evidence.js'
import type { Context } from './context.js'

function* listedDigests(evidence: Evidence): Generator<ListedDigest> {
  yield* statedDigests(evidence)
  for (const { list, files } of evidence.listed.lists) {
    for (const [at, { digest, name }] of list.entries.entries()) {
      if (name !== null && name !== files[at]?.path) yield { digest, path: name }
    }
  }
}

/** Returns how many selected files exist for each list. A file may have several entries in one. */
function countFilesOfLists({ listed }: Evidence): Map<string, number> {
  return new Map(
    listed.lists.map(({ list, files }) => [
      list.file,
      new Set(files.filter((file) => file?.kind)).size
    ])
  )
}

export async function explainChangedFiles(context: Context): Promise<void> {
  const { mismatches, evidence, rereader, pacer } = context
  const { explainMismatches } = await import(
    /* webpackChunkName: "causes" */ '../../hints/mismatch/explainer.js'
  )
  await explainMismatches(mismatches, {
    rereader,
    pacer,
    listed: new ListedDigests(() => listedDigests(evidence)),
    filesOfList: countFilesOfLists(evidence),
    otherFiles: evidence.otherBuild?.files
  })
}
