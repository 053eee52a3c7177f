/**
 * Preloaded into a run to spoil it at an exact point, on the real file system.
 * FAULT is `<what>:<operation>[:<nth call>]`, such as `kill:rename:2`.
 */
import fs from 'node:fs'

const [what, operation, nth = '1'] = process.env.FAULT.split(':')
const handle = await fs.promises.open(process.execPath)
const owner =
  operation in fs.promises && operation !== 'writeFile'
    ? fs.promises
    : Object.getPrototypeOf(handle)
await handle.close()

const original = owner[operation]
let calls = 0
owner[operation] = async function (...args) {
  if (++calls !== Number(nth)) return original.apply(this, args)
  if (what === 'damage') return original.call(this, Buffer.from(args[0]).fill('!', 0, 1))
  if (what === 'fail') {
    throw Object.assign(new Error('injected'), { code: 'EIO', syscall: operation })
  }
  if (operation === 'writeFile') await original.call(this, args[0].slice(0, args[0].length / 2))
  process.kill(process.pid, what === 'kill' ? 'SIGKILL' : what)
  await new Promise((resolve) => setTimeout(resolve, 200))
  return original.apply(this, args)
}
