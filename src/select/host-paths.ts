/**
 * Detects absolute lines of `files` that were meant for the workspace but lie elsewhere. In a
 * container job, the runner turns a path of the host into the container's only at the start of an
 * input. `${{ github.workspace }}` on a later line, or after a `!`, stays a path of the host.
 */
import type { Finding } from '../core/report.js'
import { containsPath } from '../files/paths.js'
import { absoluteOf } from '../files/roots.js'
import type { Tree } from '../sources/tree.js'
import type { Pattern } from './pattern.js'

const HOST_PATH_HINT =
  'In a container job, github.workspace is a path on the host, which the runner translates only at the very start of an input. Write the path relative to the working directory.'

/** Whether either folder holds the other. A glob that starts above the workspace can reach it. */
function overlap(a: string, b: string): boolean {
  return containsPath(a, b) || containsPath(b, a)
}

function missesWorkspace({ absolute, root }: Pattern, tree: Tree): boolean {
  if (!absolute || tree.source.name !== 'working-directory') return false
  const folders = [tree.root, process.env.GITHUB_WORKSPACE || tree.root]
  return !folders.some((folder) => overlap(folder, absoluteOf(tree.root, root)))
}

/** Returns a hint for a line that matches nothing, if it may be a path of a container's host. */
export function hostPathHint(pattern: Pattern, tree: Tree): string | undefined {
  const isSuspect = process.env.GITHUB_WORKSPACE && missesWorkspace(pattern, tree)
  return isSuspect && !tree.source.kindAt(pattern.root) ? HOST_PATH_HINT : undefined
}

/** Returns a warning for each exclusion that lies outside the workspace and all other lines. */
export function strayExclusions(patterns: readonly Pattern[], tree: Tree): Finding[] {
  const folderOf = ({ root }: Pattern): string => absoluteOf(tree.root, root)
  const reachesFiles = (exclusion: Pattern): boolean =>
    patterns.some((line) => !line.excludes && overlap(folderOf(line), folderOf(exclusion)))
  return patterns
    .filter((line) => line.excludes && missesWorkspace(line, tree) && !reachesFiles(line))
    .map(({ line }) => ({
      code: 'no-match',
      message: `${line} excludes nothing, because it lies outside the workspace and outside every folder that the other lines select.`,
      hint: HOST_PATH_HINT
    }))
}
