import type { Algorithm } from '../core/algorithms.js'
import { errorMessage } from '../core/errors.js'
import { withRun } from '../engine/run.js'
import type { OnExists, Spelt } from '../options/types.js'
import { visible } from '../render/escape.js'

/**
 * The result of each step, in order: `''` if it passed, a message if it failed, null if skipped.
 */
export type NamedChecks = Record<string, string | null>

interface StoreOptions {
  repo?: string
  entry?: string
  asFile?: string
  fileSize?: number
  checksum?: string
  /** An algorithm's name, or a function from a path to a digest. */
  checksumFunc?: Spelt<Algorithm> | ((path: string) => string | Promise<string>)
}

export interface AddFileOptions extends StoreOptions {
  writeGroup?: string | number
}

export interface LinkToOptions extends StoreOptions {
  onExists?: Spelt<OnExists>
  duplicateOk?: boolean
  onWarning?: (message: string) => void
}

async function runStore(
  mode: 'add' | 'link',
  file: string,
  options?: AddFileOptions & LinkToOptions
): Promise<NamedChecks> {
  const { runOne, STEPS } = await import(
    /* webpackChunkName: "store" */ '../modes/store/one-file.js'
  )
  const request = { repo: undefined, ...options, file }
  // The steps validate the request themselves, so these options are only placeholders.
  return withRun({ mode, files: '.' }, {}, async (run) => {
    const named: NamedChecks = {}
    for (const { name, status, message, expected, actual } of await runOne(run, request)) {
      const values = expected === undefined ? '' : ` Expected ${expected}, found ${actual}.`
      named[name] = status === 'skipped' ? null : status === 'passed' ? '' : `${message}${values}`
    }
    try {
      for (const { message } of run.report.problems) options?.onWarning?.(`${file}: ${message}`)
    } catch (error) {
      named.unexpectedError = `onWarning threw: ${errorMessage(error)}`
    }
    return named
  }).catch((error: unknown) => ({
    ...Object.fromEntries(STEPS[mode].map(([name]) => [name, null])),
    unexpectedError: errorMessage(error)
  }))
}

/** Copies a file to `<repo>/<entry>/<asFile>` and verifies the copy. Never throws. */
export function addFile(file: string, options?: AddFileOptions): Promise<NamedChecks> {
  return runStore('add', file, options)
}

/** Makes `file` a symbolic link to `<repo>/<entry>/<asFile>`. Never throws. */
export function linkTo(file: string, options?: LinkToOptions): Promise<NamedChecks> {
  return runStore('link', file, options)
}

/** Returns one line for each failed check, or `''` if none failed. */
export function checkSummary(checks: NamedChecks): string {
  return Object.entries(checks)
    .flatMap(([name, message]) => (message ? `${name}: ${visible(message)}` : []))
    .join('\n')
}
