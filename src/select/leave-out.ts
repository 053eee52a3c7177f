import { ALGORITHMS } from '../core/algorithms.js'
import type { Finding } from '../core/report.js'
import { SIGNATURE_SUFFIXES } from '../core/suffixes.js'
import { isReplaceableReport } from '../files/earlier-report.js'
import { absoluteOf } from '../files/roots.js'
import { Tree } from '../sources/tree.js'
import type { Pattern } from './pattern.js'
import { Selection, type Selected } from './selection.js'

const COMPANION_SUFFIXES = new Set([
  ...ALGORITHMS.flatMap((name) => [`.${name}`, `.${name}sum`, `.${name}sums`]),
  ...SIGNATURE_SUFFIXES,
  ...[
    '.sha',
    '.b2',
    '.b2sum',
    '.b3',
    '.b3sum',
    '.rmd160',
    '.sfv',
    '.dgst',
    '.digest',
    '.checksum',
    '.meta'
  ]
])

/** The file that `path` would be a companion of, judged by its name alone. */
export function companionOwner(
  path: string,
  ext?: string,
  more?: readonly string[]
): string | undefined {
  const end = ext && path.endsWith(ext) ? ext : more?.find((suffix) => path.endsWith(suffix))
  if (end) return path.slice(0, -end.length)
  const dot = path.lastIndexOf('.')
  const isCompanion = dot > 0 && COMPANION_SUFFIXES.has(path.slice(dot).toLowerCase())
  return isCompanion ? path.slice(0, dot) : undefined
}

export interface LeaveOut {
  /** The run's own checksum files, whose signatures go with them. */
  own?: readonly string[]
  /** Keeps a file that would otherwise be left out. */
  keep?: (file: Selected) => boolean
  companions?: boolean
}

/** Takes the run's own files and the companions out of what globs and folders reached. */
export function leaveOut(selection: Selection, rules: LeaveOut = {}): void {
  const { tree, findings, ext, reportPath, signatureSuffixes } = selection.search
  const { own: lists = [], keep, companions = true } = rules
  const ends = ['', ...(signatureSuffixes ?? SIGNATURE_SUFFIXES)]
  const ownPaths = lists.flatMap((list) => ends.map((end) => list + end))
  // Anything else under the report's name is one of the files, and the report is then refused.
  if (reportPath !== undefined && isReplaceableReport(absoluteOf(tree.root, reportPath))) {
    ownPaths.push(reportPath)
  }
  const own = new Set(ownPaths.flatMap((path) => tree.waysTo(path)))

  // Where the disk ignores case, this run's sidecar may already be there in another.
  const extOf = (path: string): string | undefined => {
    const isIt =
      ext &&
      path.slice(-ext.length).toLowerCase() === ext.toLowerCase() &&
      tree.opened(path.slice(0, -ext.length) + ext)?.path === path
    return isIt ? path.slice(-ext.length) : ext
  }
  const emptied = new Set<Pattern>()
  for (const file of selection.files.values()) {
    const { path, kind, named, pattern } = file
    if (named || kind !== 'file' || keep?.(file)) continue
    const isOwn = own.has(path)
    if (!isOwn) {
      const owner = companions ? companionOwner(path, extOf(path), signatureSuffixes) : undefined
      if (!owner || owner.endsWith('/')) continue
      // What has a sidecar or signature of its own is no Sigstore bundle, but a program's.
      if (path.endsWith('.bundle') && tree.exact(path + (ext ?? '.sha256'))) continue
      if ((tree.opened(owner)?.kind ?? 'folder') === 'folder') continue
    }
    selection.files.delete(path)
    if (isOwn) findings.leftOutOwn(path)
    else findings.leftOutCompanion()
    emptied.add(pattern)
  }
  for (const pattern of emptied) {
    if (selection.reached.get(pattern)?.some((path) => selection.files.has(path))) continue
    findings.warn({
      code: 'left-out',
      message: `${pattern.line} matches only companions or this run's own files, which globs and folders leave out.`,
      hint: 'Select the files that they belong to, or name each one in full.'
    })
  }
}

/** Why a line that finds nothing may never be able to. */
export function flawOf({ line, glob }: Pattern): string | undefined {
  if (/\{[^{}]*,[^{},]*\}/.test(line)) return 'Braces are not expanded. Give one pattern a line.'
  return glob?.text.split('/').includes('..') ? 'Put .. before the first wildcard.' : undefined
}

export function noMatch(tree: Tree, pattern: Pattern): Finding {
  const flaw = flawOf(pattern)
  const near = tree.find(pattern.root)
  return {
    code: 'no-match',
    message: `${pattern.line} matches no file ${tree.source.where}.`,
    ...(tree.source.unlisted && {
      hint: 'A URL cannot be listed, so a glob matches only the entries of a list.'
    }),
    ...(flaw && { hint: flaw }),
    ...(near?.caseDiffers && { hint: `${near.path} differs only in letter case.` })
  }
}
