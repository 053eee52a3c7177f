/**
 * Chooses where a run's files are. The default is the disk, and `SOURCES` has the remote ones.
 * An archive is a source too, but a run may have several, so archives.ts opens those.
 * CONTRIBUTING.md says how to add a source.
 */
import type { Run } from '../run/run.js'
import type { RemoteSource } from '../sources/remote-source.js'
import type { Saving } from '../sources/saving/saving.js'
import { Tree } from '../sources/tree.js'

/** Opens a source from the value of its input, and records in the report what was opened. */
type Opener = (
  value: string,
  local: Run
) => Promise<Pick<Run, 'tree' | 'upload'> & { source: RemoteSource }>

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

const openUrl: Opener = async (url, { settings, report, meter, pacer }) => {
  const loaded = await import(/* webpackChunkName: "url" */ '../sources/url/open.js')
  const { source, tree, shown } = loaded.openUrl(url, settings, meter, pacer)
  report.url = shown
  return { source, tree }
}

/** The sources other than the disk, each with the input that selects it. */
const SOURCES = [
  ['release', openRelease],
  ['url', openUrl]
] as const

/** Returns what keeps the downloads for `save-to`, or undefined without that input. */
async function savingFor(run: Run): Promise<Saving | undefined> {
  const { settings, localTree, disk, writer } = run
  if (settings.saveTo === undefined) return undefined
  const [{ Saving }, { guardDownloads }] = await Promise.all([
    import(/* webpackChunkName: "saving" */ '../sources/saving/saving.js'),
    import(/* webpackChunkName: "saving" */ '../modes/write/download-guard.js')
  ])
  const folder = localTree.pathOf(settings.saveTo)
  return new Saving(folder, disk, writer, await guardDownloads(run, folder), settings)
}

/** Returns the run with the source that its inputs select, or `local` itself for the disk. */
export async function withChosenSource(local: Run): Promise<Run & { downloads?: RemoteSource }> {
  for (const [input, open] of SOURCES) {
    const value = local.settings[input]
    if (value === undefined) continue
    const { source, ...opened } = await open(value, local)
    source.saving = await savingFor(local)
    return { ...local, ...opened, saving: source.saving, downloads: source }
  }
  return local
}
