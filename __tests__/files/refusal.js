/**
 * Preloaded into a run to make the real file system refuse calls, as some mounts do.
 * REFUSE is `<code>:<operations>[:<how many calls>]`, such as `EPERM:rename:2`.
 * The code `nothing` reports success instead, and does nothing.
 */
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const [code, operations, count = Infinity] = process.env.REFUSE.split(':')
let calls = 0

for (const syscall of operations.split(',')) {
  const owner = syscall === 'native' ? fs.realpathSync : fs
  const original = owner[syscall]
  owner[syscall] = (...args) => {
    if (++calls > Number(count)) return original(...args)
    const error = code === 'nothing' ? null : Object.assign(new Error(code), { code, syscall })
    if (typeof args.at(-1) === 'function') return args.at(-1)(error)
    if (error) throw error
  }
}
syncBuiltinESMExports()
