/**
 * The steps of the mode `add`. The file is copied under a temporary name and verified, and only
 * then gets its name in the store. The names in `ADD_STEPS` are public: they are the report's
 * checks.
 */
import { chownSync, constants } from 'node:fs'
import { errorCode, Failure } from '../../core/errors.js'
import * as fs from '../../files/async-fs.js'
import { flush } from '../../files/folders.js'
import { removeFile } from '../../files/remove.js'
import { writeFailure } from '../../files/system-errors.js'
import { isEmpty } from '../../options/resolve.js'
import { text } from '../../options/values.js'
import { groupId } from './group.js'
import { makeEntryFolders } from './new-folders.js'
import {
  checkAsFile,
  checkChecksumFunc,
  checkEntry,
  checkRepo,
  absolutePathParameter,
  readParameter,
  requireInsideStore
} from './parameters.js'
import { customDigest, describeKind, difference, verifyFile, lstatIfExists } from './verify-file.js'
import type { Step, StoreJob } from './steps.js'

const FOLDER_MODE = 0o2775
const FILE_MODE = 0o664

export interface AddJob extends StoreJob {
  gid?: number
  /** The copy's temporary path. Absent if the store already had an identical file. */
  copy?: string
}

function checkWriteGroup(job: AddJob): void {
  const { writeGroup } = job.request
  if (!isEmpty(writeGroup)) job.gid = groupId(readParameter(text, writeGroup, 'write-group'))
}

async function checkValidSource(job: AddJob): Promise<void> {
  job.file = absolutePathParameter(job, job.request.file, 'file')
  await verifyFile(job, job.file, 'source')
}

/** Sets the group and then the mode. Changing the group last could clear the set-group-ID bit. */
function setPermissions({ gid, run }: AddJob, path: string, mode: number, shown = path): void {
  try {
    if (gid !== undefined) chownSync(path, -1, gid)
  } catch (error) {
    throw writeFailure(`give the new files to group ${gid}`, error)
  }
  run.writer.setMode(path, mode, shown)
}

function makeTargetDir(job: AddJob): void {
  try {
    makeEntryFolders(job, (folder) => setPermissions(job, folder, FOLDER_MODE))
  } catch (error) {
    throw writeFailure(`create ${job.folder}`, error)
  }
  if (!lstatIfExists(`${job.folder}/.`)?.isDirectory()) {
    throw new Failure({ code: 'unwritable', message: `${job.folder} is not a folder.` })
  }
  requireInsideStore(job)
}

/**
 * Returns true if an identical file has the target's name, and false if it is free. Else throws.
 */
async function isAlreadyThere(job: AddJob): Promise<boolean> {
  const stats = lstatIfExists(job.target)
  if (!stats) return false
  const differs = stats.isFile() ? await difference(job, job.target, stats.size) : {}
  if (differs) {
    const what = stats.isFile() ? 'a different file' : describeKind(stats)
    const message = `The store already has ${what} at ${job.target}. It was left as it is.`
    throw new Failure({ code: 'exists', message, ...differs })
  }
  job.notes.push('An identical file was already in the store.')
  return true
}

async function doCopy(job: AddJob): Promise<void> {
  const { writer, disk, signal } = job.run
  const copy = writer.temporaryBeside(job.target)
  if (await isAlreadyThere(job)) return
  job.copy = copy
  job.undo.push(() => removeFile(copy))
  try {
    // A copy-on-write clone is instant, where the file system supports it.
    const cloneOnly = constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE_FORCE
    const cloned = await fs.copyFile(job.file, copy, cloneOnly).then(
      () => true,
      () => false
    )
    if (cloned) await flush(copy)
    else await disk.stream(job.file, (chunks) => writer.createFile(copy, chunks, 0o600))
    setPermissions(job, copy, FILE_MODE, job.target)
  } catch (error) {
    signal.throwIfAborted()
    throw writeFailure(`copy to ${job.target}`, error)
  }
}

/** Compares the copy with the source and, if they agree, gives it its final name. */
async function checkCopyTarget(job: AddJob): Promise<void> {
  const { copy, target } = job
  if (copy === undefined) return
  const expected = await customDigest(job, job.file)
  const actual = await customDigest(job, copy)
  const differs =
    (await difference(job, copy, lstatIfExists(copy)?.size ?? -1)) ??
    (actual === expected ? undefined : { expected, actual })
  if (differs) {
    const message = 'The copy differs from the source, and was discarded.'
    const hint = 'The source changed while it was copied, or the store’s disk is failing.'
    throw new Failure({ code: 'mismatch', message, hint, ...differs })
  }
  try {
    // Unlike a rename, a hard link never replaces what another job has just stored.
    await fs.link(copy, target)
  } catch (error) {
    if (errorCode(error) !== 'EEXIST' || !(await isAlreadyThere(job))) {
      throw writeFailure(`give the copy its name ${target} by a hard link`, error)
    }
    job.copy = undefined
  }
  await fs.unlink(copy)
  // The caller may delete the source next, so the new name must survive a power cut too.
  await flush(job.folder).catch(() => undefined)
}

export const ADD_STEPS: readonly Step<AddJob>[] = [
  ['checkParam_repo', checkRepo],
  ['checkParam_entry', checkEntry],
  ['checkParam_asFile', checkAsFile],
  ['checkParam_writeGroup', checkWriteGroup],
  ['checkParam_checksumFunc', checkChecksumFunc],
  ['checkValidSource', checkValidSource],
  ['makeTargetDir', makeTargetDir],
  ['doCopy', doCopy],
  ['checkCopyTarget', checkCopyTarget]
]
