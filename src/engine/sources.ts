import type { Run } from '../modes/run.js'
import { Downloads } from '../sources/downloads.js'
import type { Saving } from '../sources/saving/saving.js'
import { Tree } from '../sources/tree.js'

type Opener = (
  value: string,
  local: Run
) => Promise<Pick<Run, 'tree' | 'upload'> & { source: Downloads }>

const openRelease: Opener = async (wanted, { settings, root, report, disk, meter, pacer }) => {
  const loaded = await import(/* webpackChunkName: "release" */ '../sources/release/open.js')
  const release = await loaded.openRelease(wanted, settings, meter, pacer)
  report.release = release.info
  return {
    source: release,
    tree: new Tree(release, root, !settings.caseMatch),
    upload: (paths) => loaded.uploadFiles(release, paths, disk, meter)
  }
}

const openUrl: Opener = async (url, { report, meter, pacer }) => {
  const loaded = await import(/* webpackChunkName: "url" */ '../sources/url/url-folder.js')
  const { source, tree, shown } = loaded.openUrl(url, pacer, meter)
  report.url = shown
  return { source, tree }
}

/** The sources besides the disk, each by the input that chooses it. */
const SOURCES = [
  ['release', openRelease],
  ['url', openUrl]
] as const

async function savingFor({ settings, localTree, disk, writer }: Run): Promise<Saving | undefined> {
  if (settings.saveTo === undefined) return undefined
  const { Saving } = await import(/* webpackChunkName: "saving" */ '../sources/saving/saving.js')
  return new Saving(localTree.pathOf(settings.saveTo), disk, writer)
}

/** The run on the source that its inputs choose. */
export async function onChosenSource(local: Run): Promise<Run> {
  for (const [input, open] of SOURCES) {
    const value = local.settings[input]
    if (value === undefined) continue
    const { source, ...opened } = await open(value, local)
    source.saving = await savingFor(local)
    return { ...local, ...opened, saving: source.saving }
  }
  return local
}
