import { pathFrom } from '../files/paths.js'
import type { Context } from './context.js'
import { UsageError } from './errors.js'

/** The report replaces whatever has its name, so that must be none of the run's inputs. */
export function checkReportFile({ settings, root }: Context): void {
  const { reportFile, checksumsFile = [], files = [], publicKey = [], signature } = settings
  if (reportFile === undefined) return
  const path = pathFrom(root, '.', reportFile)
  const inputs = [...checksumsFile, ...files, ...publicKey, signature, settings.privateKey]
  if (inputs.some((name) => name !== undefined && pathFrom(root, '.', name.trim()) === path)) {
    throw new UsageError(`report-file would overwrite ${reportFile}, which this run also uses.`)
  }
}
