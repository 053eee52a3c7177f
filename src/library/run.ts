import { UsageError } from '../core/errors.js'
import { execute } from '../engine/run.js'
import type { Options } from '../options/types.js'
import type { Report } from '../core/report.js'

/** Resolves to the report, whatever the verdict. Rejects only on wrong usage or an abort. */
export async function run(options: Options): Promise<Report> {
  if (typeof options !== 'object' || options === null) {
    throw new UsageError('run needs an object of options.')
  }
  const { onProgress } = options
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new UsageError('onProgress must be a function.')
  }
  return execute(options)
}
