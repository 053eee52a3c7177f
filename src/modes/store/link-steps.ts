/**
 * The steps of the mode `link`. `checkExists` decides what to do about anything that already has
 * the link's name, and `createLink` does it. The names in `LINK_STEPS` are public.
 */
import type { Stats } from 'node:fs'
import { basename, dirname, relative } from 'node:path'
import { errorCode, Failure } from '../../core/errors.js'
import * as fs from '../../files/async-fs.js'
import { inspect, whyPathFails } from '../../files/path-state.js'
import { containsPath, pathFrom } from '../../files/paths.js'
import { isSameEntry, realPath } from '../../files/same-file.js'
import { causeOf, writeFailure } from '../../files/system-errors.js'
import { INPUTS } from '../../options/inputs.js'
import { isEmpty } from '../../options/resolve.js'
import type { OnExists } from '../../options/types.js'
import {
  badParameter,
  checkAsFile,
  checkChecksumFunc,
  checkEntry,
  checkRepo,
  absolutePathParameter,
  readParameter
} from './parameters.js'
import { isNeededToReach } from '../../files/visited-paths.js'
import { describeKind, difference, verifyFile, lstatIfExists } from './verify-file.js'
import type { Step, StoreJob } from './steps.js'

type LinkPlan = 'create' | 'keep' | 'skip' | 'replace-duplicate' | 'replace' | 'backup'

export interface LinkJob extends StoreJob {
  onExists?: OnExists
  duplicateOk?: boolean
  plan?: LinkPlan
  /** What has the link's name now, if anything. */
  existing?: Stats
}

function warn({ run, file }: LinkJob, message: string): void {
  run.findings.warn({ code: 'exists', message, file: pathFrom(run.root, '.', file) })
}

function checkFile(job: LinkJob): void {
  job.file = absolutePathParameter(job, job.request.file, 'file')
  const fault = whyPathFails('dir', inspect(dirname(job.file)))
  if (fault) throw badParameter(`The link's folder ${dirname(job.file)} cannot be used. ${fault}`)
}

function checkOnExists(job: LinkJob): void {
  const { onExists } = job.request
  const { read, default: byDefault } = INPUTS.onExists
  job.onExists = readParameter(read, isEmpty(onExists) ? byDefault : onExists, 'on-exists')
}

function checkDuplicateOk(job: LinkJob): void {
  const { duplicateOk } = job.request
  const { read, default: byDefault } = INPUTS.duplicateOk
  job.duplicateOk = readParameter(
    read,
    isEmpty(duplicateOk) ? byDefault : duplicateOk,
    'duplicate-ok'
  )
}

/** Returns the plan for an identical file or a link that is already right, otherwise undefined. */
async function duplicatePlan(job: LinkJob, existing: Stats): Promise<LinkPlan | undefined> {
  const { file, target } = job
  if (existing.isFile()) {
    return (await difference(job, file, existing.size)) ? undefined : 'replace-duplicate'
  }
  const leadsToFile = existing.isSymbolicLink() && inspect(file).target === 'file'
  return leadsToFile && realPath(file) === realPath(target) ? 'keep' : undefined
}

async function checkExists(job: LinkJob): Promise<void> {
  const { file, target, onExists = 'error', run } = job
  const refuse = (message: string, hint?: string): never => {
    throw new Failure({ code: 'exists', message, ...(hint && { hint }) })
  }
  const existing = (job.existing = lstatIfExists(file))
  job.plan = 'create'
  if (!existing) return
  if (isSameEntry(file, target)) refuse('This is the target itself, which is never replaced.')
  job.plan = job.duplicateOk ? await duplicatePlan(job, existing) : undefined
  if (job.plan) return

  const taken = `The name is taken by ${describeKind(existing)}.`
  if (onExists === 'skip') {
    job.plan = 'skip'
    // The file that keeps the name was not checked, so its row must not show the target's digest.
    job.content = undefined
    return warn(job, `${taken} It was left as it is, and no link was made.`)
  }
  if (onExists === 'error') refuse(taken, 'on-exists can skip it, back it up or replace it.')
  if (onExists.endsWith('-file') && !existing.isFile()) {
    refuse(`${taken} ${onExists} applies only to regular files.`)
  }
  if (!existing.isFile()) {
    if (isNeededToReach(file, target)) refuse('It holds the target, so it is never replaced.')
    if ([run.root, process.cwd()].some((folder) => isNeededToReach(file, folder))) {
      refuse('It is or holds the working directory, so it is never replaced.')
    }
  }
  job.plan = onExists.startsWith('backup') ? 'backup' : 'replace'
}

/**
 * Returns the path to store in the link: relative if both ends are in the working directory,
 * otherwise absolute. The OS resolves a relative link from its real folder, so real paths are used.
 */
function linkText({ run, file, target }: LinkJob): string {
  const [root, folder, real] = [run.root, dirname(file), target].map((path) => realPath(path)) as [
    string,
    string,
    string
  ]
  return containsPath(root, folder) && containsPath(root, real) ? relative(folder, real) : target
}

/** Creates the link and reads it back, because some mounts report success without making one. */
async function makeLink(job: LinkJob, path: string): Promise<void> {
  await fs.symlink(linkText(job), path, 'file')
  const { isLink, target } = inspect(path)
  if (isLink && target === 'file' && isSameEntry(realPath(path), realPath(job.target))) return
  if (isLink) await fs.unlink(path)
  throw new Failure({
    code: 'unwritable',
    message: `Cannot make the link: the system reported success, but ${isLink ? 'the link did not lead to the target' : 'made none'}.`,
    hint: 'This file system may have no symbolic links.'
  })
}

/**
 * Gives what has the link's name another name, adding `.bak` until one is free. A file is
 * hard-linked if possible, so that its old name never stands empty. Anything else is `moved`.
 */
async function backUp(
  { file, existing, run: { writer } }: LinkJob,
  firstChoice: string
): Promise<{ path: string; moved: boolean }> {
  for (let path = firstChoice; ; path += '.bak') {
    if (lstatIfExists(path)) continue
    try {
      if (existing?.isFile()) return await fs.link(file, path).then(() => ({ path, moved: false }))
    } catch (error) {
      if (errorCode(error) === 'EEXIST') continue
    }
    await writer.rename(file, path)
    return { path, moved: true }
  }
}

/**
 * Replaces what has the link's name. The link is made under a temporary name first, so that nothing
 * is touched if it cannot be made.
 */
async function replaceWithLink(job: LinkJob, temporary: string): Promise<void> {
  const { file, plan, existing } = job
  const { writer } = job.run
  await makeLink(job, temporary)
  if (plan !== 'backup' && !existing?.isDirectory()) return writer.rename(temporary, file)

  const oldName = plan === 'backup' ? `${file}.bak` : temporary.replace(/\.tmp$/, '.old')
  const backup = await backUp(job, oldName)
  try {
    await writer.rename(temporary, file)
  } catch (error) {
    await (backup.moved ? writer.rename(backup.path, file) : fs.unlink(backup.path))
    throw error
  }
  if (plan === 'backup') return warn(job, `What had this name is now ${basename(backup.path)}.`)
  await fs.rm(backup.path, { recursive: true }).catch((error: unknown) => {
    warn(job, `The old folder remains as ${backup.path}: ${causeOf(error)}.`)
  })
}

async function createLink(job: LinkJob): Promise<void | 'skipped'> {
  const { file, plan, existing, run } = job
  if (plan === 'skip') return 'skipped'
  if (plan === 'keep') return void job.notes.push('The link was already there.')
  try {
    if (plan === 'create') await makeLink(job, file)
    else await run.writer.withTemporary(file, (temporary) => replaceWithLink(job, temporary))
  } catch (error) {
    throw writeFailure('make the link', error)
  }
  if (plan === 'replace-duplicate') job.notes.push('An identical file was replaced by the link.')
  if (plan === 'replace' && existing) {
    warn(job, `The link replaced ${describeKind(existing)} of this name.`)
  }
}

export const LINK_STEPS: readonly Step<LinkJob>[] = [
  ['checkParam_file', checkFile],
  ['checkParam_repo', checkRepo],
  ['checkParam_entry', checkEntry],
  ['checkParam_asFile', checkAsFile],
  ['checkParam_checksumFunc', checkChecksumFunc],
  ['checkParam_onExists', checkOnExists],
  ['checkParam_duplicateOk', checkDuplicateOk],
  ['checkTarget', (job) => verifyFile(job, job.target, 'target')],
  ['checkExists', checkExists],
  ['createLink', createLink]
]
