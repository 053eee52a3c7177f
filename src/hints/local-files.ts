/** With `release`, `files` selects assets. Users often expect it to select what they have built. */
import type { Pacer } from '../core/concurrency.js'
import { rethrowUnlessFailure } from '../core/errors.js'
import { Findings } from '../core/findings.js'
import type { Finding, Report } from '../core/report.js'
import { emptyReport } from '../core/rows.js'
import { noMatch } from '../select/leave-out.js'
import { parsePattern, type Pattern } from '../select/pattern.js'
import { select } from '../select/select.js'
import type { Tree } from '../sources/tree.js'

const HINT =
  'It exists on disk, but with release, files means the release’s assets, whose names have no folders. Upload it first and give its name there, or leave out release to use the files on disk.'

/** Each line costs a search of the disk, so only this many are explained. */
const MAX_LINES = 20

interface Context {
  report: Report
  tree: Tree
  localTree: Tree
  pacer: Pacer
}

/** Returns the findings that say that the release has nothing for this line of `files`. */
function findingsAbout(pattern: Pattern, { report, tree }: Context): Partial<Finding>[] {
  const { message } = noMatch(tree, pattern)
  const paths = [pattern.root, pattern.line]
  const checks = report.files.flatMap((row) => (paths.includes(row.path) ? row.checks : []))
  return [
    ...checks.filter(({ code }) => code === 'missing'),
    ...report.problems.filter((problem) =>
      problem.code === 'missing' ? problem.file === pattern.root : problem.message === message
    )
  ]
}

async function matchesOnDisk(line: string, { localTree: tree, pacer }: Context): Promise<boolean> {
  const findings = new Findings(emptyReport(null, tree.root))
  const selection = await select([line], { tree, pacer, findings }).catch(rethrowUnlessFailure)
  return !!selection && [...selection.files.values()].some(({ kind }) => kind === 'file')
}

/** Adds a hint for each line of `files` that finds no asset, but would find a file on disk. */
export async function explainLocalFiles(lines: readonly string[], context: Context): Promise<void> {
  let searches = 0
  for (const line of lines) {
    const pattern = await parsePattern(context.tree, line)
    const findings = pattern && !pattern.excludes ? findingsAbout(pattern, context) : []
    if (findings.length === 0) continue
    if (searches++ === MAX_LINES) return
    if (!(await matchesOnDisk(line, context))) continue
    for (const finding of findings) finding.hint = [HINT, finding.hint].join(' ').trim()
  }
}
