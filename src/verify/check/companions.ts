/** Gives each companion a status in the report. A stale one is a warning, and fails no row. */
import { mapConcurrently } from '../../core/concurrency.js'
import type { CompanionInfo, FileRow } from '../../core/report.js'
import { companionKind, companionOwner } from '../../detect/suffixes.js'
import { baseOf, sortByPath } from '../../files/paths.js'
import { isContent, type Content } from '../../hashing/types.js'
import type { Run } from '../../run/run.js'
import type { Claims, Companion, CompanionVerdict, Evidence, FileEvidence } from '../evidence.js'
import type { Plan } from '../plan/plan.js'
import { isInShard } from '../plan/shard.js'
import { ClaimChecker } from './companion-claims.js'

/** What checking the rows has shown. */
interface Checked {
  /** The content of each passed file that has a companion. */
  contents: ReadonlyMap<string, Content>
  /** For each signature that was verified as part of a row, the path of that row's file. */
  usedSignatures: ReadonlyMap<string, string>
}

const notChecked = (reason: string): CompanionVerdict => ({ status: 'not-checked', reason })

function whyNotCompared(row: FileRow | undefined): CompanionVerdict {
  if (!row) return notChecked('Its file is not among the selected files.')
  return notChecked(row.status === 'failed' ? 'Its file failed.' : 'Its file was not checked.')
}

/** Returns all companions of the run, including those that `load` had no reason to read. */
function allCompanions(
  { roles }: Plan,
  { companions }: Evidence,
  { usedSignatures }: Checked,
  ext: string | undefined
): Map<string, Companion> {
  const all = new Map(companions)
  for (const { path } of [...roles.ownFiles, ...roles.companions]) {
    const signedFile = usedSignatures.get(path)
    if (signedFile) all.set(path, { of: signedFile, kind: 'signature', isReadForRow: true })
  }
  // These are sidecars whose file is gone.
  for (const { path } of roles.companions) {
    if (all.has(path)) continue
    const of = companionOwner(path, ext) ?? path.slice(0, -(ext?.length ?? 0))
    all.set(path, { of, kind: companionKind(path, ext) })
  }
  return all
}

/** Whether a row was compared with a digest, a size or a signature from the file at `path`. */
function isStatedIn(path: string, loaded: FileEvidence): boolean {
  if (loaded.kind === 'signature') return loaded.signature.file === path
  if (loaded.kind !== 'digests' || loaded.source.file !== path) return false
  return loaded.entries.length > 0 || (loaded.size ?? loaded.signature) !== undefined
}

/** The row has failed already for a bad sidecar, so this verdict raises no warning of its own. */
function statusFromRow(
  path: string,
  row: FileRow | undefined,
  loaded: readonly FileEvidence[] = []
): Partial<CompanionInfo> {
  const failure = row?.checks.find(({ status, file }) => status === 'failed' && file === path)
  if (failure) return { status: 'failed', message: failure.message }
  const wasUsed = row?.status === 'passed' && loaded.some((one) => isStatedIn(path, one))
  return wasUsed ? { status: 'passed' } : describe(whyNotCompared(row))
}

function describe(verdict: CompanionVerdict): Pick<CompanionInfo, 'status' | 'message'> {
  switch (verdict.status) {
    case 'passed':
      return verdict
    case 'failed':
      return { status: 'failed', message: `It does not match its file: ${verdict.defect}.` }
    case 'not-checked':
      return { status: 'not-checked', message: verdict.reason }
    case 'unreadable':
      return { status: 'not-checked', message: verdict.finding.message }
  }
}

function warnOf(verdict: CompanionVerdict, path: string, of: string, { findings }: Run): void {
  if (verdict.status === 'unreadable') {
    const { code, message, hint } = verdict.finding
    const about = `${baseOf(path)} belongs to ${baseOf(of)}, but was not checked. ${message}`
    findings.warn({ code, message: about, ...(hint && { hint }), file: path })
  } else if (verdict.status === 'failed') {
    findings.warn({
      code: 'stale-companion',
      message: `${baseOf(path)} does not match ${baseOf(of)}: ${verdict.defect}.`,
      hint: 'Everyone who uses it to check the file will get a failure. Write it again, or delete it.',
      file: path
    })
  }
}

export async function checkCompanions(
  run: Run,
  plan: Plan,
  evidence: Evidence,
  checked: Checked
): Promise<void> {
  const { settings, report, pacer } = run
  const { source } = run.tree
  const shown = (path: string): string => evidence.selection?.displayPath(path) ?? path
  const rows = new Map(report.files.map((row) => [row.path, row]))
  const withoutRow = new Set(
    [...plan.roles.ownFiles, ...plan.roles.companions].map(({ path }) => path)
  )
  const lists = new Set(evidence.listed.lists.map(({ list }) => list.path))
  const checker = new ClaimChecker(source, evidence.keyring)

  const compare = async (claims: Claims, of: string): Promise<CompanionVerdict> => {
    const content = checked.contents.get(of)
    if (content) return checker.check(claims, of, content)
    // The companions of a file that failed would only repeat its failure.
    const isThere = (withoutRow.has(of) || lists.has(of)) && run.tree.findExact(of)
    if (!isThere) return whyNotCompared(rows.get(shown(of)))
    // A list or a companion has no row, so nothing has hashed it yet.
    const algorithms = [...new Set(claims.digests.map(({ algorithm }) => algorithm))]
    const [result] = algorithms.length > 0 ? await source.hash([{ path: of, algorithms }]) : []
    if (result && !isContent(result)) return { status: 'unreadable', finding: result }
    return checker.check(claims, of, result)
  }

  // In a matrix, a companion belongs to the shard of its file.
  const own = [...allCompanions(plan, evidence, checked, settings.ext)].filter(([, { of }]) =>
    isInShard(shown(of), settings)
  )
  const verdicts = await mapConcurrently(own, source.concurrency, pacer, async (pair) => {
    const [path, { of, claims, verdict, isReadForRow }] = pair
    if (isReadForRow || checked.usedSignatures.has(path)) return undefined
    return verdict ?? (claims ? compare(claims, of) : whyNotCompared(rows.get(shown(of))))
  })

  const infos: CompanionInfo[] = []
  own.forEach(([path, { of, kind }], at) => {
    const verdict = verdicts[at]
    // A listed companion has a row, which says so if it cannot be read.
    const hasRow = !withoutRow.has(path)
    if (verdict && !(hasRow && verdict.status === 'unreadable')) warnOf(verdict, path, of, run)
    if (hasRow) return
    const status = verdict
      ? describe(verdict)
      : statusFromRow(path, rows.get(shown(of)), evidence.sidecars.get(of))
    infos.push({ path: shown(path), of: shown(of), kind, status: 'not-checked', ...status })
  })
  if (infos.length > 0) report.companions = sortByPath(infos)
}
