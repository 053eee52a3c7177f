/** Preloaded into each Windows run. LOCK names a file that is held, shared with nobody, for LOCK_MS. */
const fs = require('node:fs')

const UV_FS_O_EXLOCK = 0x10000000
const { START_IN, LOCK, LOCK_MS, EMPTY_LINKS, COUNT_REPLIES } = process.env

process.chdir(START_IN)
if (LOCK) {
  const fd = fs.openSync(LOCK, fs.constants.O_RDONLY | UV_FS_O_EXLOCK)
  const { rename } = fs
  let timer
  // The time counts from the first rename, however long the run takes to get there.
  fs.rename = (...args) => {
    if (LOCK_MS) timer ??= setTimeout(() => fs.closeSync(fd), Number(LOCK_MS))
    rename(...args)
  }
}
if (COUNT_REPLIES) {
  let replies = 0
  process.on('worker', (worker) => worker.on('message', () => replies++))
  process.on('exit', () => fs.writeFileSync(COUNT_REPLIES, String(replies)))
}
// What Wine does by itself.
if (EMPTY_LINKS) fs.symlink = (...args) => args.at(-1)(null)
