/**
 * Keeps `save-to` from writing where it would do harm. A download can have any content, and someone
 * else chose its name, so only its destination is tested. It must not land in `.git`, or replace a
 * file that the next run would read as an input, such as the public key.
 */
import { join } from 'node:path'
import { BUNDLE_SUFFIXES, CERTIFICATE_SUFFIXES, SIGNATURE_SUFFIXES } from '../../detect/suffixes.js'
import { inspect } from '../../files/path-state.js'
import { childOf, composed } from '../../files/paths.js'
import { relativePath } from '../../files/roots.js'
import { isSameFile, nearestRealPath } from '../../files/same-file.js'
import { pathsVisitedFor } from '../../files/visited-paths.js'
import { isUrl } from '../../options/url.js'
import { covers, parsePattern, type Pattern } from '../../select/pattern.js'
import type { Run } from '../../run/run.js'
import { cannotWrite } from './overwrite-guard.js'

/** `name` is a download's path below `save-to`. Throws a `Failure` if it may not be saved. */
export type DownloadGuard = (name: string) => void

/** The characters that HFS+ ignores when it compares names. */
const IGNORABLE = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g
/** Matches `.git` in a path, and what NTFS takes for it: `.git.`, `git~1` and `.git::$DATA`. */
const GIT = /(?:^|[/\\])(?:\.git|git~\d+)[. ]*(?:$|[/\\:])/i

const HINT = 'Leave it out with a ! line in files, or give save-to a folder of its own.'

/** Returns a form in which paths are equal if some file system would treat them as the same. */
function normalizeForComparison(path: string): string {
  return composed(path).replace(IGNORABLE, '').toLowerCase()
}

interface ProtectedInput {
  input: string
  /** Each folder and link that the path passes through, and finally the file itself. */
  traversed: string[]
}

/**
 * Returns each line of the inputs that may be a path, with its input's name. It includes the places
 * where a checksum file's signature would be looked for, and omits URLs and armored keys.
 */
function linesOfInputs({ settings }: Run): (readonly [input: string, line: string])[] {
  const { checksumsFile = [], publicKey = [], signature, trustedRoot, reportFile } = settings
  const lists = checksumsFile.map((line) => line.trim()).filter((line) => !line.startsWith('!'))
  const suffixes = [
    ...SIGNATURE_SUFFIXES,
    ...BUNDLE_SUFFIXES,
    ...(settings.signer ? CERTIFICATE_SUFFIXES : [])
  ]
  const signed = [...lists, ...(signature?.endsWith('.sig') ? [signature.slice(0, -4)] : [])]
  return Object.entries({
    'checksums-file': lists,
    signature: [signature, ...signed.flatMap((stem) => suffixes.map((suffix) => stem + suffix))],
    'public-key': publicKey.flatMap((value) =>
      value.replace(/-----BEGIN [^]*?-----END .*/g, '').split('\n')
    ),
    'trusted-root': [trustedRoot === 'latest' ? undefined : trustedRoot],
    'report-file': [reportFile]
  }).flatMap(([input, lines]) =>
    lines.flatMap((line) => (line?.trim() && !isUrl(line) ? [[input, line.trim()] as const] : []))
  )
}

/**
 * Returns the path that saving `name` would replace, and whether it is in `.git`. Saving follows no
 * link below the folder, so if the path passes through one, that link is what gets replaced.
 */
function replacedBy(folder: string, name: string): { entry: string; isGit: boolean } {
  let entry = folder
  let isGit = false
  for (const segment of name.split('/')) {
    const git = join(entry, '.git')
    entry = join(entry, segment)
    const { isLink, target } = inspect(entry)
    isGit ||= target !== 'nothing' && isSameFile(entry, nearestRealPath(git))
    if (isLink) break
  }
  return { entry, isGit }
}

/** Returns the guard for downloads into `saveTo`. */
export async function guardDownloads(run: Run, saveTo: string): Promise<DownloadGuard> {
  const { disk, localTree: tree, root } = run
  const inputs: ProtectedInput[] = []
  const globs: { input: string; pattern: Pattern; realRoot: string }[] = []
  for (const [input, line] of linesOfInputs(run)) {
    const pattern = await parsePattern(tree, line)
    if (!pattern || pattern.excludes) continue
    const path = disk.absolute(tree.realSpelling(pattern.root))
    inputs.push({ input, traversed: pathsVisitedFor(path) })
    if (pattern.wildcards || disk.kindAt(pattern.root) === 'folder') {
      globs.push({
        input,
        pattern: { ...pattern, ignoresCase: true },
        realRoot: nearestRealPath(path)
      })
    }
  }

  return (name) => {
    const shown = childOf(saveTo, name)
    const folder = nearestRealPath(disk.absolute(saveTo))
    const destination = join(folder, name)
    const { entry, isGit } = replacedBy(folder, name)
    const fromRoot = relativePath(nearestRealPath(root), destination)
    if (isGit || [shown, fromRoot].some((path) => GIT.test(normalizeForComparison(path)))) {
      throw cannotWrite(shown, 'it would be among git’s own files, in .git', HINT)
    }
    const exists = inspect(entry).target !== 'nothing' || inspect(entry).isLink
    const replacesInput = ({ traversed: traversed }: ProtectedInput): boolean =>
      exists
        ? traversed.some((passed) => isSameFile(entry, passed))
        : normalizeForComparison(traversed.at(-1) ?? '') === normalizeForComparison(destination)
    const taken =
      inputs.find(replacesInput) ??
      globs.find(({ pattern, realRoot }) =>
        covers(pattern, childOf(pattern.root, relativePath(realRoot, destination)))
      )
    if (taken) {
      throw cannotWrite(shown, `it would take the place of this run’s ${taken.input}`, HINT)
    }
  }
}
