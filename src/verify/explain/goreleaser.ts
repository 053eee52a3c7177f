/** GoReleaser leaves its records and its builds in `dist/`, beside the files that it releases. */
import { checkWith } from '../load/target.js'
import { below, childOf } from '../../files/paths.js'
import type { Gaps } from './gaps.js'

const SURE_SIGNS = ['artifacts.json', 'metadata.json']
/** A snapshot lacks the last, but the lines must hold for the real release too. */
const RECORDS = [...SURE_SIGNS, 'config.yaml', 'CHANGELOG.md']
/** `<id>_<os>_<arch>`, and where it prepares packages. */
const WORK_FOLDER =
  /^(?:[^/]+_(?:linux|darwin|windows|[a-z]+bsd|android|ios|js|wasip1|aix|solaris|illumos|plan9|dragonfly)_[^/]+|homebrew|scoop|winget|aur|krew|nix)\//

export function explainByProducts({ books, targets, tree }: Gaps): void {
  for (const folder of new Set(books.lists.map((list) => list.folder))) {
    const inFolder = (name: string): string => childOf(folder, name)
    if (!SURE_SIGNS.every((name) => tree.exact(inFolder(name)))) continue
    const lines = [inFolder('*'), ...['*/', ...RECORDS].map((name) => `!${inFolder(name)}`)]
    for (const target of targets) {
      const check = checkWith('unlisted', target)
      const rest = (check && below(folder, target.path)) ?? ''
      if (!check || !(RECORDS.includes(rest) || WORK_FOLDER.test(rest))) continue
      check.hint ??= `This is a by-product of GoReleaser, and no part of the release. Give files each of these on a line of its own: ${lines.join(', ')}`
    }
  }
}
