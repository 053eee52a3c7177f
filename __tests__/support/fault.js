/**
 * Preloaded into a run to make it fail at an exact point, on the real file system.
 * FAULT is `<what>:<operation>[:<nth call>]`, such as `kill:rename:2`.
 */
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const [what, operation, nth = '1'] = process.env.FAULT.split(':')
const original = fs[operation]
let calls = 0

fs[operation] = (...args) => {
  if (++calls !== Number(nth)) return original(...args)
  const [fd, data] = args
  const done = args.at(-1)
  if (what === 'damage') return original(fd, Buffer.from(data).fill('!', 0, 1), done)
  if (what === 'fail') {
    const error = Object.assign(new Error('injected'), { code: 'EIO', syscall: operation })
    if (operation.endsWith('Sync')) throw error
    return done(error)
  }
  if (operation.startsWith('writeFile')) fs.writeSync(fd, data.slice(0, data.length / 2))
  process.kill(process.pid, what === 'kill' ? 'SIGKILL' : what)
  setTimeout(() => original(...args), 200)
}
syncBuiltinESMExports()
