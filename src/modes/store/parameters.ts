/** The `checkParam` steps that add and link share. */
import { existsSync, lstatSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { ALGORITHMS } from '../../core/algorithms.js'
import { Failure, UsageError } from '../../core/errors.js'
import { inspect, whyPathFails } from '../../files/path-state.js'
import { containsPath, IS_WINDOWS, pathFrom } from '../../files/paths.js'
import { realPath } from '../../files/same-file.js'
import { algorithmFor, readDigest } from '../../formats/digest.js'
import { isEmpty } from '../../options/resolve.js'
import { choice, type Reader } from '../../options/values.js'
import { findAbsentAlgorithms, findConflicts } from '../../run/compare.js'
import type { ChecksumFunction, StoreJob } from './steps.js'

export function badParameter(message: string): Failure {
  return new Failure({ code: 'bad-parameter', message })
}

/** Returns the value as `read` gives it. A wrong value fails this file only, as `bad-parameter`. */
export function readParameter<Value>(read: Reader<Value>, raw: unknown, name: string): Value {
  try {
    return read(raw, name)
  } catch (error) {
    throw error instanceof UsageError ? badParameter(error.message) : error
  }
}

function pathParameter(raw: unknown, name: string): string {
  if (typeof raw === 'string' && raw !== '' && !raw.includes('\0')) return raw
  throw badParameter(`${name} must be a path.`)
}

/** Returns the absolute path that a parameter names. */
export function absolutePathParameter({ run }: StoreJob, raw: unknown, name: string): string {
  return resolve(run.disk.absolute(pathFrom(run.root, '.', pathParameter(raw, name))))
}

export function checkRepo(job: StoreJob): void {
  const { repo } = job.request
  job.repo = absolutePathParameter(job, isEmpty(repo) ? '.' : repo, 'repo-dir')
  const fault = whyPathFails('dir', inspect(job.repo))
  if (fault) throw badParameter(`The store ${job.repo} cannot be used. ${fault}`)
}

export function checkEntry(job: StoreJob): void {
  const { entry } = job.request
  const text = isEmpty(entry) ? '' : pathParameter(entry, 'entry')
  const segments = text.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.')
  job.folder = join(job.repo, ...segments)
  if (!containsPath(job.repo, job.folder) || (IS_WINDOWS && text.includes(':'))) {
    throw badParameter(`entry ${text} leads outside the store.`)
  }
  requireInsideStore(job)
}

/**
 * Throws if a link in the entry's path is broken or leads out of the store. Parts that do not exist
 * yet are safe, because they will be created as real folders.
 */
export function requireInsideStore({ repo, folder, request }: StoreJob): void {
  const store = realPath(repo)
  for (let path = folder; path !== repo && containsPath(repo, path); path = join(path, '..')) {
    if (existsSync(path)) {
      if (containsPath(store, realPath(path))) continue
    } else if (!isLink(path)) continue
    throw badParameter(
      `entry ${String(request.entry)} leads outside the store through the link at or above ${path}.`
    )
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink()
  } catch {
    return false
  }
}

export function checkAsFile(job: StoreJob): void {
  const { asFile, file, conflictsWith } = job.request
  const name = isEmpty(asFile)
    ? basename(typeof file === 'string' ? file : '')
    : pathParameter(asFile, 'as-file')
  const hasFolder = (IS_WINDOWS ? /[\\/:]/ : /[\\/]/).test(name)
  if (!isEmpty(asFile) && (hasFolder || name === '.' || name === '..')) {
    throw badParameter(`as-file ${name} must be a plain base name. Folders go in entry.`)
  }
  job.target = join(job.folder, name)
  if (conflictsWith === undefined) return
  throw new Failure({
    code: 'conflict',
    message: `${conflictsWith} would be stored under the same name, ${name}.`
  })
}

/** Reads the expected digests, and the algorithm or function that computes them, into the job. */
export function checkChecksumFunc(job: StoreJob): void {
  const { checksum, checksumFunc, expected } = job.request
  if (expected === null) {
    throw new Failure({ code: 'unlisted', message: 'checksums has no digest for this file.' })
  }
  if (expected?.length) {
    const [fault] = [
      ...findConflicts(expected),
      ...findAbsentAlgorithms(expected, job.run.settings.algorithm)
    ]
    if (fault) throw new Failure({ code: fault.code ?? 'conflict', message: fault.message ?? '' })
    job.expected = expected
  }
  // An empty checksum is more likely a variable that was never set than a wish to check nothing.
  const hasChecksum = checksum !== undefined && checksum !== null
  if (hasChecksum && (typeof checksum !== 'string' || isEmpty(checksum))) {
    throw badParameter('checksum must be a digest.')
  }
  if (typeof checksumFunc === 'function') {
    job.checksumFunction = checksumFunc as ChecksumFunction
    return
  }
  const algorithm = isEmpty(checksumFunc)
    ? undefined
    : readParameter(choice(ALGORITHMS), checksumFunc, 'checksumFunc')
  if (typeof checksum !== 'string') return
  const digest = readDigest(checksum.trim(), algorithm)
  // A malformed digest is kept as it is, so that the comparison reports it as a mismatch.
  const entry =
    typeof digest === 'string' ? { digest: checksum, algorithm: algorithm ?? 'sha256' } : digest
  job.expected = [
    {
      entry: { ...entry, name: null, line: 1 },
      algorithm: algorithmFor(entry, []),
      file: 'checksum'
    }
  ]
}
