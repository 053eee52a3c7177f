/** The modes add and link are each a list of named steps, which run until one fails. */
import { errorMessage, Failure } from '../../core/errors.js'
import type { Check } from '../../core/report.js'
import { failed, passed, skipped } from '../../core/rows.js'
import type { Expected } from '../../formats/entry.js'
import type { Content } from '../../hashing/types.js'
import type { Run } from '../../run/run.js'

export type ChecksumFunction = (path: string) => string | Promise<string>

/** What was asked for one file. The values are raw, and the `checkParam` steps validate them. */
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
  /** Another selected file that would get the same name in the store. */
  conflictsWith?: string
}

/** The state that the steps for one file share. All paths are absolute. */
export interface StoreJob {
  readonly run: Run
  readonly request: StoreRequest
  /** The source in add, and the link in link. */
  file: string
  repo: string
  /** `repo` plus `entry`. */
  folder: string
  /** The file in the store. */
  target: string
  expected: readonly Expected[]
  /** The caller's `checksumFunc`, if it is a function. */
  checksumFunction?: ChecksumFunction
  /** The size and digests of the source in add, and of the target in link. */
  content?: Content
  /** Clean-up actions, which run in reverse order if a step fails. */
  undo: (() => void)[]
  notes: string[]
}

/** A step passes by returning, and fails by throwing a `Failure`. */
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

/**
 * Returns one check for each step. After a failure, the remaining steps are skipped. A last check,
 * `unexpectedError`, fails if a step threw anything but a `Failure`.
 */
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
        // A folder that this job made stays if another job has put something into it.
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
