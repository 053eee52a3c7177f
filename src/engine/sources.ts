import type { Run } from '../modes/run.js'
import { Tree } from '../sources/tree.js'

type Opener = (value: string, local: Run) => Promise<Pick<Run, 'tree' | 'upload'>>

const openRelease: Opener = async (wanted, { settings, root, report, disk, meter, pacer }) => {
  const loaded = await import(/* webpackChunkName: "release" */ '../sources/release/open.js')
  const release = await loaded.openRelease(wanted, settings, meter, pacer)
  report.release = release.info
  return {
    tree: new Tree(release, root, !settings.caseMatch),
    upload: (paths) => loaded.uploadFiles(release, paths, disk, meter)
  }
}

/** The sources besides the disk, each by the input that chooses it. */
const SOURCES = [['release', openRelease]] as const

/** The run on the source that its inputs choose. */
export async function onChosenSource(local: Run): Promise<Run> {
  for (const [input, open] of SOURCES) {
    const value = local.settings[input]
    if (value !== undefined) return { ...local, ...(await open(value, local)) }
  }
  return local
}
