/**
 * Preloaded into each Windows run. LOCK names a file that is held for LOCK_MS.
 * Others may read it only with LOCK_SHARED.
 */
const fs = require('node:fs')

const UV_FS_O_EXLOCK = 0x10000000
const { START_IN, LOCK, LOCK_MS, LOCK_SHARED, EMPTY_LINKS, COUNT_REPLIES } = process.env

process.chdir(START_IN)
if (LOCK) {
  const fd = fs.openSync(LOCK, fs.constants.O_RDONLY | (LOCK_SHARED ? 0 : UV_FS_O_EXLOCK))
  const { openSync, rename } = fs
  let timer
  // The time counts from the first refusal, however long the run takes to get there.
  const refused = () => {
    if (LOCK_MS) timer ??= setTimeout(() => fs.closeSync(fd), Number(LOCK_MS))
  }
  fs.openSync = (...args) => {
    try {
      return openSync(...args)
    } catch (error) {
      if (error.code === 'EBUSY') refused()
      throw error
    }
  }
  fs.rename = (from, to, done) =>
    rename(from, to, (error) => {
      if (error) refused()
      done(error)
    })
}
if (COUNT_REPLIES) {
  let replies = 0
  process.on('worker', (worker) => worker.on('message', () => replies++))
  process.on('exit', () => fs.writeFileSync(COUNT_REPLIES, String(replies)))
}
// What Wine does by itself.
if (EMPTY_LINKS) fs.symlink = (...args) => args.at(-1)(null)
