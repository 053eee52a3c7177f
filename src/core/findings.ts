import type { Policy } from './choices.js'
import type { Finding, Problem, Report } from './report.js'

/** Where stages put what they have to say about the run as a whole. */
export class Findings {
  private errors = 0

  constructor(private readonly report: Pick<Report, 'problems' | 'leftOut'>) {}

  get hasError(): boolean {
    return this.errors > 0
  }

  add(problem: Problem): void {
    if (problem.severity === 'error') this.errors++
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

  countLeftOut(kind: 'companions' | 'own'): void {
    this.report.leftOut[kind]++
  }
}
