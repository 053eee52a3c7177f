/** Runs the library on the model's files, either on the disk or as the assets of a release. */
import { mkdirSync, mkdtempSync, rmdirSync, rmSync, unlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { run } from '../../../src/library/index.js'
import { GitHub } from '../../support/github.js'

/** Returns the folders that hold the paths, each before those below it. */
function foldersOf(paths) {
  const folders = new Set()
  for (const path of paths) {
    for (let at = dirname(path); at !== '.'; at = dirname(at)) folders.add(at)
  }
  return [...folders].sort()
}

/** Returns `verify` for `runRound`, and `stop`. It works in a new folder below `parent`. */
export async function startVerifier(parent) {
  const workingDirectory = mkdtempSync(join(parent, 'model-'))
  const github = await GitHub.start()
  process.env.GITHUB_API_URL = github.url

  // Only what differs from the last run is written, since most of a round's runs are nearly alike.
  let onDisk = {}
  const arrange = (files) => {
    const [had, needed] = [foldersOf(Object.keys(onDisk)), foldersOf(Object.keys(files))]
    const at = (path) => `${workingDirectory}/${path}`
    for (const path in onDisk) if (!(path in files)) unlinkSync(at(path))
    for (const path of had.toReversed()) if (!needed.includes(path)) rmdirSync(at(path))
    for (const path of needed) if (!had.includes(path)) mkdirSync(at(path))
    for (const path in files) if (files[path] !== onDisk[path]) writeFileSync(at(path), files[path])
    onDisk = files
  }

  return {
    async verify(files, shardOptions, asAssets) {
      arrange(asAssets ? {} : files)
      const source = asAssets && { release: 'v1', repository: 'acme/app' }
      if (asAssets) github.release('v1', files)
      const reports = []
      for (const options of shardOptions) {
        reports.push(await run({ workingDirectory, ...options, ...source }))
      }
      github.releases.length = github.requests.length = 0
      return reports
    },
    async stop() {
      await github.stop()
      rmSync(workingDirectory, { recursive: true })
    }
  }
}
