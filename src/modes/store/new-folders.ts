/**
 * Creates the folders of an entry. Creating a folder and setting its permissions are two steps, so
 * a kill can come between them. An empty marker file beside the folder covers that time. It tells
 * the next run that sumgate made the folder, since nothing else about a folder could show that.
 */
import { hash } from 'node:crypto'
import { existsSync, lstatSync, rmdirSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { makeFolders } from '../../files/folders.js'
import { removeFile } from '../../files/remove.js'
import type { StoreJob } from './steps.js'

/** Returns a path such as `store/.sumgate-new-folder-3bfc269594ef6492` for `store/v1`. */
function markerOf(folder: string): string {
  const id = hash('sha256', basename(folder), 'hex').slice(0, 16)
  return join(dirname(folder), `.sumgate-new-folder-${id}`)
}

/** Returns the folders from below the store down to the entry, outermost first. */
function foldersOfEntry({ repo, folder }: StoreJob): string[] {
  const folders: string[] = []
  for (let at = folder; at.length > repo.length && at !== dirname(at); at = dirname(at)) {
    folders.unshift(at)
  }
  return folders
}

/** A marker counts only for a real folder, and only if this user made both. */
function isUnfinished(folder: string): boolean {
  const marker = lstatSync(markerOf(folder), { throwIfNoEntry: false })
  if (!marker) return false
  const stats = lstatSync(folder)
  const user = process.geteuid?.() ?? stats.uid
  return stats.isDirectory() && marker.isFile() && marker.uid === user && stats.uid === user
}

/** Returns false if the marker exists already, because another job is at work or was killed. */
function createMarker(folder: string): boolean {
  try {
    writeFileSync(markerOf(folder), '', { flag: 'wx' })
    return true
  } catch (error) {
    if (existsSync(markerOf(folder))) return false
    throw error
  }
}

function createFolder(
  job: StoreJob,
  folder: string,
  setPermissions: (folder: string) => void
): void {
  let ownsMarker = createMarker(folder)
  try {
    makeFolders(folder, (created) => {
      ownsMarker = true
      job.undo.push(() => rmdirSync(created))
      setPermissions(created)
    })
  } finally {
    if (ownsMarker) removeFile(markerOf(folder))
  }
}

/** Calls `setPermissions` for each folder that it creates, or that a killed run has created. */
export function makeEntryFolders(job: StoreJob, setPermissions: (folder: string) => void): void {
  for (const folder of foldersOfEntry(job)) {
    if (!existsSync(folder)) createFolder(job, folder, setPermissions)
    else if (isUnfinished(folder)) {
      setPermissions(folder)
      removeFile(markerOf(folder))
    }
  }
}
