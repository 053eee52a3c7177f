import type { Algorithm } from '../../core/algorithms.js'
import type { Code } from '../../core/codes.js'
import type { Findings } from '../../core/findings.js'
import type { Check, Finding, Identity, Problem } from '../../core/report.js'
import { failed, passed } from '../../core/rows.js'
import type { Expected } from '../../formats/entry.js'
import type { GoodSignature } from '../../signatures/scheme.js'
import type { Kind } from '../../sources/source.js'

export type { Expected }

/** What is known of a file before it is read. */
export interface Target {
  path: string
  kind: Kind | undefined
  expected: Expected[]
  /** Digests that count only if they fit: see algorithms.ts. */
  trials?: Expected[]
  /** Algorithms that only its companions need, in the same read. */
  aside?: readonly Algorithm[]
  /** Entries in an algorithm that sumgate lacks. */
  uncheckable?: Omit<Expected, 'algorithm'>[]
  /** From a `.meta` file or `file-size`. Other formats carry a size in their entries. */
  size?: { value: number; file?: string; line?: number }
  /** A detached signature over the file's own bytes. */
  signature?: { data: Buffer; file: string }
  signer?: string
  identity?: Identity
  /** Verdicts that needed no read. */
  checks?: Check[]
  /** `checks` is the whole verdict, and the file is not opened. */
  isDecided?: boolean
  /** Why nothing is expected, where there is more to say than that. */
  unlisted?: Omit<Finding, 'code'>
  /** Why it is no companion. Lists of earlier releases lack it, so unlisted is a warning at most. */
  wasCompanion?: string
  notes?: string[]
}

export function newTarget(path: string, kind: Kind | undefined): Target {
  return { path, kind, expected: [] }
}

export function addCheck(target: Target, check: Check): void {
  ;(target.checks ??= []).push(check)
}

/** Gives the target its whole verdict, so that the file is never opened. */
export function decideUnread(target: Target, ...checks: Check[]): void {
  for (const check of checks) addCheck(target, check)
  target.isDecided = true
}

export function hasExpectations(target: Target): boolean {
  const { expected, trials, size, signature } = target
  return expected.length > 0 || (trials ?? size ?? signature) !== undefined
}

/** Warnings go to the run. Errors decide the row, and make this return false. */
export function acceptProblems(findings: Findings, target: Target, problems: Problem[]): boolean {
  for (const { severity, ...finding } of problems) {
    if (severity === 'warning') findings.warn(finding)
    else decideUnread(target, failed('sidecar', finding))
  }
  return !target.isDecided
}

export function acceptSignature(
  target: Target,
  { signer, identity, comment, note }: Partial<GoodSignature>
): void {
  target.signer = signer
  target.identity = identity
  if (comment) (target.notes ??= []).push(`Trusted comment: ${comment}`)
  if (note) (target.notes ??= []).push(note)
  addCheck(target, passed('signature'))
}

export function checkWith(code: Code, target: Target | undefined): Check | undefined {
  return target?.checks?.find((check) => check.code === code)
}
