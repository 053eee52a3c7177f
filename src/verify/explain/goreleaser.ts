/** GoReleaser leaves its records and its builds in `dist/`, beside the files that it releases. */
import { below, childOf } from '../../files/paths.js'
import type { Context } from './context.js'

/** A folder that has both of these was written by GoReleaser. */
const MARKERS = ['artifacts.json', 'metadata.json']
/** A snapshot has no changelog, but the suggested lines must fit the real release too. */
const RECORDS = [...MARKERS, 'config.yaml', 'CHANGELOG.md']
/** Matches `app_linux_amd64_v1/app`, and the folders for packages, as in `homebrew/app.rb`. */
const IN_WORK_FOLDER =
  /^(?:[^/]+_(?:linux|darwin|windows|[a-z]+bsd|android|ios|js|wasip1|aix|solaris|illumos|plan9|dragonfly)_[^/]+|homebrew|scoop|winget|aur|krew|nix)\//

export function explainGoreleaserLeftovers({ evidence, gaps, tree }: Context): void {
  for (const folder of new Set(evidence.listed.lists.map(({ list }) => list.folder))) {
    const inFolder = (name: string): string => childOf(folder, name)
    if (!MARKERS.every((name) => tree.findExact(inFolder(name)))) continue
    const lines = [inFolder('*'), ...['*/', ...RECORDS].map((name) => `!${inFolder(name)}`)]
    for (const { kind, path, check } of gaps) {
      const name = below(folder, path) ?? ''
      if (kind !== 'unlisted' || !(RECORDS.includes(name) || IN_WORK_FOLDER.test(name))) continue
      check.hint ??= `This is a by-product of GoReleaser, and no part of the release. To leave such files out, add these lines in files: ${lines.join(', ')}`
    }
  }
}
