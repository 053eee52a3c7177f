/**
 * Promise versions of `fs` calls. `fs.promises` would slow start-up by loading watchers and
 * readline.
 */
import fs from 'node:fs'
import { promisify } from 'node:util'

export const close = promisify(fs.close)
export const copyFile = promisify(fs.copyFile)
export const fsync = promisify(fs.fsync)
export const link = promisify(fs.link)
export const open = promisify(fs.open)
export const rename = promisify(fs.rename)
export const rm = promisify(fs.rm)
export const symlink = promisify(fs.symlink)
export const unlink = promisify(fs.unlink)
export const writeFile = promisify(fs.writeFile)
