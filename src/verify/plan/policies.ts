/** What becomes of a file that is missing, or that has no digest, under the run's inputs. */
import type { Policy } from '../../core/choices.js'
import type { Check, Finding } from '../../core/report.js'
import { failed, skipped } from '../../core/rows.js'
import { isTemporary } from '../../files/atomic.js'
import type { Settings } from '../../options/inputs.js'
import { entriesOf } from '../../resolve/resolver.js'
import type { Evidence } from '../evidence.js'
import { isSkipMark } from './expectations.js'
import type { Expectations } from './item.js'

const TRUNCATED = 'PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.'

export interface Decision {
  checks: Check[]
  warning?: Finding
}

/** `consequence` ends the warning, as in "Skipped". */
function applyPolicy(
  policy: Policy,
  { name, path, consequence }: { name: string; path: string; consequence: string },
  finding: Finding
): Decision {
  if (policy === 'fail') return { checks: [failed(name, finding)] }
  const checks = [skipped(name, finding)]
  if (policy === 'ignore') return { checks }
  const message = `${finding.message} ${consequence}.`
  const { code, hint } = finding
  return { checks, warning: { code, message, ...(hint && { hint }), file: path } }
}

/** Whether the file exists, and a list or sidecar has something to check it against. */
export function isCheckable(
  path: string,
  { listed, filesWithSidecar, selection }: Evidence
): boolean {
  const file = listed.fileAt(path)
  if (!file) return filesWithSidecar.has(path) && selection?.files.get(path)?.kind === 'file'
  return file.kind === 'file' && entriesOf(file).some(({ entry }) => !isSkipMark(entry))
}

export function decideMissing(
  path: string,
  { digests, unsupported }: Expectations,
  evidence: Evidence,
  { onMissing }: Settings
): Decision {
  const first = digests[0] ?? unsupported[0]
  const realName = evidence.caseVariants.get(path)
  const hint = realName
    ? `${realName} differs only in letter case.`
    : first?.entry.isTruncated && TRUNCATED
  const where = first && { file: first.file, line: first.entry.line }
  const other = evidence.otherBuild?.files.get(path)
  const absence = other
    ? ({
        code: 'missing',
        message: `${evidence.missingFile.message} The other build has ${other.path}.`
      } as const)
    : { ...evidence.missingFile, ...where }
  const finding = { ...absence, ...(hint && { hint }) }
  const missing = applyPolicy(onMissing, { name: 'exists', path, consequence: 'Skipped' }, finding)
  if (realName === undefined || isCheckable(realName, evidence)) return missing

  // Windows and macOS would open the other file unchecked, so `on-missing` cannot excuse this.
  const miscased = failed('case-match', {
    ...finding,
    code: 'case-mismatch',
    message: `Its real name is ${realName}. Correct the name, or set case-match: false.`,
    expected: path,
    actual: realName
  })
  return { checks: onMissing === 'fail' ? [...missing.checks, miscased] : [miscased] }
}

export function decideUnlisted(
  path: string,
  reason: Omit<Finding, 'code'>,
  { lookalikes, attestations, otherBuild }: Evidence,
  { onUnlisted }: Settings
): Decision {
  const what = lookalikes.get(path)?.what
  const hint = isTemporary(path)
    ? 'This is a temporary file from a run that was killed. Delete it.'
    : otherBuild
      ? undefined
      : what &&
        `It is named like the checksum, signature or .meta file of another file, but it is ${what}. Write the list again, so that it has this file.`
  // Earlier releases of `generate` left such a file out of the list, so it must not fail now.
  const policy = what && !otherBuild && onUnlisted === 'fail' ? 'warn' : onUnlisted
  const consequence = attestations ? 'Only its attestation is checked' : 'Skipped'
  return applyPolicy(
    policy,
    { name: 'listed', path, consequence },
    { code: 'unlisted', ...reason, ...(hint && { hint }) }
  )
}
