import type { Policy } from './choices.js'
import type { Finding, Problem, Report } from './report.js'

const MOST_OWN_NAMED = 20

/** Where stages put what they have to say about the run as a whole. */
export class Findings {
  private errors = 0

  /** Warnings that fail the run. */
  fatalWarnings = 0

  constructor(
    private readonly report: Pick<Report, 'problems' | 'leftOut' | 'ownFiles'>,
    private readonly isFatal: (warning: Finding) => boolean = () => false
  ) {}

  get hasError(): boolean {
    return this.errors > 0
  }

  add(problem: Problem): void {
    if (problem.severity === 'error') this.errors++
    else if (this.isFatal(problem)) this.fatalWarnings++
    this.report.problems.push(problem)
  }

  error(finding: Finding): void {
    this.add({ severity: 'error', ...finding })
  }

  warn(finding: Finding): void {
    this.add({ severity: 'warning', ...finding })
  }

  raise(policy: Policy, finding: Finding): void {
    if (policy === 'fail') this.error(finding)
    if (policy === 'warn') this.warn(finding)
  }

  leftOutCompanion(): void {
    this.report.leftOut.companions++
  }

  leftOutOwn(path: string): void {
    if (this.report.leftOut.own++ < MOST_OWN_NAMED) (this.report.ownFiles ??= []).push(path)
  }
}
