import type { Policy } from './choices.js'
import type { CompanionInfo, Finding, Problem, Report } from './report.js'

/** Collects the errors and warnings about the run as a whole, and adds them to the report. */
export class Findings {
  private errors = 0

  /** How many warnings fail the run, because of `fail-on-warning` or `--strict`. */
  fatalWarnings = 0

  constructor(
    private readonly report: Pick<Report, 'problems' | 'leftOut' | 'ownFiles' | 'companions'>,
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

  /** Adds an error, a warning or nothing, as an input such as `on-missing` asks. */
  raise(policy: Policy, finding: Finding): void {
    if (policy === 'fail') this.error(finding)
    if (policy === 'warn') this.warn(finding)
  }

  /** Counts a sidecar, signature or `.meta` file that was left out, and names it if `info` is given. */
  leftOutCompanion(info?: CompanionInfo): void {
    this.report.leftOut.companions++
    if (info) (this.report.companions ??= []).push(info)
  }

  /** Counts a file that was left out because the run itself uses it, such as its checksum file. */
  leftOutOwn(path: string): void {
    this.report.leftOut.own++
    ;(this.report.ownFiles ??= []).push(path)
  }
}
