/** add and link are each a list of named steps, run until one fails. */
import { errorMessage, Failure } from '../../core/errors.js'
import type { Check } from '../../core/report.js'
import { failed, passed, skipped } from '../../core/rows.js'
import type { Expected } from '../../formats/entry.js'
import type { Content } from '../../hashing/types.js'
import type { Run } from '../../run/run.js'

export type ChecksumFunction = (path: string) => string | Promise<string>

/** Values are unchecked: judging them is what the `checkParam` steps are for. */
export interface StoreRequest {
  file: unknown
  repo: unknown
  entry?: unknown
  asFile?: unknown
  fileSize?: unknown
  writeGroup?: unknown
  onExists?: unknown
  duplicateOk?: unknown
  /** From the library: a digest, and an algorithm's name or a function. */
  checksum?: unknown
  checksumFunc?: unknown
  /** From `checksums`: the digests for this file, or null if it has none although others do. */
  expected?: readonly Expected[] | null
  /** Another source that is bound for the same name. */
  rival?: string
}

/** What the steps of one file hand on to each other. All paths are absolute. */
export interface StoreJob {
  readonly run: Run
  readonly request: StoreRequest
  file: string
  repo: string
  /** `repo` plus `entry`. */
  folder: string
  target: string
  expected: readonly Expected[]
  custom?: ChecksumFunction
  /** Of the source in add, of the target in link. */
  content?: Content
  /** Run in reverse when a step fails. */
  undo: (() => void)[]
  notes: string[]
}

/** A step that throws a `Failure` fails with it. */
export type Step<Job> = readonly [
  name: string,
  perform: (job: Job) => void | 'skipped' | Promise<void | 'skipped'>
]

export function newJob(run: Run, request: StoreRequest): StoreJob {
  return {
    run,
    request,
    file: '',
    repo: '',
    folder: '',
    target: '',
    expected: [],
    undo: [],
    notes: []
  }
}

/** The last check, `unexpectedError`, takes whatever no step foresaw. */
export async function runSteps<Job extends StoreJob>(
  steps: readonly Step<Job>[],
  job: Job
): Promise<Check[]> {
  const checks: Check[] = []
  let last = passed('unexpectedError')
  try {
    for (const [name, perform] of steps) {
      checks.push((await perform(job)) === 'skipped' ? skipped(name) : passed(name))
    }
  } catch (error) {
    for (const undo of job.undo.reverse()) {
      try {
        undo()
      } catch {
        // Another job has put something into a folder that this one made.
      }
    }
    job.run.signal.throwIfAborted()
    if (error instanceof Failure) {
      checks.push(failed(steps[checks.length]?.[0] ?? '', error.finding))
      last = skipped('unexpectedError')
    } else {
      last = failed('unexpectedError', {
        code: 'internal',
        message: errorMessage(error) || 'Unknown error.'
      })
    }
  }
  return [...checks, ...steps.slice(checks.length).map(([name]) => skipped(name)), last]
}
