/** For `archive` with `same-as`, where no member has the path of any file of the other build. */
import { isArchiveName } from '../../detect/hollow.js'
import type { Context } from './context.js'

const MAX_STRIPPED = 4

/** Returns the leading folders, such as `app-1.0`, without which most members are missing files. */
function extraFolder(members: readonly string[], missing: ReadonlySet<string>): string | undefined {
  for (let depth = 1; depth <= MAX_STRIPPED; depth++) {
    const found = members.filter((path) => missing.has(path.split('/').slice(depth).join('/')))
    if (found.length * 2 > members.length) return found[0]?.split('/', depth).join('/')
  }
  return undefined
}

function hintFor({ gaps, evidence: { otherBuild }, settings }: Context): string | undefined {
  if (!otherBuild || settings.archive === undefined) return undefined
  const pathsOf = (wanted: string): string[] =>
    gaps.flatMap(({ kind, path }) => (kind === wanted ? path : []))
  const missing = new Set(pathsOf('missing'))
  if (![...otherBuild.files.keys()].every((path) => missing.has(path))) return undefined
  const [first] = otherBuild.files.values()
  if (first?.path === otherBuild.path && isArchiveName(first.path)) {
    return 'sumgate does not look inside the archive that same-as names. To compare the two archives, give yours in files, and leave out archive. To compare only their members, unpack the other one.'
  }
  const folder = extraFolder(pathsOf('unlisted'), missing)
  return (
    folder &&
    `The members are in the folder "${folder}", which the other build does not have. Remove it with strip-components. As in tar, a leading ./ counts as a folder.`
  )
}

export function explainArchiveRoot(context: Context): void {
  const hint = hintFor(context)
  if (hint) for (const { check } of context.gaps) check.hint ??= hint
}
