/** Removes what globs and folders skip from a selection, and explains lines that match nothing. */
import type { Finding } from '../core/report.js'
import { trailingDotOrSpaceHint } from '../core/windows-names.js'
import { companionKind, companionOwner, SIGNATURE_SUFFIXES } from '../detect/suffixes.js'
import { isReplaceableReport } from '../files/earlier-report.js'
import { absoluteOf } from '../files/roots.js'
import type { Tree } from '../sources/tree.js'
import { hostPathHint } from './host-paths.js'
import type { Pattern } from './pattern.js'
import type { Selection, SelectedFile } from './selection.js'

/**
 * Returns every path by which a walk may reach the run's lists, their signatures and its report.
 */
export function ownPathsOf({ search }: Selection, lists: readonly string[]): Set<string> {
  const { tree, reportPath, signatureSuffixes } = search
  const suffixes = ['', ...(signatureSuffixes ?? SIGNATURE_SUFFIXES)]
  const paths = lists.flatMap((list) => suffixes.map((end) => list + end))
  // If another file has the report's name, it stays selected, and writing the report fails later.
  if (reportPath !== undefined && isReplaceableReport(absoluteOf(tree.root, reportPath))) {
    paths.push(reportPath)
  }
  return new Set(paths.flatMap((path) => tree.pathsToFile(path)))
}

/** Returns the existing file that `path` is named as a companion of, if there is one. */
export function existingOwnerOf({ search }: Selection, path: string): string | undefined {
  const { tree, ext, signatureSuffixes } = search
  // On a disk that ignores case, `app.SUM` is the sidecar for `ext: .sum`.
  const isExt =
    ext &&
    path.slice(-ext.length).toLowerCase() === ext.toLowerCase() &&
    tree.findAsOpened(path.slice(0, -ext.length) + ext)?.path === path
  const owner = companionOwner(path, isExt ? path.slice(-ext.length) : ext, signatureSuffixes)
  if (!owner || owner.endsWith('/')) return undefined
  // A `.bundle` with a sidecar or signature of its own is a released file, not a Sigstore bundle.
  if (path.endsWith('.bundle') && tree.findExact(path + (ext ?? '.sha256'))) return undefined
  const found = tree.findAsOpened(owner)
  return found && found.kind !== 'folder' ? owner : undefined
}

/** Warns about each line of `files` whose matches were all left out. */
export function warnIfAllLeftOut(
  selection: Selection,
  leftOut: readonly SelectedFile[],
  isKept: (path: string) => boolean
): void {
  for (const pattern of new Set(leftOut.map((file) => file.pattern))) {
    if (selection.matchesByLine.get(pattern)?.some(isKept)) continue
    selection.search.findings.warn({
      code: 'left-out',
      message: `${pattern.line} matches only companions (checksum, signature and .meta files) or this run's own files, which globs and folders leave out.`,
      hint: 'Select the files that they belong to, or name each one in full.'
    })
  }
}

export interface LeaveOutRules {
  /** The run's own checksum files. They are left out together with their signatures. */
  own?: readonly string[]
  /** Returns true for a file that must not be left out. */
  keep?: (file: SelectedFile) => boolean
  /** False keeps the companions. */
  companions?: boolean
}

/**
 * Removes the run's own files and the companions from a selection, unless a line names them.
 * `verify` does not use this, because there a list may name them too.
 */
export function leaveOut(selection: Selection, rules: LeaveOutRules = {}): void {
  const { files, search } = selection
  const { own: lists = [], keep, companions = true } = rules
  const own = ownPathsOf(selection, lists)
  const leftOut: SelectedFile[] = []
  for (const file of files.values()) {
    const { path, kind, named } = file
    if (named || kind !== 'file' || keep?.(file)) continue
    const of = companions ? existingOwnerOf(selection, path) : undefined
    if (own.has(path)) search.findings.leftOutOwn(path)
    else if (of === undefined) continue
    else {
      search.findings.leftOutCompanion({
        path: selection.displayPath(path),
        of: selection.displayPath(of),
        kind: companionKind(path, search.ext),
        status: 'not-checked',
        message: 'Globs and folders leave companions out, and only verify checks them.'
      })
    }
    files.delete(path)
    leftOut.push(file)
  }
  warnIfAllLeftOut(selection, leftOut, (path) => files.has(path))
}

/** Returns a hint if the line has a likely mistake that keeps it from matching, such as braces. */
export function hintForPattern({ line, glob }: Pattern): string | undefined {
  if (/\{[^{}]*,[^{},]*\}/.test(line)) {
    return 'Braces are not expanded. Write each pattern on its own line.'
  }
  if (glob?.text.split('/').includes('..')) return 'Put .. before the first wildcard.'
  return trailingDotOrSpaceHint(line)
}

/** Returns the error for a line that matches no file. */
export function noMatch(tree: Tree, pattern: Pattern): Finding {
  const flaw = hintForPattern(pattern) ?? hostPathHint(pattern, tree)
  const near = tree.find(pattern.root)
  return {
    code: 'no-match',
    message: `${pattern.line} matches no file ${tree.source.where}.`,
    ...(!tree.canList && {
      hint: 'sumgate cannot see which files a URL has, so a glob matches only the names in a checksum file.'
    }),
    ...(flaw && { hint: flaw }),
    ...(near?.caseDiffers && { hint: `${near.path} differs only in letter case.` })
  }
}
